import { known, partsOf, type Sort } from "../sorts/sort.js";
import { domainOf } from "./domains.js";
import { landmarksIn } from "./landmarks.js";

/** The first values of a sort, in order of size. There are none where part of the sort is unknown. */
export function smallValuesOf(sort: Sort, count: number): unknown[] {
  if (!partsOf(sort).every(known)) return [];
  const domain = domainOf(sort, {}, landmarksIn([]));
  const values: unknown[] = [];
  for (let size = 0; size <= Math.min(domain.largestSize, count); size++) {
    for (const recipe of domain.ofSize(size)) if (values.push(domain.build(recipe)) === count) return values;
  }
  return values;
}
