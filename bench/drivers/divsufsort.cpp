// divsufsort sort|bwt|inverse|count TEXT [STARTS LENGTH]: libdivsufsort on a file. Allocating the answer is timed, as it
// is for ours. `count` looks for the pieces of that length which start at each of STARTS.
#include <divsufsort.h>

#include "driver.hpp"

int main(int argc, char** argv) {
  const std::string work = argc > 1 ? argv[1] : "";
  if (argc != (work == "count" ? 5 : 3)) driver::fail("usage: divsufsort sort|bwt|inverse|count TEXT [STARTS LENGTH]");
  const uint64_t before = driver::peakBytes();
  const auto text = driver::read<uint8_t>(argv[2]);
  const saidx_t n = text.size();
  std::vector<saidx_t> sa, counts;
  std::vector<uint8_t> column, back;
  saidx_t sentinelRow = 0;
  const auto sort = [&] {
    sa.resize(n);
    if (divsufsort(text.data(), sa.data(), n) != 0) driver::fail("libdivsufsort refused the text");
  };
  const auto transform = [&] {
    column.resize(n);
    sentinelRow = divbwt(text.data(), column.data(), nullptr, n);
  };

  if (work == "sort") {
    const double seconds = driver::secondsOf(sort);
    driver::report(seconds, driver::checksum(sa), 0, driver::peakBytes() - before);
  } else if (work == "bwt") {
    const double seconds = driver::secondsOf(transform);
    driver::report(seconds, driver::checksum(column));
  } else if (work == "inverse") {
    transform();
    const double seconds = driver::secondsOf([&] {
      back.resize(n);
      inverse_bw_transform(column.data(), back.data(), nullptr, n, sentinelRow);
    });
    driver::report(seconds, driver::checksum(back));
  } else {
    const auto starts = driver::read<uint32_t>(argv[3]);
    const saidx_t length = std::stoi(argv[4]);
    sort();
    const double seconds = driver::secondsOf([&] {
      for (const auto start : starts) counts.push_back(sa_search(text.data(), n, &text[start], length, sa.data(), n, nullptr));
    });
    driver::report(seconds, driver::checksum(counts));
  }
}
