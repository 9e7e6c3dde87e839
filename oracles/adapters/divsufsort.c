// An adapter for libdivsufsort.
//
//     cc -O2 -o divsufsort divsufsort.c -ldivsufsort && npx succinct-spec conform -- ./divsufsort
#include <divsufsort.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LONGEST (1 << 24)

static sauchar_t text[LONGEST], transform[LONGEST];
static saidx_t sa[LONGEST], n;

// Appends the bytes of a word such as 97,98*500 to the text.
static void append(char *word) {
  saidx_t start = n;
  do text[n++] = strtol(word, &word, 10);
  while (*word == ',' && word++);
  saidx_t period = n - start;
  for (long count = *word == '*' ? atol(word + 1) : 1; count > 1; count--, n += period) memcpy(text + n, text + start, period);
}

int main(void) {
  char *line = NULL;
  for (size_t capacity = 0; getline(&line, &capacity, stdin) > 0; puts(""), fflush(stdout)) {
    const char *request = strtok(line, " \n");
    saidx_t primary;
    if (!strcmp(request, "hello")) {
      printf("ok {\"name\":\"libdivsufsort %s\",\"ops\":[\"text.sa\",\"text.bwt\"],", divsufsort_version());
      printf("\"conventions\":{\"sentinel\":false},\"limits\":{\"text\":{\"maxLength\":%d}}}", LONGEST);
    } else if (!strcmp(request, "text.load")) {
      n = 0;
      for (char *word; (word = strtok(NULL, " \n"));) append(word);
      printf("ok");
    } else if (!strcmp(request, "text.sa") && divsufsort(text, sa, n) == 0) {
      printf("ok");
      for (saidx_t j = 0; j < n; j++) printf(" %d", sa[j]);
    } else if (!strcmp(request, "text.bwt") && (primary = divbwt(text, transform, NULL, n)) >= 0) {
      // The library leaves the sentinel out, and returns its place.
      printf("ok");
      for (saidx_t j = 0; j <= n; j++) j == primary ? printf(" none") : printf(" %d", transform[j - (j > primary)]);
    } else {
      printf("error %s failed", request);
    }
  }
}
