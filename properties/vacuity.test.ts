// A lemma that compares a thing with itself, or assumes what it shows, passes whatever the definitions say.
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { catalogue } from "../dist/properties/index.js";
import { allOf, atMost, equal, forEvery, iff, type Lemma, nat, theory } from "../harness/index.js";
import { same } from "../spec/prelude/index.js";

const REFLEXIVE_CLAIMS = new Set(["equal", "same", "iff", "atMost", "subset"]);
const REFLEXIVE_OPERATORS = new Set(["===", "<=", ">="]);
const OPERATOR_OF: Readonly<Record<string, string>> = {
  equal: "===",
  same: "===",
  iff: "===",
  atMost: "<=",
  less: "<",
};

const printer = ts.createPrinter({ removeComments: true });

const textOf = (node: ts.Node): string =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/\s+/g, " ");

/** The name that a call ends in, however the test runner rewrote the import. */
const calleeOf = (call: ts.CallExpression): string => /(\w*)\W*$/.exec(textOf(call.expression))?.[1] ?? "";

function bodyOf(f: object): ts.Node {
  const file = ts.createSourceFile("lemma.js", `(${f})`, ts.ScriptTarget.Latest, true);
  const { expression } = (file.statements[0] as ts.ExpressionStatement).expression as ts.ParenthesizedExpression;
  return (expression as ts.ArrowFunction).body;
}

function sidesOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isCallExpression(node) && REFLEXIVE_CLAIMS.has(calleeOf(node))) return node.arguments;
  if (ts.isBinaryExpression(node) && REFLEXIVE_OPERATORS.has(node.operatorToken.getText()))
    return [node.left, node.right];
  return [];
}

function comparesWithItself(node: ts.Node): boolean {
  const [left, right] = sidesOf(node);
  return (right !== undefined && textOf(left) === textOf(right)) || ts.forEachChild(node, comparesWithItself) === true;
}

/** Hypotheses use operators where conclusions use claims, so both are written with operators. */
function propositionOf(node: ts.Node): string {
  if (!ts.isCallExpression(node) || !Object.hasOwn(OPERATOR_OF, calleeOf(node))) return textOf(node);
  return node.arguments.map(textOf).join(` ${OPERATOR_OF[calleeOf(node)]} `);
}

const hasIdenticalSides = ({ conclusion }: Lemma): boolean => comparesWithItself(bodyOf(conclusion));

function assumesItsConclusion({ hypotheses, conclusion }: Lemma): boolean {
  const shown = propositionOf(bodyOf(conclusion));
  return hypotheses.some(({ test }) => propositionOf(bodyOf(test)) === shown);
}

describe("no lemma of the catalogue", () => {
  const idsThat = (flaw: (lemma: Lemma) => boolean): string[] => catalogue.filter(flaw).map(({ id }) => id);

  test("has identical sides", () => expect(idsThat(hasIdenticalSides)).toEqual([]));

  test("assumes its conclusion", () => expect(idsThat(assumesItsConclusion)).toEqual([]));
});

describe("the detector", () => {
  type Pair = { readonly m: number; readonly n: number };
  type Shows = (values: Pair) => ReturnType<Lemma["conclusion"]>;

  const madeUp = (shows: Shows, given: (values: Pair) => boolean = () => true): Lemma =>
    theory("made_up", { source: "this test" }).lemma("lemma", "A made-up lemma.", {
      forAll: { m: nat, n: nat },
      assuming: { given },
      shows,
    });

  const even = ({ n }: Pair): boolean => n % 2 === 0;

  test.each<[string, Shows]>([
    ["an equation", ({ m, n }) => equal(Math.max(m, n), Math.max(m, n))],
    ["an equivalence", ({ m, n }) => iff(m < n, m < n)],
    ["a bound", ({ n }) => atMost(n + 1, n + 1)],
    // biome-ignore lint/suspicious/noSelfCompare: the flaw to be found
    ["an operator", ({ n }) => Math.abs(n) === Math.abs(n)],
    [
      "one part of a conclusion",
      ({ m, n }) =>
        allOf(
          m <= m + n,
          forEvery([m, n], (k) => equal([k, n], [k, n])),
        ),
    ],
  ])("finds identical sides in %s", (_, shows) => expect(hasIdenticalSides(madeUp(shows))).toBe(true));

  test.each([
    ["the same function", madeUp(even, even)],
    ["the same text", madeUp(({ n }) => n % 2 === 0, even)],
    ["an operator", madeUp(({ n }) => equal(n % 2, 0), even)],
    [
      "an equality of values",
      madeUp(
        ({ m, n }) => equal([m], [n]),
        ({ m, n }) => same([m], [n]),
      ),
    ],
  ])("finds a conclusion that is assumed as %s", (_, lemma) => expect(assumesItsConclusion(lemma)).toBe(true));

  test("passes a lemma that says something", () => {
    const lemma = madeUp(({ m, n }) => equal((m * n) % 2, (n * m) % 2), even);
    expect([hasIdenticalSides(lemma), assumesItsConclusion(lemma)]).toEqual([false, false]);
  });
});
