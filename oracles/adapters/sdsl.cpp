// An adapter for sdsl-lite.

#include "starters/protocol.hpp"

// part: bits louds bp
#include <sdsl/bit_vectors.hpp>
// part: louds
#include <sdsl/louds_tree.hpp>
// part: bp
#include <sdsl/bp_support_sada.hpp>
// part: seq
#include <sdsl/wavelet_trees.hpp>
// part: text
#include <sdsl/suffix_arrays.hpp>
// part: all

using namespace protocol;

template <class Vector> Vector packed(const Items &items) {
  Vector vector(items.size(), 0);
  std::copy(items.begin(), items.end(), vector.begin());
  return vector;
}

// `bits` is the vector that a support stands on, if it is one.
template <class Structure, class... Bits> void reload(Structure &structure, const Bits *...bits) {
  std::stringstream saved;
  structure.serialize(saved);
  structure = Structure();
  structure.load(static_cast<std::istream &>(saved), bits...);
}

// sdsl answers with the length where it finds nothing.
int64_t found(size_t position, size_t length) { return position == length ? NONE : position; }

// part: bits
struct Bits {
  sdsl::bit_vector bits;
  sdsl::rank_support_v<1> rank1{&bits};
  sdsl::rank_support_v5<0> rank0{&bits};
  sdsl::select_support_mcl<1> select1{&bits};
  sdsl::select_support_mcl<0> select0{&bits};
};

// part: louds
// sdsl builds a LOUDS tree by watching the queue of a breadth-first walk grow and shrink. This plays that walk.
struct Walk {
  const Items *louds;
  size_t position, queued;
  size_t size() const { return queued; }
  size_t size(int) const { return louds->size(); }
  int operator*() const { return 0; }
  bool operator!=(const Walk &other) const { return position != other.position; }
  void operator++() {
    for (queued--; (*louds)[position++];) queued++;
  }
};

// part: all
int main() {
  // part: bits
  std::unique_ptr<Bits> v;
  on("bits.load", [&] { v.reset(new Bits{packed<sdsl::bit_vector>(bits())}); });
  on("bits.prefix", [&] {
    size_t n = number();
    auto buffer = packed<sdsl::bit_vector>(bits());
    buffer.resize(n);
    v.reset(new Bits{std::move(buffer)});
  });
  on("bits.reload", [&] {
    reload(v->bits);
    reload(v->rank1, &v->bits), reload(v->rank0, &v->bits);
    reload(v->select1, &v->bits), reload(v->select0, &v->bits);
  });
  on("bits.size", [&] { put(v->bits.size()); });
  on("bits.count1", [&] { put(sdsl::util::cnt_one_bits(v->bits)); });
  each("bits.access", 1, [&](Group a) { put(v->bits[a[0]]); });
  each("bits.rank1", 1, [&](Group a) { put(v->rank1(a[0])); });
  each("bits.rank0", 1, [&](Group a) { put(v->rank0(a[0])); });
  each("bits.select1", 1, [&](Group a) { put(v->select1(a[0])); });
  each("bits.select0", 1, [&](Group a) { put(v->select0(a[0])); });
  each("bits.pred1", 1, [&](Group a) { put(found(sdsl::util::prev_bit(v->bits, a[0]), v->bits.size())); });
  each("bits.succ1", 1, [&](Group a) { put(found(sdsl::util::next_bit(v->bits, a[0]), v->bits.size())); });
  each("bits.word", 2, [&](Group a) { putBits(a[1], [&](size_t j) { return v->bits.get_int(a[0], a[1]) >> j & 1; }); });

  // part: louds
  std::unique_ptr<sdsl::louds_tree<>> tree;
  std::vector<size_t> ones;
  // A node is its number and the position of its 1. It is made on the spot: a copy would refer to its original.
  auto node = [&](size_t v) { return sdsl::louds_node(v, ones[v]); };
  on("louds.load", [&] {
    Items louds = bits();
    Walk begin{&louds, 0, 1}, end{&louds, louds.size(), 0};
    tree.reset(new sdsl::louds_tree<>(begin, begin, end));
    ones.clear();
    for (size_t i = 0; i < tree->bv.size(); i++)
      if (tree->bv[i]) ones.push_back(i);
  });
  each("louds.degree", 1, [&](Group a) { put(tree->degree(node(a[0]))); });
  each("louds.child", 2, [&](Group a) { put(tree->id(tree->child(node(a[0]), a[1] + 1))); });
  each("louds.parent", 1, [&](Group a) { put(tree->id(tree->parent(node(a[0])))); });

  // part: bp
  sdsl::bit_vector parentheses;
  sdsl::bp_support_sada<> bp;
  auto opening = [&](size_t v) { return bp.select(v + 1); };
  auto nodeAt = [&](size_t i) -> int64_t { return i < bp.size() && parentheses[i] ? bp.rank(i) - 1 : NONE; };
  on("bp.load", [&] { bp = sdsl::bp_support_sada<>(&(parentheses = packed<sdsl::bit_vector>(bits()))); });
  on("bp.reload", [&] { reload(bp, &parentheses); });
  each("bp.close", 1, [&](Group a) { put(bp.find_close(a[0])); });
  each("bp.open", 1, [&](Group a) { put(bp.find_open(a[0])); });
  each("bp.enclose", 1, [&](Group a) { put(found(bp.enclose(a[0]), bp.size())); });
  each("bp.excess", 1, [&](Group a) { put(bp.excess(a[0])); });
  each("bp.parent", 1, [&](Group a) { put(nodeAt(bp.enclose(opening(a[0])))); });
  each("bp.depth", 1, [&](Group a) { put(bp.excess(opening(a[0])) - 1); });
  each("bp.size", 1, [&](Group a) { put(bp.rank(bp.find_close(opening(a[0]))) - a[0]); });
  each("bp.nextSibling", 1, [&](Group a) { put(nodeAt(bp.find_close(opening(a[0])) + 1)); });
  each("bp.lca", 2, [&](Group a) {
    size_t i = opening(std::min(a[0], a[1])), j = opening(std::max(a[0], a[1]));
    put(nodeAt(j < bp.find_close(i) ? i : bp.double_enclose(i, j)));
  });

  // part: seq
  sdsl::wt_int<> seq;
  on("seq.load", [&] { sdsl::construct_im(seq = {}, packed<sdsl::int_vector<>>(numbers())); });
  on("seq.reload", [&] { reload(seq); });
  each("seq.access", 1, [&](Group a) { put(seq[a[0]]); });
  each("seq.rank", 2, [&](Group a) { put(seq.rank(a[1], a[0])); });
  each("seq.select", 2, [&](Group a) { put(seq.select(a[1], a[0])); });

  // part: text
  // sdsl appends a terminator of its own, the byte 0.
  sdsl::csa_wt<sdsl::wt_huff<>, 4, 8> csa;
  auto bytes = [](const Items &items) { return std::string(items.begin(), items.end()); };
  on("text.load", [&] { sdsl::construct_im(csa = {}, bytes(numbers()), 1); });
  on("text.reload", [&] { reload(csa); });
  on("text.sa", [&] { std::for_each(csa.begin(), csa.end(), put); });
  on("text.isa", [&] { std::for_each(csa.isa.begin(), csa.isa.end(), put); });
  on("text.bwt", [&] {
    for (int64_t symbol : csa.bwt) put(symbol == 0 ? NONE : symbol);
  });
  on("text.count", [&] { put(sdsl::count(csa, bytes(numbers()))); });
  on("text.locate", [&] {
    for (size_t position : sdsl::locate(csa, bytes(numbers()))) put(position);
  });

  // part: all
  serve(R"("name":"sdsl-lite","limits":{"text":{"minSymbol":1}},"conventions":{"rank":"exclusive","firstK":1,)"
        R"("firstPosition":0,"neighbours":"inclusive","root":0,"sentinel":true})");
}
