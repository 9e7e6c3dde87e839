import { InputError } from "../input-error.js";
import { encodingOf, fileFault } from "./read-text.js";

/**
 * The lines of a stream as they arrive, in UTF-8 or UTF-16 and with any line ending.
 * A line past `longest` is cut one character after it, so the caller can tell and memory stays bounded.
 */
export async function* readLines(
  stream: AsyncIterable<Uint8Array>,
  source: string,
  longest: number,
): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let undecoded: Uint8Array = new Uint8Array();
  let line = "";
  try {
    for await (const chunk of stream) {
      undecoded = Buffer.concat([undecoded, chunk]);
      if (!decoder && undecoded.length < 2) continue;
      decoder ??= new TextDecoder(encodingOf(undecoded));
      const [continuation, ...starts] = decoder.decode(undecoded, { stream: true }).split(/\r\n?|\n/);
      undecoded = new Uint8Array();
      line = line.length > longest ? line : line + continuation;
      for (const start of starts) {
        yield line.slice(0, longest + 1);
        line = start;
      }
    }
  } catch (error) {
    throw new InputError(`cannot read ${source}: ${fileFault(error)}`);
  }
  yield (line + (decoder ?? new TextDecoder()).decode(undecoded)).slice(0, longest + 1);
}
