"""A starter adapter in Python. Put your own structure in place of Bits, then run:

    npx succinct-spec conform -- python3 adapter.py
"""
import json
import sys
from itertools import accumulate

HELLO = {"name": "my-library", "ops": ["bits.access", "bits.rank1", "bits.select1"]}


class Bits:
    def __init__(self, bits):
        self.bits = bits
        self.ranks = [0, *accumulate(bits)]
        self.ones = [i for i, bit in enumerate(bits) if bit]

    def access(self, i):
        return self.bits[i]

    def rank1(self, i):
        return self.ranks[i]

    def select1(self, k):
        return self.ones[k] if k < len(self.ones) else None


def expand(words):
    """The bits of words such as 0110*1000. For numbers, split each unit at its commas."""
    items = []
    for word in words:
        unit, _, count = word.partition("*")
        items += [int(item) for item in unit] * int(count or 1)
    return items


for line in sys.stdin:
    request, *words = line.split()
    try:
        if request == "hello":
            values = [json.dumps(HELLO)]
        elif request == "bits.load":
            structure, values = Bits(expand(words)), []
        else:
            query = getattr(structure, request.partition(".")[2])
            values = ["none" if value is None else int(value) for value in map(query, map(int, words))]
        print(" ".join(["ok", *map(str, values)]), flush=True)
    except Exception as error:
        print("error", repr(error), flush=True)
