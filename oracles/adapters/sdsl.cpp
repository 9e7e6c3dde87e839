// An adapter for rank, select and LOUDS in sdsl-lite.
//
//     c++ -O2 -o sdsl sdsl.cpp -lsdsl && npx succinct-spec conform -- ./sdsl
#include <iostream>
#include <memory>
#include <sdsl/bit_vectors.hpp>
#include <sdsl/louds_tree.hpp>
#include <sstream>

// The bits of words such as 0110*1000.
sdsl::bit_vector expand(std::istream &words) {
  std::vector<bool> bits;
  for (std::string word; words >> word;) {
    size_t star = std::min(word.find('*'), word.size());
    for (size_t count = star < word.size() ? std::stoull(word.substr(star + 1)) : 1; count > 0; count--)
      for (size_t i = 0; i < star; i++) bits.push_back(word[i] == '1');
  }
  sdsl::bit_vector vector(bits.size(), 0);
  std::copy(bits.begin(), bits.end(), vector.begin());
  return vector;
}

struct Bits {
  sdsl::bit_vector bits;
  sdsl::rank_support_v<1> rank1{&bits};
  sdsl::rank_support_v5<0> rank0{&bits};
  sdsl::select_support_mcl<1> select1{&bits};
  sdsl::select_support_mcl<0> select0{&bits};
};

// sdsl builds a LOUDS tree by watching the queue of a breadth-first walk grow and shrink. This plays that walk.
struct Walk {
  const sdsl::bit_vector *louds;
  size_t position, queued;
  size_t size() const { return queued; }
  size_t size(int) const { return louds->size(); }
  int operator*() const { return 0; }
  bool operator!=(const Walk &other) const { return position != other.position; }
  void operator++() {
    for (queued--; (*louds)[position++];) queued++;
  }
};

int main() {
  std::unique_ptr<Bits> v;
  std::unique_ptr<sdsl::louds_tree<>> tree;
  std::vector<size_t> ones;
  // A node is its number and the position of its 1. It is made on the spot: a copy would refer to its original.
  auto node = [&](size_t number) { return sdsl::louds_node(number, ones[number]); };
  for (std::string line, request; std::getline(std::cin, line); std::cout << std::endl) {
    std::istringstream words(line);
    words >> request;
    std::cout << "ok";
    if (request == "hello") {
      std::cout << R"( {"name":"sdsl-lite","ops":["bits.access","bits.rank1","bits.rank0","bits.select1","bits.select0",)"
                << R"("louds.degree","louds.child","louds.parent"],)"
                << R"("conventions":{"rank":"exclusive","firstK":1,"firstPosition":0,"root":0}})";
    } else if (request == "bits.load") {
      v.reset(new Bits{expand(words)});
    } else if (request == "louds.load") {
      sdsl::bit_vector louds = expand(words);
      Walk begin{&louds, 0, 1}, end{&louds, louds.size(), 0};
      tree.reset(new sdsl::louds_tree<>(begin, begin, end));
      ones.clear();
      for (size_t i = 0; i < tree->bv.size(); i++)
        if (tree->bv[i]) ones.push_back(i);
    } else {
      for (size_t x, i; words >> x;) {
        std::cout << ' ';
        if (request == "bits.access") std::cout << v->bits[x];
        if (request == "bits.rank1") std::cout << v->rank1(x);
        if (request == "bits.rank0") std::cout << v->rank0(x);
        if (request == "bits.select1") std::cout << v->select1(x);
        if (request == "bits.select0") std::cout << v->select0(x);
        if (request == "louds.degree") std::cout << tree->degree(node(x));
        if (request == "louds.child" && words >> i) std::cout << tree->id(tree->child(node(x), i + 1));
        if (request == "louds.parent") std::cout << tree->id(tree->parent(node(x)));
      }
    }
  }
}
