// Scatter plots side by side, as one SVG document.

export interface Panel {
  readonly title: string;
  readonly xLabel: string;
  readonly points: readonly (readonly [x: number, y: number])[];
}

const [WIDTH, HEIGHT] = [420, 300];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, WIDTH - 24, 40, HEIGHT - 50];

/** Round numbers from 0 to at least `most`, in no more than five steps. */
function ticksTo(most: number): number[] {
  const unit = 10 ** Math.floor(Math.log10(most / 5));
  const step = unit * ([1, 2, 5].find((multiple) => 5 * multiple * unit >= most) ?? 10);
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => Number((i * step).toPrecision(6)));
}

const label = (x: number, y: number, anchor: string, text: string | number): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${text}</text>`;

function drawn({ title, xLabel, points }: Panel): string[] {
  const [xTicks, yTicks] = [0, 1].map((axis) => ticksTo(Math.max(...points.map((point) => point[axis]))));
  const across = (x: number): number => Math.round(LEFT + ((RIGHT - LEFT) * x) / Math.max(...xTicks));
  const up = (y: number): number => Math.round(BOTTOM - ((BOTTOM - TOP) * y) / Math.max(...yTicks));
  return [
    label(WIDTH / 2, TOP - 18, "middle", title),
    label((LEFT + RIGHT) / 2, BOTTOM + 38, "middle", xLabel),
    ...xTicks.map((x) => label(across(x), BOTTOM + 18, "middle", x)),
    ...yTicks.map((y) => label(LEFT - 8, up(y) + 4, "end", y)),
    ...yTicks.map((y) => `<path d="M${LEFT} ${up(y)}H${RIGHT}" stroke="#ddd"/>`),
    ...points.map(([x, y]) => `<circle cx="${across(x)}" cy="${up(y)}" r="3" fill="#0b61a4"/>`),
  ];
}

/** The labels go in as they are, so they must hold no markup. */
export function scatterPlots(description: string, panels: readonly Panel[]): string {
  const size = `width="${WIDTH * panels.length}" height="${HEIGHT}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} role="img" font-family="sans-serif" font-size="13">`,
    `<title>${description}</title>`,
    `<rect ${size} fill="white"/>`,
    ...panels.flatMap((panel, i) => [`<g transform="translate(${i * WIDTH})">`, ...drawn(panel), "</g>"]),
    "</svg>\n",
  ].join("\n");
}
