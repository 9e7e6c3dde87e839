// sdsl-louds parent|child DEGREES NODES INDICES: navigation on sdsl's louds_tree, whose degrees come in level order.
// Its node is a number together with a position. Those are made before the clock starts, as a caller would hold them.
#include <sdsl/bit_vectors.hpp>
#include <sdsl/louds_tree.hpp>

#include "driver.hpp"

// What louds_tree asks of a tree: an iterator in level order that tells the length of its queue.
struct LevelOrder {
  const uint32_t* degree;
  uint64_t queued;
  uint64_t size() const { return queued; }
  uint64_t operator*() const { return 0; }
  void operator++() { queued = queued + *degree++ - 1; }
  bool operator!=(const LevelOrder& other) const { return degree != other.degree; }
};

struct Shape {
  uint64_t nodes;
  uint64_t size(uint64_t) const { return nodes; }
};

int main(int argc, char** argv) {
  if (argc != 5) driver::fail("usage: sdsl-louds parent|child DEGREES NODES INDICES");
  const auto degrees = driver::read<uint32_t>(argv[2]);
  const auto numbers = driver::read<uint32_t>(argv[3]);
  const auto indices = driver::read<uint32_t>(argv[4]);
  const sdsl::louds_tree<> tree(Shape{degrees.size()}, LevelOrder{degrees.data(), 1},
                                LevelOrder{degrees.data() + degrees.size(), 0});

  // The tree keeps its own select structures private; these are the same.
  const sdsl::bit_vector::select_1_type ones(&tree.bv);
  const sdsl::bit_vector::select_0_type zeros(&tree.bv);
  std::vector<uint32_t> positions(numbers.size()), answers(numbers.size());
  for (size_t q = 0; q < numbers.size(); q++) positions[q] = ones(numbers[q] + 1);

  const bool upwards = std::string(argv[1]) == "parent";
  const double seconds = driver::secondsOf([&] {
    for (size_t q = 0; q < numbers.size(); q++) {
      const sdsl::louds_node node(numbers[q], positions[q]);
      const sdsl::louds_node found = upwards ? tree.parent(node) : tree.child(node, indices[q] + 1);
      answers[q] = tree.id(found);
      // Without its position the answer is no node, and the compiler would drop the select that finds it.
      positions[q] = found.pos;
    }
  });
  for (size_t q = 0; q < numbers.size(); q++) {
    if (positions[q] != ones(answers[q] + 1)) driver::fail("louds_tree gave a node whose position is not its number's");
  }
  const uint64_t bytes = sdsl::size_in_bytes(tree.bv) + sdsl::size_in_bytes(ones) + sdsl::size_in_bytes(zeros);
  driver::report(seconds, driver::checksum(answers), bytes);
}
