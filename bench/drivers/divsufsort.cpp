// divsufsort TEXT: the suffix array of a file, by libdivsufsort. Allocating the array is timed, as it is for ours.
#include <divsufsort.h>

#include "driver.hpp"

int main(int argc, char** argv) {
  if (argc != 2) driver::fail("usage: divsufsort TEXT");
  const uint64_t before = driver::peakBytes();
  const auto text = driver::read<uint8_t>(argv[1]);
  std::vector<saidx_t> sa;
  const double seconds = driver::secondsOf([&] {
    sa.resize(text.size());
    if (divsufsort(text.data(), sa.data(), text.size()) != 0) driver::fail("libdivsufsort refused the text");
  });
  driver::report(seconds, driver::checksum(sa), 0, driver::peakBytes() - before);
}
