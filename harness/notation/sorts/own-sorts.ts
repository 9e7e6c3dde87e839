// The sorts that a file declares. A value of one is a list: its constructor's name, then the constructor's arguments.
import {
  type DataType,
  freshCopy,
  type KnownSort,
  known,
  partsOf,
  type Sort,
  type Unknown,
  type Variant,
} from "./sort.js";

export type Constructed = readonly [string, ...unknown[]];

/** The label of a field that holds a proof. */
export const PROOF = "a proof";

/** A name for sorts, such as `tree` or `'a rbt`: `sort` with arguments in the place of its `parameters`. */
export interface SortFormer {
  readonly parameters: readonly Unknown[];
  /** The names of the first parameters: sort variables of a section, which are not written while it is open. */
  readonly sectional: readonly string[];
  readonly sort: Sort;
}

/** All have one name, so that none passes for a sort of the library or of the spec. */
export const ownSort = (data: DataType, args: readonly Sort[] = data.parameters): KnownSort => ({
  name: "own",
  args,
  data,
});

export const substituted = (sort: Sort, parameters: readonly Unknown[], args: readonly Sort[]): Sort =>
  freshCopy(sort, new Map(parameters.map((parameter, i) => [parameter, args[i]])));

/** The constructors of a sort, with its arguments in their fields. */
export function variantsOf({ data, args }: KnownSort): Variant[] {
  if (!data) return [];
  return data.variants.map((variant) => ({
    ...variant,
    fields: variant.fields.map((field) => substituted(field, data.parameters, args)),
  }));
}

/** The sorts of all that a value of this sort may hold, at any depth. */
export function sortsWithin(sort: Sort): Sort[] {
  const [found, seen] = [partsOf(sort), new Set<DataType>()];
  for (const part of found) {
    const data = known(part)?.data;
    if (!data || seen.has(data)) continue;
    seen.add(data);
    found.push(...data.variants.flatMap(({ fields }) => fields.flatMap(partsOf)));
  }
  return found;
}

/** Whether a value of the sort may hold one of this type. */
export const mayHold = (sort: Sort, data: DataType): boolean =>
  sortsWithin(sort).some((part) => known(part)?.data === data);
