// sdsl-rank-select rank|select|build WORDS LENGTH QUERIES: sdsl's rank_support_v and select_support_mcl.
// The size reported is that of the index which answered; for "build", of all three (rank, and select of either bit).
#include <cstring>
#include <sdsl/bit_vectors.hpp>

#include "driver.hpp"

// Answers the queries once to warm the caches, as ours are, and once against the clock.
template <class Ask>
void race(const std::vector<uint32_t>& queries, uint64_t bytes, Ask ask) {
  std::vector<uint64_t> answers(queries.size());
  const auto askAll = [&] {
    for (size_t q = 0; q < queries.size(); q++) answers[q] = ask(queries[q]);
    asm volatile("" : : "r"(answers.data()) : "memory");
  };
  askAll();
  const double seconds = driver::secondsOf(askAll);
  driver::report(seconds, driver::checksum(answers), bytes);
}

int main(int argc, char** argv) {
  if (argc != 5) driver::fail("usage: sdsl-rank-select rank|select|build WORDS LENGTH QUERIES");
  const std::string work = argv[1];
  const auto words = driver::read<uint32_t>(argv[2]);
  const auto queries = driver::read<uint32_t>(argv[4]);

  sdsl::bit_vector bits;
  sdsl::rank_support_v<1> rank;
  sdsl::select_support_mcl<1> select1;
  sdsl::select_support_mcl<0> select0;
  const double building = driver::secondsOf([&] {
    bits = sdsl::bit_vector(std::stoull(argv[3]));
    std::memcpy(bits.data(), words.data(), words.size() * sizeof(uint32_t));
    sdsl::util::init_support(rank, &bits);
    if (work == "rank") return;
    sdsl::util::init_support(select1, &bits);
    sdsl::util::init_support(select0, &bits);
  });
  const uint64_t rankBytes = sdsl::size_in_bytes(rank);
  const uint64_t allBytes = rankBytes + sdsl::size_in_bytes(select1) + sdsl::size_in_bytes(select0);

  // The qualified calls are not virtual, so they can be inlined.
  if (work == "rank") {
    race(queries, rankBytes, [&](uint64_t i) { return rank.rank_support_v::rank(i); });
  } else if (work == "select") {
    race(queries, sdsl::size_in_bytes(select1), [&](uint64_t k) { return select1.select_support_mcl::select(k + 1); });
  } else {
    driver::report(building, driver::checksum(std::vector<uint64_t>{rank(bits.size())}), allBytes);
  }
}
