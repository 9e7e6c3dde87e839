// What every driver shares. A driver reads its inputs from files, does one timed job and prints one sample.
#pragma once
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <string>
#include <vector>

namespace driver {

[[noreturn]] inline void fail(const std::string& message) {
  std::fprintf(stderr, "%s\n", message.c_str());
  std::exit(2);
}

// The items of a file that `inputFile` wrote.
template <class T>
std::vector<T> read(const char* path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  if (!file) fail(std::string("cannot read ") + path);
  std::vector<T> items(file.tellg() / sizeof(T));
  file.seekg(0).read(reinterpret_cast<char*>(items.data()), items.size() * sizeof(T));
  return items;
}

inline double now() {
  const char* clock = std::getenv("SUCCINCT_SPEC_BENCH_CLOCK");
  timespec time;
  clock_gettime(clock && std::string(clock) == "cpu" ? CLOCK_PROCESS_CPUTIME_ID : CLOCK_MONOTONIC, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

template <class Job>
double secondsOf(Job job) {
  const double start = now();
  job();
  return now() - start;
}

// The same as `checksum` in frame/sample.ts.
template <class Answers>
uint32_t checksum(const Answers& answers) {
  uint32_t hash = 0;
  for (const auto answer : answers) {
    hash = (hash ^ static_cast<uint32_t>(answer)) * 0x9e3779b1u + 1;
    hash ^= hash >> 15;
  }
  return hash;
}

// The process's peak resident memory, or 0 where the system does not tell it.
inline uint64_t peakBytes() {
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);) {
    if (line.rfind("VmHWM:", 0) == 0) return 1024 * std::stoull(line.substr(6));
  }
  return 0;
}

// Prints a `Sample`. A size of 0 is left out.
inline void report(double seconds, uint32_t answer, uint64_t bytes = 0, uint64_t peak = 0) {
  std::printf("{\"seconds\":%.9f,\"answer\":%u", seconds, answer);
  if (bytes) std::printf(",\"bytes\":%s", std::to_string(bytes).c_str());
  if (peak) std::printf(",\"peakBytes\":%s", std::to_string(peak).c_str());
  std::puts("}");
}

}  // namespace driver
