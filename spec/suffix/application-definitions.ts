// The table's rows for pattern search, the LCP array and the Burrows-Wheeler transform.
import { type Definition, definedIn } from "../definition.js";
import { bool, list, nat } from "../sorts.js";
import * as applications from "./applications.js";

const text = list(nat);
const indices = list(nat);
const textbook = definedIn("Applications of suffix arrays");

export const applicationDefinitions: readonly Definition[] = [
  textbook("occurs_at s X i", [text, text, nat], bool, applications.occursAt),
  textbook("occurrences s X", [text, text], indices, applications.occurrences),
  textbook("matching_slots s sa X", [text, indices, text], indices, applications.matchingSlots),
  textbook("lcp_array s sa", [text, indices], list(nat), applications.lcpArray),
  textbook("rotations s", [text], list(text), applications.rotations),
  textbook("bwt s", [text], text, applications.bwt),
  textbook("bwt_from_sa s sa", [text, indices], text, applications.bwtFromSa),
  {
    ...textbook("inverse_bwt L", [text], text, applications.inverseBwt),
    // It sorts all the rotations once for each letter.
    cost: (weight) => 4 + weight ** 2 + weight ** 3 / 10,
  },
];
