// Records: their literals in both provers, and Isabelle's, each of which ends in a slot for the fields of an extension.
import type { Operation } from "../core.js";
import { ownFieldsOf, type RecordChain, recordFieldOperations, recordMaker } from "../library/own-operations.js";
import { NotationError } from "../notation-error.js";
import { ownSort, variantsOf } from "../sorts/own-sorts.js";
import { UNIT } from "../sorts/small-types.js";
import { type DataType, functionSort, known, type Sort, Unknown } from "../sorts/sort.js";
import { recordName } from "../syntax/records.js";
import type { Binding, Term } from "../syntax/term.js";
import { type Meanings, meaningsOf, type SourceVariant, underParameters } from "./declare-sorts.js";
import { type Meaning, type Scope, sortKey } from "./scope.js";

/** What a literal with these fields stands for: `maker`, with its arguments in the order of their labels. */
export function recordLiteralOf(maker: Operation, labels: readonly string[]): Operation {
  const sorted = labels.toSorted();
  const fromDeclared = <T>(items: readonly T[]): T[] => sorted.map((label) => items[labels.indexOf(label)]);
  function sort(): Sort {
    const fields: Sort[] = [];
    let rest = maker.sort();
    for (const _ of labels) [fields[fields.length], rest] = known(rest)?.args ?? [];
    return functionSort(fromDeclared(fields), rest);
  }
  const make = maker.run as (...args: unknown[]) => unknown;
  return {
    ...maker,
    name: recordName(labels),
    sort,
    run: (...args: unknown[]) => make(...labels.map((label) => args[sorted.indexOf(label)])),
    split: (record) => maker.split?.(record).map(fromDeclared) ?? [],
  };
}

/** The records that a closed record's sort is made of, from the first to its own. */
function levelsOf(sort: Sort): NonNullable<ReturnType<typeof known>>[] {
  const found = known(sort);
  return found?.data?.record === "extensible" ? [found, ...levelsOf(found.args[found.args.length - 1])] : [];
}

export interface SourceRecord extends SourceVariant {
  readonly parameters: readonly Binding[];
  readonly parent?: Term;
}

export function declareRecord({ name, at, fields, parent, ...source }: SourceRecord, scope: Scope): Meanings {
  const { read, parameters, sectional, caveats } = underParameters("isabelle", source.parameters, scope, (sortOf) => ({
    inherited: parent ? levelsOf(sortOf(parent)) : [],
    sorts: fields.map(({ sort }) => sortOf(sort)),
  }));
  if (parent && read.inherited.length === 0) throw new NotationError("expected a record to extend", at);
  const more = new Unknown();
  const variant = { name, fields: [...read.sorts, more], labels: [...fields.map((field) => field.name), ""] };
  const data: DataType = {
    name,
    parameters: [...parameters, more],
    sectional,
    variants: [variant],
    family: [],
    record: "extensible",
  };
  const endingIn = (last: Sort): Sort =>
    [...read.inherited, ownSort(data)].reduceRight<Sort>(
      (rest, level) => ({ ...level, args: level.args.with(-1, rest) }),
      last,
    );
  const [scheme, closed] = [endingIn(more), endingIn(ownSort(UNIT))];
  const levels = levelsOf(closed);
  const chain: RecordChain = levels.flatMap((level) => level.data ?? []);
  const sorts = levels.flatMap((level) => variantsOf(level)[0].fields.slice(0, -1));
  const make = recordMaker(`${name}.make`, chain, sorts, closed, [UNIT.variants[0].name]);
  const literal = recordLiteralOf(
    make,
    chain.flatMap(ownFieldsOf).map(([label]) => label),
  );
  const onFields = recordFieldOperations(chain, scheme);
  const qualified = onFields.map((operation) => ({ ...operation, name: `${name}.${operation.name}` }));
  const former = (sort: Sort, own: readonly Unknown[]): Meaning => ({
    kind: "sort",
    former: { parameters: own, sectional, sort },
    caveats,
  });
  return [
    [sortKey("isabelle", name), former(closed, parameters)],
    [sortKey("isabelle", `${name}_scheme`), former(scheme, data.parameters)],
    ...meaningsOf([make, literal, ...onFields, ...qualified], caveats),
  ];
}
