import type { Definition } from "../definition.js";

export const suffixDefinitions: readonly Definition[] = [];
