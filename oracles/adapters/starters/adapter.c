// An adapter for succinct-spec. Make the operations in answer() call your library, and delete those that it lacks.

#include "protocol.h"

// part: bits louds dfuds bp seq
// A stand-in for your library. The positions of item c are order[start[c]] up to order[start[c + 1]].
typedef struct {
  Items items, order;
  int64_t start[258];
} Sequence;

static void build(Sequence *s) {
  resize(&s->order, s->items.n);
  memset(s->start, 0, sizeof s->start);
  for (int64_t i = 0; i < s->items.n; i++) s->start[s->items.at[i] + 2]++;
  for (int c = 1; c < 258; c++) s->start[c] += s->start[c - 1];
  for (int64_t i = 0; i < s->items.n; i++) s->order.at[s->start[s->items.at[i] + 1]++] = i;
}

static int64_t rank_of(const Sequence *s, int c, int64_t i) {
  int64_t low = s->start[c], high = s->start[c + 1];
  while (low < high) {
    int64_t middle = (low + high) / 2;
    if (s->order.at[middle] < i) low = middle + 1;
    else high = middle;
  }
  return low - s->start[c];
}

static int64_t select_of(const Sequence *s, int c, int64_t k) {
  return s->start[c] + k < s->start[c + 1] ? s->order.at[s->start[c] + k] : NONE;
}

// part: dfuds bp
// Until a parenthesis is closed, its entry holds the unclosed one before it.
static void match(const Items *parentheses, Items *partner) {
  resize(partner, parentheses->n);
  for (uint32_t i = 0, unclosed = 0; i < partner->n; i++) {
    uint32_t j = partner->at[i] = unclosed;
    unclosed = parentheses->at[i] ? i : partner->at[j];
    if (!parentheses->at[i]) partner->at[j] = i;
  }
}

// part: text
// A stand-in for your library. It sorts by prefixes of doubling length.
static Items text, sa, ranks, seconds;

static int by_pair(const void *left, const void *right) {
  uint32_t i = *(const uint32_t *)left, j = *(const uint32_t *)right;
  const uint32_t *key = ranks.at[i] != ranks.at[j] ? ranks.at : seconds.at;
  return (key[i] > key[j]) - (key[i] < key[j]);
}

static void sort_suffixes(void) {
  int64_t n = text.n;
  resize(&sa, n), resize(&ranks, n), resize(&seconds, n);
  for (int64_t i = 0; i < n; i++) sa.at[i] = i, ranks.at[i] = text.at[i];
  for (int64_t length = 1, last = 0; last + 1 < n; length *= 2) {
    for (int64_t i = 0; i < n; i++) seconds.at[i] = i + length < n ? ranks.at[i + length] + 1 : 0;
    qsort(sa.at, n, sizeof *sa.at, by_pair);
    last = 0;
    for (int64_t j = 0; j < n; j++) {
      int is_last_of_its_pair = j + 1 < n && by_pair(sa.at + j, sa.at + j + 1);
      ranks.at[sa.at[j]] = last;
      last += is_last_of_its_pair;
    }
  }
}

// The number of suffixes before the pattern, with or without those that start with it.
static int64_t below(const Items *pattern, int with_matches) {
  int64_t low = 0, high = sa.n;
  while (low < high) {
    int64_t middle = (low + high) / 2, i = sa.at[middle], j = 0;
    while (j < pattern->n && i < text.n && text.at[i] == pattern->at[j]) i++, j++;
    if (j == pattern->n ? with_matches : i == text.n || text.at[i] < pattern->at[j]) low = middle + 1;
    else high = middle;
  }
  return low;
}

// part: all
static void answer(void) {
  // part: bits
  static Sequence v;
  if (on("bits.load")) bits(&v.items), build(&v);
  if (on("bits.prefix")) {
    int64_t n = number();
    bits(&v.items);
    v.items.n = n;
    build(&v);
  }
  if (on("bits.count1")) put(rank_of(&v, 1, v.items.n));
  while (each("bits.access", 1)) put(v.items.at[arg[0]]);
  while (each("bits.rank1", 1)) put(rank_of(&v, 1, arg[0]));
  while (each("bits.rank0", 1)) put(rank_of(&v, 0, arg[0]));
  while (each("bits.select1", 1)) put(select_of(&v, 1, arg[0]));
  while (each("bits.select0", 1)) put(select_of(&v, 0, arg[0]));
  while (each("bits.word", 2)) put_bits(v.items.at + arg[0], arg[1]);

  // part: dyn
  static Items dyn;
  if (on("dyn.load")) bits(&dyn);
  if (on("dyn.size")) put(dyn.n);
  while (each("dyn.access", 1)) put(dyn.at[arg[0]]);
  while (each("dyn.rank1", 1)) {
    int64_t ones = 0;
    for (int64_t i = 0; i < arg[0]; i++) ones += dyn.at[i];
    put(ones);
  }
  while (each("dyn.select1", 1)) {
    int64_t i = 0;
    while (i < dyn.n && (arg[0] -= dyn.at[i]) >= 0) i++;
    put(i < dyn.n ? i : NONE);
  }
  while (each("dyn.insert", 2)) {
    resize(&dyn, dyn.n + 1);
    memmove(dyn.at + arg[0] + 1, dyn.at + arg[0], (dyn.n - 1 - arg[0]) * sizeof *dyn.at);
    dyn.at[arg[0]] = arg[1];
  }
  while (each("dyn.delete", 1)) memmove(dyn.at + arg[0], dyn.at + arg[0] + 1, (--dyn.n - arg[0]) * sizeof *dyn.at);
  while (each("dyn.set", 2)) dyn.at[arg[0]] = arg[1];
  while (each("dyn.push", 1)) resize(&dyn, dyn.n + 1), dyn.at[dyn.n - 1] = arg[0];
  if (on("dyn.pop")) dyn.n--;

  // part: louds
  static Sequence louds;
  if (on("louds.load")) bits(&louds.items), build(&louds);
  while (each("louds.degree", 1))
    put(select_of(&louds, 0, arg[0]) - (arg[0] ? select_of(&louds, 0, arg[0] - 1) + 1 : 0));
  while (each("louds.child", 2)) put((arg[0] ? rank_of(&louds, 1, select_of(&louds, 0, arg[0] - 1)) : 0) + arg[1] + 1);
  while (each("louds.parent", 1)) put(rank_of(&louds, 0, select_of(&louds, 1, arg[0] - 1)));

  // part: dfuds
  static Sequence dfuds;
  static Items mate;
  if (on("dfuds.load")) bits(&dfuds.items), build(&dfuds), match(&dfuds.items, &mate);
  while (each("dfuds.degree", 1)) put(select_of(&dfuds, 0, arg[0] + 1) - select_of(&dfuds, 0, arg[0]) - 1);
  while (each("dfuds.child", 2)) put(rank_of(&dfuds, 0, mate.at[select_of(&dfuds, 0, arg[0] + 1) - 1 - arg[1]]));
  while (each("dfuds.parent", 1)) put(rank_of(&dfuds, 0, mate.at[select_of(&dfuds, 0, arg[0])]) - 1);

  // part: bp
  static Sequence bp;
  static Items partner;
  if (on("bp.load")) bits(&bp.items), build(&bp), match(&bp.items, &partner);
  while (each("bp.close", 1)) put(partner.at[arg[0]]);
  while (each("bp.open", 1)) put(partner.at[arg[0]]);
  while (each("bp.excess", 1)) put(rank_of(&bp, 1, arg[0] + 1) - rank_of(&bp, 0, arg[0] + 1));
  // Node v opens at select_of(1, v), and the node that opens at i is rank_of(1, i).
  while (each("bp.depth", 1)) put(arg[0] - rank_of(&bp, 0, select_of(&bp, 1, arg[0])));
  while (each("bp.size", 1)) put(rank_of(&bp, 1, partner.at[select_of(&bp, 1, arg[0])]) - arg[0]);

  // part: seq
  static Sequence seq;
  if (on("seq.load")) numbers(&seq.items), build(&seq);
  while (each("seq.access", 1)) put(seq.items.at[arg[0]]);
  while (each("seq.rank", 2)) put(rank_of(&seq, arg[0], arg[1]));
  while (each("seq.select", 2)) put(select_of(&seq, arg[0], arg[1]));

  // part: text
  static Items pattern;
  // If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
  if (on("text.load")) numbers(&text), sort_suffixes();
  if (on("text.sa"))
    for (int64_t j = 0; j < sa.n; j++) put(sa.at[j]);
  if (on("text.bwt")) {
    put(text.n == 0 ? NONE : text.at[text.n - 1]);
    for (int64_t j = 0; j < sa.n; j++) put(sa.at[j] == 0 ? NONE : text.at[sa.at[j] - 1]);
  }
  if (on("text.count")) numbers(&pattern), put(below(&pattern, 1) - below(&pattern, 0));

  // part: all
}

int main(void) {
  serve("\"name\":\"my-library\",\"conventions\":{},\"limits\":{\"bits\":{\"maxLength\":100000000}}", answer);
}
