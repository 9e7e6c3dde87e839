// Rewrites AssemblyScript so that one build counts what is reached, and holds every mutant behind a switch.
import ts from "typescript";
import { type Mutant, whereIs } from "../mutation/mutant.js";
import { editsOf, isComparison, isImmediate } from "./edits.js";
import { COUNTING } from "./probe.js";

/** A function's entry, or one outcome of a condition. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly code: string;
  readonly outcome: "entered" | "true" | "false";
}

const PROBES = `
@external("probe", "active") declare let __active: i32;
@external("probe", "fuel") declare let __fuel: i64;
@external("probe", "reach") declare function __reach(place: i32): void;
`;

/** Reports a place once for each count, since a call out of WebAssembly takes many times as long as the kernel's step. */
const counterOf = (place: number): string => `
let __counted${place}: i32;
@inline function __pass${place}(mutant: i32): void {
  if (mutant <= ${COUNTING} && mutant != __counted${place}) { __counted${place} = mutant; __reach(${place}); }
}
@inline function __seen${place}(mutant: i32, holds: bool): bool {
  if (mutant <= ${COUNTING}) { if (holds) __pass${place}(mutant); else __pass${place + 1}(mutant); }
  return holds;
}`;

/** A prefetch only reads, and its mutants would all be the same program. */
const isPrefetch = (node: ts.Node): boolean =>
  node.getSourceFile().fileName.endsWith("/prefetch.ts") ||
  ts.findAncestor(node, (outer) => ts.isExpressionStatement(outer) && outer.getText().startsWith("prefetch")) !==
    undefined;

const isLogical = (node: ts.Node): boolean =>
  ts.isParenthesizedExpression(node) ||
  (ts.isBinaryExpression(node) && /^(&&|\|\|)$/.test(node.operatorToken.getText()));

/** The statement or expression that `node` steers, alone or with others. */
function steeredBy(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (isLogical(parent)) return steeredBy(parent);
  const { condition, expression } = parent as { condition?: ts.Node; expression?: ts.Node };
  const branches = ts.isIfStatement(parent) || ts.isWhileStatement(parent) || ts.isDoStatement(parent);
  return node === (branches ? expression : condition) ? parent : undefined;
}

/** The compiler settles a test of a type, and may not accept the arm that is not taken. */
const isStatic = (node: ts.Node): boolean => isComparison(node) && /^sizeof<\w+>\(\) \S+ \d+$/.test(node.getText());

/** The mutants that get a switch. A list is of an earlier build's, and then only their places are counted. */
export type Held = "all" | "none" | readonly Mutant[];

/** Numbers places and mutants on from one file to the next. */
export class KernelInstrumenter {
  readonly places: Place[] = [];
  readonly mutants: Mutant[] = [];
  private readonly conditions = new Map<ts.Node, number>();

  constructor(private readonly held: Held) {}

  instrument(file: string, source: string): string {
    const first = this.places.length;
    const text = this.rewrite(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true), undefined);
    return (
      text +
      PROBES +
      this.places
        .slice(first)
        .map((_, i) => counterOf(first + i))
        .join("")
    );
  }

  /** `place` must be reached for the node to run; outside a function there is none, and nothing is changed. */
  private rewrite(node: ts.Node, place: number | undefined): string {
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) {
      const entry = this.addPlaces(node.parent, (node.parent.name ?? node).getText(), "entered");
      return `{ const __mutant = __active; ${this.counts(entry) ? `__pass${entry}(__mutant);` : ""} ${this.withChildren(node, entry)} }`;
    }
    if (place === undefined) return this.withChildren(node, place);
    if (ts.isBinaryExpression(node.parent) && node === node.parent.operatorToken) return node.getText();
    if (ts.isTypeNode(node) || isImmediate(node) || isStatic(node)) return node.getText();
    if (ts.isCaseClause(node.parent) && node === node.parent.expression) return node.getText();
    // The compiler refuses a read that a dropped assignment might leave without a value.
    if (ts.isVariableDeclaration(node) && !node.initializer) return `${node.getText()} = 0`;
    if (!ts.isStatement(node)) return this.rewriteExpression(node, place);
    let text = this.withChildren(node, place);
    if (ts.isExpressionStatement(node) && this.mutates(node)) {
      const id = this.addMutant(node, "nothing", place);
      if (this.holds(id)) text = `{ if (__mutant != ${id}) ${text} }`;
    }
    return ts.isIterationStatement(node.parent, false) ? `{ if (--__fuel < 0) unreachable(); ${text} }` : text;
  }

  private rewriteExpression(node: ts.Node, place: number): string {
    const steered = isLogical(node) || node.kind === ts.SyntaxKind.TrueKeyword ? undefined : steeredBy(node);
    const edits = this.mutates(node) ? editsOf(node) : [];
    let text = this.withChildren(node, place);
    // A comparison that steers nothing is a branch all the same, taken by arithmetic.
    if (steered || isComparison(node)) {
      const whenTrue = this.addPlaces(node, node.getText(), "true", "false");
      this.conditions.set(node, whenTrue);
      if (this.counts(whenTrue) || this.counts(whenTrue + 1)) text = `__seen${whenTrue}(__mutant, !!(${text}))`;
      if (this.mutates(node) && !(steered && ts.isIterationStatement(steered, false))) edits.push("true", "false");
    }
    for (const edit of edits) {
      const id = this.addMutant(node, edit, place);
      if (this.holds(id)) text = `(__mutant == ${id} ? (${edit}) : (${text}))`;
    }
    return text;
  }

  private mutates(node: ts.Node): boolean {
    return this.held !== "none" && !isPrefetch(node);
  }

  private holds(id: number): boolean {
    return typeof this.held === "string" || this.held.some((mutant) => mutant.id === id);
  }

  private counts(place: number): boolean {
    return typeof this.held === "string" || this.held.some((mutant) => mutant.place === place);
  }

  private withChildren(node: ts.Node, place: number | undefined): string {
    const source = node.getSourceFile().text;
    let [text, done] = ["", ts.isSourceFile(node) ? 0 : node.getStart()];
    node.forEachChild((child) => {
      text += source.slice(done, child.getStart()) + this.rewrite(child, this.placeOfArm(child) ?? place);
      done = child.end;
    });
    return text + source.slice(done, node.end);
  }

  private placeOfArm(arm: ts.Node): number | undefined {
    if (!ts.isIfStatement(arm.parent) || arm === arm.parent.expression) return undefined;
    const whenTrue = this.conditions.get(arm.parent.expression);
    return whenTrue === undefined || arm === arm.parent.thenStatement ? whenTrue : whenTrue + 1;
  }

  /** Gives the number of the first. */
  private addPlaces(node: ts.Node, code: string, ...outcomes: Place["outcome"][]): number {
    return this.places.push(...outcomes.map((outcome) => ({ ...whereIs(node), code, outcome }))) - outcomes.length;
  }

  private addMutant(node: ts.Node, replacement: string, place: number): number {
    const id = this.mutants.length;
    this.mutants.push({ id, place, ...whereIs(node), original: node.getText(), replacement });
    return id;
  }
}
