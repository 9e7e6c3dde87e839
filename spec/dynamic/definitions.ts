import type { Definition } from "../definition.js";

export const dynamicDefinitions: readonly Definition[] = [];
