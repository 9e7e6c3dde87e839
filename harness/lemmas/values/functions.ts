// Functions as values of variables: each carries what is needed to show and to store it.

type Callable = (...args: never[]) => unknown;

const tables = new WeakMap<object, readonly unknown[]>();
const names = new WeakMap<object, string>();
const byName = new Map<string, Callable[]>();

export function tabulated<T>(table: readonly T[]): (n: number) => T {
  const lookUp = (n: number): T => table[n % table.length];
  tables.set(lookUp, table);
  return lookUp;
}

export function namedFunction<F extends Callable>(name: string, f: F): F {
  const namesakes = byName.get(name) ?? [];
  if (!namesakes.some((other) => String(other) === String(f))) byName.set(name, [...namesakes, f]);
  names.set(f, name);
  return f;
}

export const tableOf = (f: object): readonly unknown[] | undefined => tables.get(f);

export const nameOf = (f: object): string | undefined => names.get(f);

/** The function of this name, unless there is none or the name is ambiguous. */
export function functionNamed(name: string): Callable | undefined {
  const namesakes = byName.get(name) ?? [];
  return namesakes.length === 1 ? namesakes[0] : undefined;
}
