import { packageFile } from "../../oracles/package-file.js";

export const KERNEL_FOLDER: string = packageFile("reports/out/counting-kernels");

/** The number of each place that was reached, one a line. */
export const REACHED_FILE: string = `${KERNEL_FOLDER}/reached.txt`;
