/** A case makes several models of one input in a row: to choose its arguments, and for each of its episodes. */
export function rememberingLast<Args extends readonly unknown[], Result>(
  make: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((argument, i) => argument === args[i])) last = { args, result: make(...args) };
    return last.result;
  };
}
