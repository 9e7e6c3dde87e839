// Transcripts as people type them, or paste them from a report.
import { plainTypography } from "../../support/files/read-text.js";
import { InputError } from "../../support/input-error.js";
import { HELLO } from "../protocol/hello.js";

const LABEL = /^transcript\b:? ?/i;
const GOES_ON = /^([<>#]|\.\.\.|hello |\w+\.\w+( |$))/;
const CUT = /\.\.\. \([\d,]+ (more lines?|characters)\)$/;

/** Where the text has `transcript` labels, the lines under them: the rest is the report around them. */
function underLabels(lines: readonly string[]): readonly string[] {
  if (!lines.some((line) => LABEL.test(line))) return lines;
  let isInside = false;
  return lines.filter((line) => {
    isInside =
      LABEL.test(line) || (isInside && GOES_ON.test(line)) || /^(> ?)?(hello 1$|\w+\.\w+( [\d-]|$))/.test(line);
    return isInside;
  });
}

/** `> ` may lead a request. Replies, `#` comments and code fences are passed over. Each `hello` starts a transcript. */
export function pastedTranscripts(text: string): string[][] {
  const lines = plainTypography(text)
    .split("\n")
    .map((line) => line.trim().replace(/\s+/g, " "));
  const transcripts: string[][] = [[]];
  for (const pasted of underLabels(lines)) {
    const line = pasted.replace(LABEL, "").replace(/^> ?/, "");
    if (line === "" || /^([<#]|```)/.test(line)) continue;
    if (CUT.test(line)) {
      throw new InputError("the report cut this transcript short; save it whole with --save-regressions FILE");
    }
    if (line === HELLO && transcripts.at(-1)?.some((other) => other !== HELLO)) transcripts.push([]);
    transcripts.at(-1)?.push(line);
  }
  return transcripts;
}
