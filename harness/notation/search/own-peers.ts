// What an own value offers to the variables after it: a key to look for is best taken from the tree.
import { bit } from "../../lemmas/domains/choices.js";
import type { Frame, Variable } from "../core.js";
import { childrenOf } from "../domains/own-values.js";
import { type Structure, structureOf } from "../domains/structure.js";
import { isSameSort, isSort, known, NAT, type Sort } from "../sorts/sort.js";
import { record } from "../values/meter.js";
import type { List } from "../values/values.js";

const MOST_PEERS = 60;

/** Its parts of the sort `sought`. For a list, also the labels on each path from its root, which spell a trie's keys. */
function peersIn(root: Structure, value: unknown, sought: Sort): List {
  const item = isSort(sought, "seq") ? (known(sought)?.args[0] ?? NAT) : undefined;
  const found: unknown[] = [];
  function visit(structure: Structure, part: unknown, path: List): void {
    record(1);
    if (found.length >= MOST_PEERS) return;
    if (isSameSort(structure.sort, sought)) found.push(part);
    const children = childrenOf(structure, part);
    const labels = children.filter(([own]) => item && isSameSort(own.sort, item)).map(([, label]) => label);
    const longer = structure.grows && labels.length > 0 ? [...path, labels[0]] : path;
    if (longer !== path) found.push(longer);
    for (const [own, inner] of children) visit(own, inner, longer);
  }
  visit(root, value, []);
  return found;
}

export function ownPeers(earlier: readonly Variable[], { sort }: Variable): (frame: Frame) => List {
  const owners = earlier.flatMap(({ slot, sort: own }) =>
    known(own)?.data ? [{ slot, root: structureOf(own, () => bit) }] : [],
  );
  return (frame) => owners.flatMap(({ slot, root }) => peersIn(root, frame[slot], sort));
}
