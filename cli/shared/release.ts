export { RELEASE } from "../../harness/support/release.js";

/** How to call this command again from the user's shell: npm's scripts and npx do not leave it on the PATH. */
export const INVOCATION: string = process.env.npm_command ? "npx succinct-spec" : "succinct-spec";
