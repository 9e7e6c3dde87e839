import type { Definition } from "../definition.js";
import { applicationDefinitions } from "./application-definitions.js";
import { orderDefinitions } from "./order-definitions.js";
import { saisDefinitions } from "./sais/definitions/index.js";

export const suffixDefinitions: readonly Definition[] = [
  ...orderDefinitions,
  ...saisDefinitions,
  ...applicationDefinitions,
];
