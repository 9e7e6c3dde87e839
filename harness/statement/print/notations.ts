import type { Syntax } from "../../notation/syntax/term.js";
import type { Word } from "../terms/words.js";
import { COQ } from "./coq.js";
import { ISABELLE } from "./isabelle.js";
import type { Notation } from "./writer.js";

export const NOTATIONS: Readonly<Record<Syntax, Notation>> = { coq: COQ, isabelle: ISABELLE };

export const canWrite = (syntax: Syntax, word: Word): boolean => word in NOTATIONS[syntax].forms;
