import { bitsDefinitions } from "./bits/definitions.js";
import type { Definition } from "./definition.js";
import { dynamicDefinitions } from "./dynamic/definitions.js";
import { suffixDefinitions } from "./suffix/definitions.js";
import { treesDefinitions } from "./trees/definitions.js";

/** Every definition of the spec, under its source name and with its sorts. */
export const definitions: readonly Definition[] = [
  ...bitsDefinitions,
  ...treesDefinitions,
  ...dynamicDefinitions,
  ...suffixDefinitions,
];
