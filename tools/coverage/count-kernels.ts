// Loaded into each thread before the command. A thread is stopped without warning, so it writes each new place at once.
import { appendFileSync } from "node:fs";
import { MOST_PLACES, swapKernels } from "../kernels/probe.js";
import { KERNEL_FOLDER, REACHED_FILE } from "./kernel-files.js";

const reached = new Uint8Array(MOST_PLACES);

swapKernels(KERNEL_FOLDER, (place) => {
  if (reached[place] === 0) appendFileSync(REACHED_FILE, `${place}\n`);
  reached[place] = 1;
});
