// An adapter for succinct-spec. Make the operations in main() call your library, and delete those that it lacks.

#include "protocol.hpp"

// Include your library here, so that what it prints as it starts is diverted too.
#include <algorithm>
#include <numeric>

using namespace protocol;

// part: bits louds dfuds bp seq
// A stand-in for your library.
struct Sequence {
  Items items, positions[256];
  explicit Sequence(Items given = {}) : items(std::move(given)) {
    for (size_t i = 0; i < items.size(); i++) positions[items[i]].push_back(i);
  }
  int64_t rank(int item, size_t i) const {
    return std::lower_bound(positions[item].begin(), positions[item].end(), i) - positions[item].begin();
  }
  int64_t select(int item, size_t k) const { return k < positions[item].size() ? positions[item][k] : NONE; }
};

// part: dfuds bp
struct Parentheses : Sequence {
  Items partner;
  explicit Parentheses(Items given = {}) : Sequence(given), partner(given.size()) {
    Items unclosed;
    for (size_t i = 0; i < items.size(); i++) {
      if (items[i]) {
        unclosed.push_back(i);
      } else {
        partner[i] = unclosed.back();
        partner[unclosed.back()] = i;
        unclosed.pop_back();
      }
    }
  }
};

// part: text
// A stand-in for your library. It sorts by prefixes of doubling length.
struct Suffixes {
  Items text, sa;
  explicit Suffixes(Items given = {}) : text(given), sa(given.size()) {
    std::iota(sa.begin(), sa.end(), 0);
    Items ranks = text;
    std::vector<uint64_t> keys(text.size());
    for (size_t n = text.size(), length = 1, last = 0; last + 1 < n; length *= 2) {
      for (size_t i = 0; i < n; i++) keys[i] = uint64_t(ranks[i]) << 32 | (i + length < n ? ranks[i + length] + 1 : 0);
      std::sort(sa.begin(), sa.end(), [&](size_t i, size_t j) { return keys[i] < keys[j]; });
      ranks[sa[0]] = last = 0;
      for (size_t j = 1; j < n; j++) ranks[sa[j]] = last += keys[sa[j]] != keys[sa[j - 1]];
    }
  }
  int64_t below(const Items &bound) const {
    auto isBelow = [&](size_t i) {
      return std::lexicographical_compare(text.begin() + i, text.end(), bound.begin(), bound.end());
    };
    return std::partition_point(sa.begin(), sa.end(), isBelow) - sa.begin();
  }
  int64_t count(Items pattern) const {
    int64_t first = below(pattern);
    pattern.push_back(256);
    return below(pattern) - first;
  }
};

// part: all
int main() {
  // part: bits
  Sequence v;
  on("bits.load", [&] { v = Sequence(bits()); });
  on("bits.prefix", [&] {
    int64_t n = number();
    Items buffer = bits();
    v = Sequence(Items(buffer.begin(), buffer.begin() + n));
  });
  on("bits.count1", [&] { put(v.rank(1, v.items.size())); });
  each("bits.access", 1, [&](Group a) { put(v.items[a[0]]); });
  each("bits.rank1", 1, [&](Group a) { put(v.rank(1, a[0])); });
  each("bits.rank0", 1, [&](Group a) { put(v.rank(0, a[0])); });
  each("bits.select1", 1, [&](Group a) { put(v.select(1, a[0])); });
  each("bits.select0", 1, [&](Group a) { put(v.select(0, a[0])); });
  each("bits.word", 2, [&](Group a) { putBits(a[1], [&](size_t j) { return v.items[a[0] + j]; }); });

  // part: dyn
  Items dyn;
  on("dyn.load", [&] { dyn = bits(); });
  on("dyn.size", [&] { put(dyn.size()); });
  each("dyn.access", 1, [&](Group a) { put(dyn[a[0]]); });
  each("dyn.rank1", 1, [&](Group a) { put(std::accumulate(dyn.begin(), dyn.begin() + a[0], 0)); });
  each("dyn.select1", 1, [&](Group a) {
    int64_t k = a[0];
    auto found = std::find_if(dyn.begin(), dyn.end(), [&](int bit) { return (k -= bit) < 0; });
    put(found == dyn.end() ? NONE : found - dyn.begin());
  });
  each("dyn.insert", 2, [&](Group a) { dyn.insert(dyn.begin() + a[0], a[1]); });
  each("dyn.delete", 1, [&](Group a) { dyn.erase(dyn.begin() + a[0]); });
  each("dyn.set", 2, [&](Group a) { dyn[a[0]] = a[1]; });
  each("dyn.push", 1, [&](Group a) { dyn.push_back(a[0]); });
  on("dyn.pop", [&] { dyn.pop_back(); });

  // part: louds
  Sequence louds;
  on("louds.load", [&] {
    Items given = bits();
    given.insert(given.begin(), {1, 0});
    louds = Sequence(given);
  });
  each("louds.degree", 1, [&](Group a) { put(louds.select(0, a[0] + 1) - louds.select(0, a[0]) - 1); });
  each("louds.child", 2, [&](Group a) { put(louds.rank(1, louds.select(0, a[0])) + a[1]); });
  each("louds.parent", 1, [&](Group a) { put(louds.rank(0, louds.select(1, a[0])) - 1); });

  // part: dfuds
  Parentheses dfuds;
  on("dfuds.load", [&] { dfuds = Parentheses(bits()); });
  each("dfuds.degree", 1, [&](Group a) { put(dfuds.select(0, a[0] + 1) - dfuds.select(0, a[0]) - 1); });
  each("dfuds.child", 2, [&](Group a) { put(dfuds.rank(0, dfuds.partner[dfuds.select(0, a[0] + 1) - 1 - a[1]])); });
  each("dfuds.parent", 1, [&](Group a) { put(dfuds.rank(0, dfuds.partner[dfuds.select(0, a[0])]) - 1); });

  // part: bp
  Parentheses bp;
  on("bp.load", [&] { bp = Parentheses(bits()); });
  each("bp.close", 1, [&](Group a) { put(bp.partner[a[0]]); });
  each("bp.open", 1, [&](Group a) { put(bp.partner[a[0]]); });
  each("bp.excess", 1, [&](Group a) { put(bp.rank(1, a[0] + 1) - bp.rank(0, a[0] + 1)); });
  // Node v opens at select(1, v), and the node that opens at i is rank(1, i).
  each("bp.depth", 1, [&](Group a) { put(a[0] - bp.rank(0, bp.select(1, a[0]))); });
  each("bp.size", 1, [&](Group a) { put(bp.rank(1, bp.partner[bp.select(1, a[0])]) - a[0]); });

  // part: seq
  Sequence seq;
  on("seq.load", [&] { seq = Sequence(numbers()); });
  each("seq.access", 1, [&](Group a) { put(seq.items[a[0]]); });
  each("seq.rank", 2, [&](Group a) { put(seq.rank(a[0], a[1])); });
  each("seq.select", 2, [&](Group a) { put(seq.select(a[0], a[1])); });

  // part: text
  Suffixes s;
  // If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
  on("text.load", [&] { s = Suffixes(numbers()); });
  on("text.sa", [&] {
    for (size_t i : s.sa) put(i);
  });
  on("text.bwt", [&] {
    put(s.text.empty() ? NONE : s.text.back());
    for (size_t i : s.sa) put(i == 0 ? NONE : s.text[i - 1]);
  });
  on("text.count", [&] { put(s.count(numbers())); });

  // part: all
  serve(R"("name":"my-library","conventions":{},"limits":{"bits":{"maxLength":100000000}})");
}
