import type { Definition } from "../definition.js";
import { orderDefinitions } from "./order-definitions.js";

export const suffixDefinitions: readonly Definition[] = [...orderDefinitions];
