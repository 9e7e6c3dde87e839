// Trees as people write them: `a(b, c(d))`, bare parentheses, a report's `Node 1 [...]`, or the JSON of `eval`.
import { nat, tree } from "../../../spec/sorts.js";
import { type Tree, treeNode } from "../../../spec/trees/index.js";
import { abbreviated } from "../../lemmas/values/show.js";
import { decode } from "../../lemmas/values/sorted-json.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { checkSize, MOST_NODES } from "./limits.js";

/** A node that was written without a label has none. */
export type WrittenTree = Tree<string | number | undefined>;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]" };
const TOKEN = /[()[\]]|[^\s()[\],;]+/g;
const LONGEST_LABEL = 24;

function fromJson(written: string): WrittenTree {
  // Two brackets a node; counting them first bounds the depth of the recursion too.
  checkSize(Math.ceil((written.split("[").length - 1) / 2), MOST_NODES, "nodes");
  try {
    return decode(tree(nat), JSON.parse(written)) as WrittenTree;
  } catch (error) {
    throw new InputError(`the tree is not JSON of the form [label, [children]]: ${messageOf(error)}`);
  }
}

export function fromTerm(written: string, longestLabel: number = LONGEST_LABEL): WrittenTree {
  // Coq's and the reports' `Node 1 [:: ...]` is the same term with two more words.
  const noise = /^\s*Node\s+[^\s([]/.test(written) ? ["Node", "::"] : [];
  const tokens = [...written.matchAll(TOKEN)].filter(([text]) => !noise.includes(text));
  let next = 0;
  let nodes = 0;
  const peek = (): string | undefined => tokens[next]?.[0];
  const isOpener = (text = ""): boolean => Object.hasOwn(CLOSERS, text);
  const isCloser = (text = ""): boolean => Object.values(CLOSERS).includes(text);

  function refuse(wanted: string): never {
    const token = tokens[next];
    const found = token ? `"${abbreviated(token[0], LONGEST_LABEL)}" at column ${token.index + 1}` : "the end";
    throw new InputError(`expected ${wanted} in the tree, but found ${found}`);
  }

  /** A comma parts a leaf from an unlabelled sibling, as in `a(b, ())`. */
  const followsComma = (): boolean => /[,;]/.test(written.slice(tokens[next - 1]?.index, tokens[next].index));

  function node(): WrittenTree {
    if (peek() === undefined || isCloser(peek())) refuse("a label or (");
    checkSize(++nodes, MOST_NODES, "nodes");
    const label = isOpener(peek()) ? undefined : tokens[next++][0];
    if (label !== undefined && label.length > longestLabel) {
      throw new InputError(`a label may have at most ${longestLabel} characters, and one has ${label.length}`);
    }
    if (label !== undefined && (!isOpener(peek()) || followsComma())) return treeNode(label, []);
    const closer = CLOSERS[tokens[next++][0]];
    const children: WrittenTree[] = [];
    while (peek() !== undefined && !isCloser(peek())) children.push(node());
    if (peek() !== closer) refuse(closer);
    next++;
    return treeNode(label, children);
  }

  const root = node();
  if (next < tokens.length) refuse("nothing after the root");
  return root;
}

export const readTree = (written: string): WrittenTree => (/^\s*\[/.test(written) ? fromJson : fromTerm)(written);
