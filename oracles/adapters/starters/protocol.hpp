// The protocol. Nothing from here to the end of serve() needs changing.
#include <cstdint>
#include <cstdio>
#include <functional>
#include <iostream>
#include <map>
#include <sstream>
#include <string>
#include <vector>
#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace protocol {
using Items = std::vector<uint32_t>;
using Group = const int64_t *;
const int64_t NONE = -1;

// Replies keep standard output, and all other printing goes to standard error.
FILE *const replies = [] {
  FILE *kept = fdopen(dup(1), "w");
  dup2(2, 1);
  setvbuf(stdout, nullptr, _IONBF, 0);
  return kept;
}();
std::map<std::string, std::function<void()>> operations;
std::istringstream words;
std::string reply;

// These three read the request's arguments.
int64_t number() {
  int64_t value = 0;
  words >> value;
  return value;
}
Items numbers(bool areBits = false) {
  Items items;
  for (std::string word; words >> word;) {
    size_t start = items.size(), i = 0;
    for (; i < word.size() && word[i] != '*'; i++) {
      if (areBits || i == 0 || word[i] == ',') items.push_back(0);
      if (word[i] != ',') items.back() = 10 * items.back() + (word[i] - '0');
    }
    size_t period = items.size() - start;
    items.resize(start + period * (i < word.size() ? std::stoull(word.substr(i + 1)) : 1));
    for (size_t j = start + period; j < items.size(); j++) items[j] = items[j - period];
  }
  return items;
}
Items bits() { return numbers(true); }

// These two add a value to the reply: a number or NONE, and `length` bits as one word.
void put(int64_t value) { reply += value == NONE ? " none" : " " + std::to_string(value); }
void putBits(size_t length, std::function<bool(size_t)> bitAt) {
  reply += ' ';
  for (size_t j = 0; j < length; j++) reply += bitAt(j) ? '1' : '0';
}

// These two offer an operation, which runs once a request, or once for each group of `arity` arguments.
void on(const std::string &name, std::function<void()> run) { operations[name] = run; }
void each(const std::string &name, int arity, std::function<void(Group)> run) {
  on(name, [=] {
    for (int64_t group[2]; words >> group[0] && (arity < 2 || words >> group[1]);) run(group);
  });
}

void serve(const std::string &hello) {
  std::string ops;
  for (auto &operation : operations) ops += (ops.empty() ? "\"" : ",\"") + operation.first + '"';
  on("hello", [&] { reply += " {" + hello + ",\"ops\":[" + ops + "]}"; });
  std::ios::sync_with_stdio(false);
  std::cout << std::unitbuf;
  for (std::string line, request; std::getline(std::cin, line); fflush(replies)) {
    words = std::istringstream(line);
    words >> request;
    reply = "ok";
    try {
      operations.at(request)();
    } catch (const std::exception &error) {
      reply = std::string("error ") + error.what();
    }
    fprintf(replies, "%s\n", reply.substr(0, reply.find('\n')).c_str());
  }
}
}  // namespace protocol
