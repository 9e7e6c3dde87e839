// Runs a function's own code on terms. Helpers are written out; whatever is not certain to carry over is refused.
import type { Expression, Function as FunctionNode, Node, SpreadElement, Statement } from "acorn";
import { isSort, NAT } from "../../notation/sorts/sort.js";
import type { Syntax } from "../../notation/syntax/term.js";
import { deferred, demanded, NotDerived, refuse } from "../not-derived.js";
import { refuseLong, Term, word } from "../terms/term.js";
import { arrayOf, fieldOf } from "./data.js";
import { Callable, type Evaluation } from "./evaluation.js";
import { binary, negation, strictTruthOf } from "./operators.js";
import { bind, type Scope, unsupported, withoutLater } from "./patterns.js";
import { rangeMaker } from "./ranges.js";
import { sourceOf, valueAround } from "./source.js";
import { applied, isRecord, termOf } from "./values.js";
import { meaningOf, type Vocabulary } from "./vocabulary.js";

/** Helpers may call helpers this deep, and a statement may take this many steps to write out. */
const DEEPEST_CALL = 40;
const MOST_STEPS = 20_000;

export class Interpreter implements Evaluation {
  readonly facts: Term[] = [];
  private depth = 0;
  private steps = 0;

  constructor(
    readonly syntax: Syntax,
    private readonly vocabulary: Vocabulary,
  ) {}

  assuming<T>(fact: Term, run: () => T): T {
    this.facts.push(fact);
    try {
      return run();
    } finally {
      this.facts.pop();
    }
  }

  callable(value: unknown): Callable {
    if (demanded(value) instanceof Callable) return value as Callable;
    if (value instanceof Term)
      return new Callable(["x"], (args) => args.reduce((f, x) => applied(this, "apply", f, x), value));
    if (typeof value !== "function") refuse("it calls something that is no function");
    const meaning = meaningOf(this, this.vocabulary, value) ?? rangeMaker(this, value);
    return meaning ?? this.closure(sourceOf(value).node, (name) => valueAround(value, name), value.name || undefined);
  }

  private closure(node: FunctionNode, outer: Scope, name?: string): Callable {
    if (node.async || node.generator) refuse("it calls a generator or an async function");
    const names = node.params.map((pattern) => (pattern.type === "Identifier" ? pattern.name : "x"));
    const rest = node.params.at(-1)?.type === "RestElement" ? ["x", "x"] : [];
    return new Callable([...names, ...rest], (args) => {
      if (this.depth > DEEPEST_CALL) refuse("it is recursive");
      this.depth++;
      try {
        const scope = bind(this, { ...node, type: "ArrayPattern", elements: node.params }, args, outer);
        return node.body.type === "BlockStatement" ? this.block(node.body.body, scope) : this.value(node.body, scope);
      } catch (error) {
        if (error instanceof NotDerived && this.depth > 1) error.helper ??= name;
        throw error;
      } finally {
        this.depth--;
      }
    });
  }

  private block([statement, ...rest]: readonly Statement[], scope: Scope): unknown {
    if (!statement) refuse("a function ends without a result");
    if (statement.type === "ReturnStatement" && statement.argument) return this.value(statement.argument, scope);
    if (statement.type === "VariableDeclaration" && statement.kind === "const") {
      const inner = statement.declarations.reduce((before, { id, init }) => {
        const visible = withoutLater(before, [statement, ...rest], id);
        return bind(this, id, this.lazily(init as Expression, visible), before);
      }, scope);
      return this.block(rest, inner);
    }
    if (statement.type !== "IfStatement") return unsupported(statement);
    const branch = (taken?: Statement | null) => (): unknown => {
      const own = taken?.type === "BlockStatement" ? taken.body : taken ? [taken] : [];
      return this.block(own.length > 0 ? own : rest, scope);
    };
    return this.choice(this.value(statement.test, scope), branch(statement.consequent), branch(statement.alternate));
  }

  private choice(test: unknown, ifTrue: () => unknown, ifFalse: () => unknown): unknown {
    if (typeof test === "boolean") return test ? ifTrue() : ifFalse();
    const condition = strictTruthOf(this, test);
    const branches = [this.assuming(condition, ifTrue), this.assuming(word("not", condition), ifFalse)];
    return applied(this, "if", condition, ...branches);
  }

  /** The least letter is a plain 0 in the spec, and only its name tells it from the number. */
  private constant(name: unknown, value: unknown): unknown {
    if (name === "BOT" && value === 0) return word("bot");
    return this.vocabulary.get(value) === "universe" ? word("members", word("universe")) : value;
  }

  lazily(node: Expression, scope: Scope): unknown {
    return deferred(() => this.value(node, scope));
  }

  private key(node: Node, computed: boolean, scope: Scope): unknown {
    const key = node as Expression;
    return !computed && key.type === "Identifier" ? key.name : this.value(key, scope);
  }

  private spread(nodes: readonly (Expression | SpreadElement | null)[], scope: Scope): unknown {
    const pieces = nodes.map((node) => {
      if (node?.type === "SpreadElement") return this.value(node.argument, scope);
      return [node ? this.lazily(node, scope) : undefined];
    });
    return arrayOf(this, pieces);
  }

  private value(node: Expression, scope: Scope): unknown {
    if (++this.steps > MOST_STEPS) refuseLong();
    switch (node.type) {
      case "Literal":
        return node.value;
      case "Identifier":
        return this.constant(node.name, demanded(node.name === "undefined" ? undefined : scope(node.name)));
      case "ArrowFunctionExpression":
        return this.closure(node, scope);
      case "ArrayExpression":
        return this.spread(node.elements, scope);
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((property): [unknown, unknown][] => {
            if (property.type === "SpreadElement") {
              const fields = this.value(property.argument, scope);
              return isRecord(fields) ? Object.entries(fields) : unsupported(property);
            }
            const key = this.key(property.key, property.computed, scope);
            return typeof key === "string" ? [[key, this.lazily(property.value, scope)]] : unsupported(property);
          }),
        );
      case "MemberExpression": {
        const key = this.key(node.property, node.computed, scope);
        return this.constant(key, demanded(fieldOf(this, this.value(node.object as Expression, scope), key)));
      }
      case "CallExpression": {
        const f = this.value(node.callee as Expression, scope);
        const args = this.spread(node.arguments, scope);
        if (Array.isArray(args)) return this.callable(f).call(args);
        return (f === Math.max || f === Math.min) && args instanceof Term && isSort(args.sort, "seq")
          ? termOf(this, applied(this, f === Math.max ? "greatest" : "least", args), NAT)
          : refuse("it spreads a list over a function's arguments");
      }
      // Module loaders call an imported function as `(0, module.f)(…)`.
      case "SequenceExpression":
        return node.expressions.map((part) => this.value(part, scope)).at(-1);
      case "UnaryExpression":
        if (node.operator === "!") return negation(this, this.value(node.argument, scope));
        return node.operator === "void" ? undefined : refuse(`it uses the operator ${node.operator} before a value`);
      case "BinaryExpression":
        return binary(this, node.operator, this.value(node.left as Expression, scope), this.value(node.right, scope));
      case "LogicalExpression": {
        if (node.operator === "??") refuse("it uses the operator ??");
        const [isAnd, left] = [node.operator === "&&", this.value(node.left, scope)];
        if (typeof left === "boolean") return left === isAnd ? this.value(node.right, scope) : left;
        const first = strictTruthOf(this, left);
        const second = this.assuming(isAnd ? first : word("not", first), () => this.value(node.right, scope));
        return applied(this, isAnd ? "and" : "or", first, second);
      }
      case "ConditionalExpression":
        return this.choice(
          this.value(node.test, scope),
          () => this.value(node.consequent, scope),
          () => this.value(node.alternate, scope),
        );
      default:
        return unsupported(node);
    }
  }
}
