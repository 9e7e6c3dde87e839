// A library module for succinct-spec. Make the operations call your library, and delete those that it lacks.

// part: bits louds dfuds bp seq text
/** The first of 0 to n - 1 that is not before, or else n. */
function search(n, isBefore) {
  let [low, high] = [0, n];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBefore(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

// part: bits louds dfuds bp seq
/** A stand-in for your library. */
function sequence(items) {
  const positions = [];
  for (let i = 0; i < items.length; i++) {
    positions[items[i]] ??= [];
    positions[items[i]].push(i);
  }
  return {
    items,
    rank: (item, i) => search(positions[item]?.length ?? 0, (k) => positions[item][k] < i),
    select: (item, k) => positions[item]?.[k],
  };
}

// part: dfuds bp
function parentheses(bits) {
  const [partner, unclosed] = [new Uint32Array(bits.length), []];
  for (let i = 0; i < bits.length; i++) {
    if (bits[i]) unclosed.push(i);
    else {
      partner[i] = unclosed.pop();
      partner[partner[i]] = i;
    }
  }
  return { ...sequence(bits), partner };
}

// part: text
/** A stand-in for your library. It sorts by prefixes of doubling length. */
function suffixes(text) {
  const [n, sa, ranks] = [text.length, [...text.keys()], [...text]];
  for (let length = 1, last = 0; last + 1 < n; length *= 2) {
    const keys = ranks.map((rank, i) => rank * (n + 257) + (i + length < n ? ranks[i + length] + 1 : 0));
    sa.sort((i, j) => keys[i] - keys[j]);
    last = 0;
    for (let j = 0; j < n; j++) ranks[sa[j]] = j > 0 && keys[sa[j]] > keys[sa[j - 1]] ? ++last : last;
  }
  const order = (j, pattern) => Buffer.compare(text.subarray(sa[j], sa[j] + pattern.length), pattern);
  const count = (pattern) => search(n, (j) => order(j, pattern) <= 0) - search(n, (j) => order(j, pattern) < 0);
  return { text, sa, count };
}

// part: all
// null or undefined stands for none. Whatever is printed goes to standard error.
export default {
  name: "my-library",
  conventions: {},
  limits: { bits: { maxLength: 10 ** 8 } },
  // part: bits
  bits: {
    load: (bits) => sequence(bits),
    prefix: (n, bits) => sequence(bits.subarray(0, n)),
    count1: (v) => v.rank(1, v.items.length),
    access: (v, i) => v.items[i],
    rank1: (v, i) => v.rank(1, i),
    rank0: (v, i) => v.rank(0, i),
    select1: (v, k) => v.select(1, k),
    select0: (v, k) => v.select(0, k),
    word: (v, i, w) => v.items.subarray(i, i + w),
  },
  // part: dyn
  dyn: {
    load: (bits) => Array.from(bits),
    size: (v) => v.length,
    access: (v, i) => v[i],
    rank1(v, i) {
      let ones = 0;
      for (let j = 0; j < i; j++) ones += v[j];
      return ones;
    },
    select1(v, k) {
      for (let i = 0, ones = 0; i < v.length; i++) {
        ones += v[i];
        if (ones > k) return i;
      }
    },
    insert: (v, i, bit) => v.splice(i, 0, bit),
    delete: (v, i) => v.splice(i, 1),
    set: (v, i, bit) => v.fill(bit, i, i + 1),
    push: (v, bit) => v.push(bit),
    pop: (v) => v.pop(),
  },
  // part: louds
  louds: {
    load: (bits) => sequence([1, 0, ...bits]),
    degree: (t, v) => t.select(0, v + 1) - t.select(0, v) - 1,
    child: (t, v, i) => t.rank(1, t.select(0, v)) + i,
    parent: (t, v) => t.rank(0, t.select(1, v)) - 1,
  },
  // part: dfuds
  dfuds: {
    load: (bits) => parentheses(bits),
    degree: (t, v) => t.select(0, v + 1) - t.select(0, v) - 1,
    child: (t, v, i) => t.rank(0, t.partner[t.select(0, v + 1) - 1 - i]),
    parent: (t, v) => t.rank(0, t.partner[t.select(0, v)]) - 1,
  },
  // part: bp
  bp: {
    load: (bits) => parentheses(bits),
    close: (t, i) => t.partner[i],
    open: (t, i) => t.partner[i],
    excess: (t, i) => t.rank(1, i + 1) - t.rank(0, i + 1),
    // Node v opens at select(1, v), and the node that opens at i is rank(1, i).
    depth: (t, v) => v - t.rank(0, t.select(1, v)),
    size: (t, v) => t.rank(1, t.partner[t.select(1, v)]) - v,
  },
  // part: seq
  seq: {
    load: (symbols) => sequence(symbols),
    access: (s, i) => s.items[i],
    rank: (s, c, i) => s.rank(c, i),
    select: (s, c, k) => s.select(c, k),
  },
  // part: text
  text: {
    // If your library wants a terminator, append a 0 here and give text the limit minSymbol: 1.
    load: (symbols) => suffixes(symbols),
    sa: (s) => s.sa,
    bwt: (s) => [s.text.length, ...s.sa].map((i) => s.text[i - 1]),
    count: (s, pattern) => s.count(pattern),
  },
  // part: all
};
