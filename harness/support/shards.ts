// Splitting a run over machines, and telling whether some reports are the parts of one run.
import type { Shard } from "../lemmas/engine/result.js";
import { InputError } from "./input-error.js";

/** Items are dealt out in turn, so that each shard gets its share of every theory. */
export const shareOf = <T>(items: readonly T[], shard?: Shard): readonly T[] =>
  shard ? items.filter((_, i) => i % shard.count === shard.index - 1) : items;

/** The inverse of `shareOf`, given every share in the order of the shards. */
export function gathered<T>(shares: readonly (readonly T[])[]): T[] {
  const rounds = Math.max(...shares.map((share) => share.length));
  return Array.from({ length: rounds }, (_, round) => shares.flatMap((share) => share.slice(round, round + 1))).flat(1);
}

export interface ShardFile<Report> {
  readonly path: string;
  readonly report: Report;
}

/** The reports in shard order. Refuses a missing or repeated shard, and reports that differ in one of `settings`. */
export function completeRun<Report extends { readonly shard?: Shard }>(
  files: readonly ShardFile<Report>[],
  settings: readonly (keyof Report & string)[],
): Report[] {
  const [first] = files;
  const shardOf = ({ report }: ShardFile<Report>): Shard => report.shard ?? { index: 1, count: 1 };
  const { count } = shardOf(first);
  const byIndex = new Map<number, ShardFile<Report>>();
  for (const file of files) {
    for (const setting of settings) {
      const [ours, theirs] = [first, file].map(({ report }) => JSON.stringify(report[setting]));
      if (ours !== theirs)
        throw new InputError(`mixed runs: ${first.path} has ${setting} ${ours}, but ${file.path} has ${theirs}`);
    }
    const { index, count: ownCount } = shardOf(file);
    if (ownCount !== count || index > count) {
      throw new InputError(
        `mixed runs: ${first.path} is one of ${count} shards, but ${file.path} is shard ${index}/${ownCount}`,
      );
    }
    const twin = byIndex.get(index);
    if (twin) throw new InputError(`${twin.path} and ${file.path} are both shard ${index}/${count}`);
    byIndex.set(index, file);
  }
  return Array.from({ length: count }, (_, i) => {
    const file = byIndex.get(i + 1);
    if (!file) throw new InputError(`shard ${i + 1}/${count} is missing (${files.length} of ${count} given)`);
    return file.report;
  });
}
