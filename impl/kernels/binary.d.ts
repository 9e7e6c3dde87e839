/** A kernel in base 64. build.mjs writes one such module for each, which needs no file system and suits any bundler. */
declare const binary: string;
export default binary;
