/** Each node's label with the lines that lead to it. The nodes are in pre-order. */
export function branches(nodes: readonly { readonly label: string; readonly path: readonly number[] }[]): string[] {
  const paths = new Set(nodes.map(({ path }) => path.join()));
  const goesOn = (path: readonly number[], depth: number): boolean =>
    paths.has([...path.slice(0, depth), path[depth] + 1].join());
  return nodes.map(({ path, label }) => {
    const lines = path.map((_, depth) => {
      if (depth < path.length - 1) return goesOn(path, depth) ? "│  " : "   ";
      return goesOn(path, depth) ? "├─ " : "└─ ";
    });
    return lines.join("") + label;
  });
}
