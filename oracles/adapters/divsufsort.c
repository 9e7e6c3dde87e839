// An adapter for libdivsufsort.

#include "starters/protocol.h"

// part: text
#include <divsufsort.h>

// The request's symbols, as bytes that replace those of `*bytes`.
static saidx_t read_bytes(sauchar_t **bytes) {
  static Items symbols;
  numbers(&symbols);
  *bytes = realloc(*bytes, symbols.n + 1);
  for (int64_t i = 0; i < symbols.n; i++) (*bytes)[i] = symbols.at[i];
  return symbols.n;
}

static void answer(void) {
  static sauchar_t *text, *given, *result;
  static saidx_t *sa, n, first;
  if (on("text.load")) {
    n = read_bytes(&text);
    sa = realloc(sa, (n + 1) * sizeof *sa);
    if (divsufsort(text, sa, n) != 0) abort();
  }
  if (on("text.sa"))
    for (saidx_t j = 0; j < n; j++) put(sa[j]);
  if (on("text.bwt")) {
    // The library leaves the sentinel out, and returns its row.
    saidx_t row = divbwt(text, result = realloc(result, n + 1), NULL, n);
    for (saidx_t j = 0; j <= n; j++) put(j == row ? NONE : result[j - (j > row)]);
  }
  if (on("text.unbwt")) {
    saidx_t row = number(), length = read_bytes(&given);
    if (inverse_bw_transform(given, given, NULL, length, row) != 0) abort();
    for (saidx_t i = 0; i < length; i++) put(given[i]);
  }
  if (on("text.count")) {
    saidx_t length = read_bytes(&given);
    put(sa_search(text, n, given, length, sa, n, &first));
  }
  if (on("text.locate")) {
    saidx_t length = read_bytes(&given), count = sa_search(text, n, given, length, sa, n, &first);
    for (saidx_t j = 0; j < count; j++) put(sa[first + j]);
  }
}

int main(void) { serve("\"name\":\"libdivsufsort\",\"conventions\":{\"sentinel\":false}", answer); }
