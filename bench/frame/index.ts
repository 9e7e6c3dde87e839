export { type Bench, type Contender, geometricMean, median, type Result } from "./bench.js";
export { DIVSUFSORT, type Driver, inFreshProcess, inputFile, outputFile, SDSL } from "./processes.js";
export { checksum, now, type Sample, timed } from "./sample.js";
