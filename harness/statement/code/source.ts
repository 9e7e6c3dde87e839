// A function as it runs: its syntax tree, and the values of the names around it.
import { Session } from "node:inspector";
import { type Function as FunctionNode, parseExpressionAt } from "acorn";
import { refuse } from "../not-derived.js";

export interface Source {
  readonly text: string;
  readonly node: FunctionNode;
}

const parsed = new Map<string, Source>();

export function sourceOf(f: object): Source {
  const written = Function.prototype.toString.call(f);
  const source = parsed.get(written) ?? parse(written) ?? refuse(`the code of ${nameOf(f)} cannot be read`);
  parsed.set(written, source);
  return source;
}

const nameOf = (f: object): string => (f as { name?: string }).name || "a function";

/** A method's text, as in `{ shows(v) { … } }`, lacks the keyword. */
function parse(written: string): Source | undefined {
  for (const text of [written, `function ${written}`]) {
    try {
      const node = parseExpressionAt(text, 0, { ecmaVersion: "latest" });
      const isFunction = node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression";
      if (isFunction && node.end === text.length) return { text, node };
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
    }
  }
  return undefined;
}

type Names = Readonly<Record<string, unknown>>;

const HANDOVER = "succinct-spec.closure";

/** JavaScript has no way into a closure, but V8 shows it to an inspector. This one is in-process, and opens no port. */
function scopesOf(f: object): readonly Names[] {
  const handover: { f: object; scopes?: ArrayLike<{ object: Names }> } = { f };
  const session = new Session();
  session.connect();
  Reflect.set(globalThis, Symbol.for(HANDOVER), handover);
  const expression = `globalThis[Symbol.for("${HANDOVER}")]`;
  // Replies to a session of the same thread come before `post` returns.
  session.post("Runtime.evaluate", { expression: `${expression}.f` }, (_, { result: { objectId = "" } }) =>
    session.post("Runtime.getProperties", { objectId, ownProperties: true }, (_, { internalProperties }) => {
      const scopes = internalProperties?.find(({ name }) => name === "[[Scopes]]")?.value?.objectId;
      const functionDeclaration = `(scopes) => { ${expression}.scopes = scopes; }`;
      session.post("Runtime.callFunctionOn", { objectId, functionDeclaration, arguments: [{ objectId: scopes }] });
    }),
  );
  Reflect.deleteProperty(globalThis, Symbol.for(HANDOVER));
  session.disconnect();
  return Array.from(handover.scopes ?? [], ({ object }) => object);
}

const scopes = new WeakMap<object, readonly Names[]>();

/** What a name that `f` does not declare stands for. */
export function valueAround(f: object, name: string): unknown {
  const around = scopes.get(f) ?? scopesOf(f);
  scopes.set(f, around);
  return (around.find((names) => Object.hasOwn(names, name)) ?? refuse(`the value of ${name} is not known`))[name];
}
