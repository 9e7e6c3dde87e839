// An insertion or a deletion in the red-black bit vector. Each step's outcome is the spec's own on that subtree.

import { countsAt } from "../../../spec/dynamic/dtree.js";
import {
  type DNode,
  type DTree,
  ddel,
  dflatten,
  dins,
  dinsert,
  dsize,
  isBleaf,
  isRed,
  isRedblack,
  ltIndex,
  rbnode,
  rightIndex,
  wfDtreePrime,
} from "../../../spec/dynamic/index.js";
import { same } from "../../../spec/prelude/index.js";
import { dtree } from "../../../spec/sorts.js";
import { bitString } from "../../lemmas/values/show.js";
import { encode } from "../../lemmas/values/sorted-json.js";
import { InputError } from "../../support/input-error.js";
import { type LeafBounds, readVector } from "./read-vector.js";
import { stamp, type TracedVector, type UpdateStep, type UpdateTrace } from "./result.js";

/** The lower bound of the tree paper's figure of deletion. */
const DEFAULT_LOW = 3;

function boundsOf({ low, high }: Partial<LeafBounds>): LeafBounds {
  const least = low ?? (high === undefined ? DEFAULT_LOW : Math.floor(high / 2));
  const bounds = { low: least, high: high ?? 2 * least };
  if (bounds.low >= bounds.high) throw new InputError(`--low ${bounds.low} must be less than --high ${bounds.high}`);
  return bounds;
}

const traced = (B: DTree): TracedVector => encode(dtree, B) as TracedVector;

/** Where an update is: a subtree, the turns that led to it, and the position within it. */
interface Place {
  readonly B: DTree;
  readonly at: string;
  readonly i: number;
}

const step = ({ B, at, i }: Place, action: UpdateStep["action"], definition: string, after: DTree): UpdateStep => ({
  action,
  definition,
  at,
  i,
  before: traced(B),
  after: traced(after),
});

/** The steps down to one child, inside it, and back up. `updated` is the spec's result on a subtree. */
function throughChild(
  place: Place & { readonly B: DNode },
  inside: (child: Place) => UpdateStep[],
  updated: (place: Place) => DTree,
  prime = "",
): UpdateStep[] {
  const { B, at, i } = place;
  const goesLeft = ltIndex(i, countsAt(B));
  const child = goesLeft ? { B: B.left, at: `${at}L`, i } : { B: B.right, at: `${at}R`, i: rightIndex(i, countsAt(B)) };
  const joined = goesLeft ? rbnode(B.color, updated(child), B.right) : rbnode(B.color, B.left, updated(child));
  const after = updated(place);
  return [
    step(place, goesLeft ? "left" : "right", "lt_index", B),
    ...inside(child),
    step({ ...place, B: joined }, same(joined, after) ? "join" : "rotate", `balance${child.at.at(-1)}${prime}`, after),
  ];
}

function insertionSteps(high: number, b: boolean, place: Place): UpdateStep[] {
  const updated = ({ B, i }: Place): DTree => dins(high, B, b, i);
  const { B } = place;
  if (isBleaf(B)) return [step(place, isBleaf(updated(place)) ? "insert" : "split", "dins_leaf", updated(place))];
  return throughChild({ ...place, B }, (child) => insertionSteps(high, b, child), updated);
}

const isPair = (B: DTree): boolean => !isBleaf(B) && isBleaf(B.left) && isBleaf(B.right);

/** Of three leaves under one node, `bdel` pairs the one that loses a bit with its neighbour, the left if it has two. */
function regrouped({ color, left, right, num }: DNode, i: number): DTree | undefined {
  if (isBleaf(right) && !isBleaf(left) && i >= num) return rbnode(color, left.left, rbnode("Red", left.right, right));
  if (isBleaf(left) && !isBleaf(right) && i < num + right.num)
    return rbnode(color, rbnode("Red", left, right.left), right.right);
  return undefined;
}

function deletionSteps(low: number, place: Place): UpdateStep[] {
  const { B, i } = place;
  const { tree, down } = ddel(low, B, i);
  if (isBleaf(B)) return [step(place, "delete", "bdel", tree)];
  if (isPair(B)) {
    const own = ltIndex(i, countsAt(B)) ? B.left : B.right;
    const action = isBleaf(tree) ? "merge" : dsize(own) === low ? "borrow" : "delete";
    return [{ ...step(place, action, "delete_from_leaves", tree), down }];
  }
  const paired = regrouped(B, i);
  if (paired) return [step(place, "regroup", "bdel", paired), ...deletionSteps(low, { ...place, B: paired })];
  const inside = (child: Place): UpdateStep[] => deletionSteps(low, child);
  const steps = throughChild({ ...place, B }, inside, (part) => ddel(low, part.B, part.i).tree, "'");
  return steps.with(-1, { ...steps[steps.length - 1], down });
}

const blackHeight = (B: DTree): number => (isBleaf(B) ? 0 : blackHeight(B.left) + Number(!isRed(B)));

type Outcome = Omit<UpdateTrace, "format" | "version" | "kind" | "i" | "bit" | "steps">;

const outcome = ({ low, high }: LeafBounds, before: DTree, after: DTree): Outcome => ({
  low,
  high,
  before: traced(before),
  after: traced(after),
  bitsBefore: bitString(dflatten(before)),
  bitsAfter: bitString(dflatten(after)),
  wellFormed: wfDtreePrime(low, high, after),
  redBlack: isRedblack(after, "Black", blackHeight(after)),
});

export function traceInsertion(written: string, i: number, bit: 0 | 1, given: Partial<LeafBounds> = {}): UpdateTrace {
  const bounds = boundsOf(given);
  const B = readVector(written, bounds);
  if (i > dsize(B)) throw new InputError(`position ${i} is past the end of the ${dsize(B)} bits`);
  const steps = insertionSteps(bounds.high, bit === 1, { B, at: "", i });
  const [top, after] = [dins, dinsert].map((insertion) => insertion(bounds.high, B, bit === 1, i));
  if (isRed(top)) steps.push(step({ B: top, at: "", i }, "blacken", "binsert", after));
  return { ...stamp("insert"), i, bit, ...outcome(bounds, B, after), steps };
}

export function traceDeletion(written: string, i: number, given: Partial<LeafBounds> = {}): UpdateTrace {
  const bounds = boundsOf(given);
  const B = readVector(written, bounds);
  if (i >= dsize(B)) throw new InputError(`there is no bit at position ${i}: the ${dsize(B)} bits count from 0`);
  const { tree, deleted } = ddel(bounds.low, B, i);
  const steps = deletionSteps(bounds.low, { B, at: "", i });
  return { ...stamp("delete"), i, bit: deleted[1] === 1 ? 1 : 0, ...outcome(bounds, B, tree), steps };
}
