import type { Definition } from "../definition.js";

export const treesDefinitions: readonly Definition[] = [];
