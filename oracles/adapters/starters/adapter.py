# An adapter for succinct-spec. Make the operations in offer() call your library, and delete those that it lacks.
import json
import os
import sys
import traceback
# part: bits louds dfuds bp seq
from array import array
# part: bits louds dfuds bp seq text
from bisect import bisect_left
# part: dyn
from itertools import compress, count, islice
# part: all

# Replies keep standard output, and all other printing goes to standard error. Import your library below this.
REPLIES = os.fdopen(os.dup(1), "w")
os.dup2(2, 1)
sys.stdout = sys.stderr

HELLO = {"name": "my-library", "conventions": {}, "limits": {"bits": {"maxLength": 10**8}}}


def offer():
    # part: bits
    build("bits.load", lambda words: Sequence(bits(words)))
    build("bits.prefix", lambda words: Sequence(bits(words[1:])[: int(words[0])]))
    query("bits.count1", lambda v: v.rank(1, len(v.items)))
    query("bits.access", lambda v, i: v.items[i])
    query("bits.rank1", lambda v, i: v.rank(1, i))
    query("bits.rank0", lambda v, i: v.rank(0, i))
    query("bits.select1", lambda v, k: v.select(1, k))
    query("bits.select0", lambda v, k: v.select(0, k))
    query("bits.word", lambda v, i, w: "".join(map(str, v.items[i : i + w])))
    # part: dyn
    build("dyn.load", bits)
    query("dyn.size", lambda v: len(v))
    query("dyn.access", lambda v, i: v[i])
    query("dyn.rank1", lambda v, i: v.count(1, 0, i))
    query("dyn.select1", lambda v, k: next(islice(compress(count(), v), k, None), None))
    update("dyn.insert", lambda v, i, bit: v.insert(i, bit))
    update("dyn.delete", lambda v, i: v.pop(i))
    update("dyn.set", lambda v, i, bit: v.__setitem__(i, bit))
    update("dyn.push", lambda v, bit: v.append(bit))
    update("dyn.pop", lambda v: v.pop())
    # part: louds
    build("louds.load", lambda words: Sequence(b"\1\0" + bits(words)))
    query("louds.degree", lambda t, v: t.select(0, v + 1) - t.select(0, v) - 1)
    query("louds.child", lambda t, v, i: t.rank(1, t.select(0, v)) + i)
    query("louds.parent", lambda t, v: t.rank(0, t.select(1, v)) - 1)
    # part: dfuds
    build("dfuds.load", lambda words: Parentheses(bits(words)))
    query("dfuds.degree", lambda t, v: t.select(0, v + 1) - t.select(0, v) - 1)
    query("dfuds.child", lambda t, v, i: t.rank(0, t.partner[t.select(0, v + 1) - 1 - i]))
    query("dfuds.parent", lambda t, v: t.rank(0, t.partner[t.select(0, v)]) - 1)
    # part: bp
    build("bp.load", lambda words: Parentheses(bits(words)))
    query("bp.close", lambda t, i: t.partner[i])
    query("bp.open", lambda t, i: t.partner[i])
    query("bp.excess", lambda t, i: t.rank(1, i + 1) - t.rank(0, i + 1))
    # Node v opens at select(1, v), and the node that opens at i is rank(1, i).
    query("bp.depth", lambda t, v: v - t.rank(0, t.select(1, v)))
    query("bp.size", lambda t, v: t.rank(1, t.partner[t.select(1, v)]) - v)
    # part: seq
    build("seq.load", lambda words: Sequence(numbers(words)))
    query("seq.access", lambda s, i: s.items[i])
    query("seq.rank", lambda s, c, i: s.rank(c, i))
    query("seq.select", lambda s, c, k: s.select(c, k))
    # part: text
    # If your library wants a terminator, append a 0 here and give "text" the limit "minSymbol": 1.
    build("text.load", lambda words: Suffixes(numbers(words)))
    listing("text.sa", lambda s, words: s.sa)
    listing("text.bwt", lambda s, words: [s.text[i - 1] if i > 0 else None for i in [len(s.text), *s.sa]])
    listing("text.count", lambda s, words: [s.count(numbers(words))])
    # part: bits louds dfuds bp seq


class Sequence:
    """A stand-in for your library."""

    def __init__(self, items):
        self.items = items
        self.positions = [array("I") for _ in range(256)]
        for i, item in enumerate(items):
            self.positions[item].append(i)

    def rank(self, item, i):
        return bisect_left(self.positions[item], i)

    def select(self, item, k):
        return self.positions[item][k] if k < len(self.positions[item]) else None
    # part: dfuds bp


class Parentheses(Sequence):
    def __init__(self, items):
        super().__init__(items)
        self.partner, unclosed = [0] * len(items), []
        for i, opens in enumerate(items):
            if opens:
                unclosed.append(i)
            else:
                j = unclosed.pop()
                self.partner[i], self.partner[j] = j, i
    # part: text


class Suffixes:
    """A stand-in for your library. It sorts by prefixes of doubling length."""

    def __init__(self, text):
        self.text, n = text, len(text)
        ranks, length = text, 1
        while len(set(ranks)) < n:
            pairs = list(zip(ranks, ranks[length:] + [-1] * length))
            names = {pair: name for name, pair in enumerate(sorted(set(pairs)))}
            ranks, length = [names[pair] for pair in pairs], 2 * length
        self.sa = sorted(range(n), key=ranks.__getitem__)

    def count(self, pattern):
        def below(bound):
            return bisect_left(self.sa, bound, key=lambda i: self.text[i : i + len(bound)])

        return below(pattern + [256]) - below(pattern)
    # part: all


# The protocol. Nothing below needs changing.
operations, loaded = {}, {}


def expand(words, items, read):
    for word in words:
        unit, _, times = word.partition("*")
        items += read(unit) * int(times or 1)
    return items


def bits(words):
    return expand(words, bytearray(), lambda unit: unit.encode().translate(bytes.maketrans(b"01", b"\0\1")))


def numbers(words):
    return expand(words, [], lambda unit: [int(item) for item in unit.split(",")])


def listing(name, function):
    """Offers an operation that turns the structure and the request's words into a list of values."""
    operations[name] = lambda words: function(loaded.get(name.split(".")[0]), words)


def build(name, function):
    """Offers an operation that makes the family's structure from the request's words."""
    listing(name, lambda _, words: loaded.update({name.split(".")[0]: function(words)}) or [])


def for_groups(function, structure, words):
    arity = function.__code__.co_argcount - 1
    groups = zip(*[map(int, words)] * arity) if arity else [()]
    return [function(structure, *group) for group in groups]


def query(name, function):
    """Offers an operation with one value for each group of arguments: a number, None, or bits in a string."""
    listing(name, lambda structure, words: for_groups(function, structure, words))


def update(name, function):
    listing(name, lambda structure, words: for_groups(function, structure, words)[:0])


def written(value):
    return "none" if value is None else value if isinstance(value, str) else str(int(value))


offer()
for line in sys.stdin:
    request, *words = line.split()
    try:
        values = [json.dumps({**HELLO, "ops": list(operations)})] if request == "hello" else operations[request](words)
        reply = " ".join(["ok", *map(written, values)])
    except Exception as error:
        traceback.print_exc()
        reply = "error " + " ".join(ascii(error).split())
    print(reply, file=REPLIES, flush=True)
