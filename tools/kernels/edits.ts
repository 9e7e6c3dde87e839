// The faults that are put into a kernel's expressions.
import ts from "typescript";

const OTHER_OPERATOR: Readonly<Record<string, string>> = {
  "<": "<=",
  "<=": "<",
  ">": ">=",
  ">=": ">",
  "===": "!==",
  "!==": "===",
  "+": "-",
  "-": "+",
  "*": "+",
  "/": "*",
  "&": "|",
  "|": "&",
  "^": "|",
  "<<": ">>",
  ">>": "<<",
  "+=": "-=",
  "-=": "+=",
  "|=": "=",
  "&=": "=",
};

const OTHER_FUNCTION: Readonly<Record<string, string>> = {
  min: "max",
  max: "min",
  ctz: "clz",
  clz: "ctz",
  add: "sub",
  sub: "add",
  and: "or",
  or: "and",
  xor: "or",
  eq: "ne",
  lt: "le",
  le_u: "lt_u",
  lt_u: "le_u",
  gt_s: "ge_s",
  gt_u: "ge_u",
  shr_u: "shr_s",
};

/** By built-in, the first argument that has to be a constant. */
const IMMEDIATES: readonly (readonly [RegExp, number])[] = [
  [/^memory\.data$/, 0],
  [/\b(store\w*|shuffle|load\d*_lane)$/, 2],
  [/\b(load\w*|extract_lane\w*)$/, 1],
];

export function isImmediate(node: ts.Node): boolean {
  const call = node.parent;
  if (!ts.isCallExpression(call)) return false;
  const [callee, place] = [call.expression.getText(), call.arguments.indexOf(node as ts.Expression)];
  if (callee.endsWith("replace_lane")) return place === 1;
  return IMMEDIATES.some(([pattern, first]) => pattern.test(callee) && place >= first);
}

export const isComparison = (node: ts.Node): boolean =>
  ts.isBinaryExpression(node) && /^([<>]=?|[!=]==?)$/.test(node.operatorToken.getText());

export function otherNumbers(text: string): string[] {
  if (!/^(0x[\da-f]+|[\d_]+)$/i.test(text)) return [];
  const value = BigInt(text.replaceAll("_", ""));
  // A mask may fill its type, so it keeps its width.
  if (text.startsWith("0x")) return [`0x${(value ^ 1n).toString(16)}`];
  return (value === 0n ? [1n] : [value - 1n, value + 1n]).map(String);
}

function otherBinaries({ left, operatorToken, right }: ts.BinaryExpression): string[] {
  const operand = (node: ts.Node): string => (ts.isBinaryExpression(node) ? `(${node.getText()})` : node.getText());
  const other = OTHER_OPERATOR[operatorToken.getText()];
  return other ? [`${operand(left)} ${other} ${operand(right)}`] : [];
}

function otherCalls(call: ts.CallExpression): string[] {
  const name = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  if (!Object.hasOwn(OTHER_FUNCTION, name.getText())) return [];
  const text = call.getSourceFile().text;
  return [
    text.slice(call.getStart(), name.getStart()) + OTHER_FUNCTION[name.getText()] + text.slice(name.end, call.end),
  ];
}

/** What might have been written in this expression's place. */
export function editsOf(node: ts.Node): string[] {
  if (ts.isNumericLiteral(node)) return otherNumbers(node.getText());
  if (ts.isBinaryExpression(node)) return otherBinaries(node);
  if (ts.isCallExpression(node)) return otherCalls(node);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return ["false"];
  if (node.kind === ts.SyntaxKind.FalseKeyword) return ["true"];
  return [];
}
