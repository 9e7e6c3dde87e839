// The protocol. Nothing from here to the end of serve() needs changing.
#define _DEFAULT_SOURCE
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NONE ((int64_t)-1)

typedef struct {
  uint32_t *at;
  int64_t n;
} Items;

static FILE *replies;
static char *request, *words;
static int offered;
static int64_t arg[2];

// Items own just the memory that they need, so that a sanitizer sees a read past their end.
void resize(Items *items, int64_t n) {
  items->at = realloc(items->at, n > 0 ? n * sizeof *items->at : 1);
  items->n = n;
  if (!items->at) abort();
}

static void read_sequence(Items *items, int are_bits) {
  for (resize(items, 0); *(words += strspn(words, " \r\n"));) {
    int64_t start = items->n, period = 0, length = strcspn(words, "* \r\n");
    for (int64_t i = 0; i < length; i++) period += are_bits || i == 0 || words[i] == ',';
    resize(items, start + period);
    for (int64_t i = start; i < items->n; i++)
      items->at[i] = are_bits ? *words++ - '0' : strtoll(words + (i > start), &words, 10);
    if (*words == '*') resize(items, start + period * strtoll(words + 1, &words, 10));
    for (int64_t i = start + period; i < items->n; i++) items->at[i] = items->at[i - period];
  }
}

// These three read the request's arguments.
int64_t number(void) { return strtoll(words, &words, 10); }
void bits(Items *into) { read_sequence(into, 1); }
void numbers(Items *into) { read_sequence(into, 0); }

// These two add a value to the reply: a number or NONE, and `length` bits as one word.
void put(int64_t value) { value == NONE ? fputs(" none", replies) : fprintf(replies, " %lld", (long long)value); }
void put_bits(const uint32_t *first, int64_t length) {
  fputc(' ', replies);
  for (int64_t j = 0; j < length; j++) fputc(first[j] ? '1' : '0', replies);
}

// These two offer an operation. They are true once a request, or once for each group of arguments, which is put in arg.
int on(const char *name) {
  if (!strcmp(request, "hello")) fprintf(replies, "%s\"%s\"", offered++ ? "," : "", name);
  return !strcmp(request, name);
}
int each(const char *name, int arity) {
  if (!on(name) || !words[strspn(words, " \r\n")]) return 0;
  for (int j = 0; j < arity; j++) arg[j] = number();
  return 1;
}

void serve(const char *hello, void (*answer)(void)) {
  // Replies keep standard output, and all other printing goes to standard error.
  replies = fdopen(dup(1), "w");
  dup2(2, 1);
  for (size_t capacity = 0; getline(&request, &capacity, stdin) > 0; fflush(stdout), fflush(replies)) {
    words = request + strcspn(request, " \r\n");
    if (*words) *words++ = 0;
    int is_hello = !strcmp(request, "hello");
    offered = 0;
    is_hello ? fprintf(replies, "ok {%s,\"ops\":[", hello) : fputs("ok", replies);
    answer();
    fputs(is_hello ? "]}\n" : "\n", replies);
  }
}
