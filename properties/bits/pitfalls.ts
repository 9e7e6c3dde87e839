// Tempting statements about rank and select that are false. Each names the true form.
import { equal, type Lemma, nat, naturals, theory, variables } from "../../harness/index.js";
import { bcount, bsize, bword, jacobsonRank, rank, rankInitGen, select } from "../../spec/bits/index.js";
import { at, div } from "../../spec/prelude/index.js";
import { blocked, occurrenceIn, positionIn, positiveBlocks, search, searchAt } from "./generators.js";
import { anyParameters, listArray } from "./paper/one-pass.js";

const { falseVariant } = theory("pitfall", {
  source: "False variants of statements about rank and select",
  walk: true,
});

const width = naturals({ reach: 8 });

export const bitsPitfalls: readonly Lemma[] = [
  falseVariant("selectK_unbounded", "Rank undoes select even for a missing occurrence. (True: rank_select.selectK.)", {
    forAll: search.and(({ b, s }) => ({ j: occurrenceIn(b, s) })),
    shows: ({ b, j, s }) => equal(rank(b, select(b, j, s), s), j),
  }),
  falseVariant("select_undoes_rank", "Select undoes rank at every position. (True: pred_succ.pred_is_self.)", {
    forAll: searchAt,
    assuming: { inRange: ({ i, s }) => i <= s.length },
    shows: ({ b, i, s }) => equal(select(b, rank(b, i, s), s), i),
  }),
  falseVariant(
    "jacobson_rank_past_end",
    "Jacobson's rank is right past the end too. (True: rank_select.jacobson_rank_rank.)",
    {
      forAll: blocked.and(({ s }) => ({ i: positionIn(s) })),
      assuming: { positiveBlocks },
      shows: ({ b, sz2, k, i, s }) => equal(jacobsonRank(b, sz2, k, i, s), rank(b, i, s)),
    },
  ),
  falseVariant(
    "rank_lookup_gen_quotient",
    "A lookup may count a quotient's worth of bits in the small block. (True: jacobson.rank_lookup_gen_ok_to_spec.)",
    {
      forAll: anyParameters.and(({ s }) => ({ p: positionIn(s) })),
      assuming: { inRange: ({ p, s }) => p <= s.length },
      shows: ({ b, s, kp, sz2p, param, p }) => {
        const [dir1, dir2] = rankInitGen(b, s, param, listArray, listArray);
        const sz2 = sz2p + 1;
        const [j2, j3] = [div(p, sz2), div(p, sz2)];
        return equal(at(dir1, div(j2, kp + 1)) + at(dir2, j2) + bcount(b, j2 * sz2, j3, s), rank(b, p, s));
      },
    },
  ),
  falseVariant(
    "nat2ulst_length",
    "One encoding of a number has every width that the number fits in. (True: jacobson.bword_size.)",
    {
      // Whatever the encoding, its size would be both widths.
      forAll: variables({ z: nat, m1: width, m2: width }),
      assuming: { fitsFirst: ({ z, m1 }) => z < 2 ** m1, fitsSecond: ({ z, m2 }) => z < 2 ** m2 },
      shows: ({ z, m1, m2 }) => equal(bsize(bword(m1, z)), m2),
    },
  ),
];
