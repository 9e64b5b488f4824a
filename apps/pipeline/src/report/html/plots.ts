import * as Plot from "@observablehq/plot";
import type { Tier } from "@yunlu/evaluation";
import { parseHTML } from "linkedom";
import type { Figure, LeaderboardRow } from "../../shared/results.ts";
import { seriesOf } from "../outline.ts";
import { formatCell, formatNumber } from "../table.ts";
import { Markup } from "./markup.ts";

// Narrow enough that its labels stay legible when a phone scales it down.
const WIDTH = 460;
const FRAME = { height: 290, marginLeft: 52, marginTop: 30, marginBottom: 44 };
const CHARACTER_WIDTH = 7;
const COLOURS = 8;
const SYMBOLS = ["circle", "square", "triangle", "diamond", "cross", "star", "wye"] as const;

type Point = Figure["points"][number];

// The page's style sheet defines the colours, once for light and once for dark.
const colourOf = (index: number): string => `var(--series-${index % COLOURS})`;
const symbolOf = (index: number): (typeof SYMBOLS)[number] => SYMBOLS[index % SYMBOLS.length]!;
const describe = ({ series, x, y }: Point): string => `${series}, ${x}: ${Number(y.toPrecision(4))}`;

function widestLabel(labels: readonly (string | number)[]): number {
  const lengths = labels.map((label) => String(label).replace(/[\u2e80-\uffef]/g, "  ").length);
  return CHARACTER_WIDTH * Math.max(1, ...lengths);
}

function draw(options: Plot.PlotOptions, label?: string): Markup {
  const { document } = parseHTML("<!doctype html><html><body></body></html>");
  const svg = Plot.plot({ document, width: WIDTH, className: "plot", ...options });
  svg.querySelector("style")?.remove();
  // A plot is one image to a screen reader, which finds the numbers in the table beside it.
  for (const part of svg.querySelectorAll("[aria-label]")) part.removeAttribute("aria-label");
  svg.setAttribute(label ? "role" : "aria-hidden", label ? "img" : "true");
  if (label) svg.setAttribute("aria-label", label);
  return new Markup(svg.outerHTML);
}

function lines({ points, xLabel, yLabel }: Figure, series: string[]): Plot.PlotOptions {
  const sorted = points.map((point) => ({ ...point, x: Number(point.x) })).sort((a, b) => a.x - b.x);
  const xs = [...new Set(sorted.map(({ x }) => x))];
  // Grids such as 0.01, 0.1, 1, 10 would crowd at the left of a linear axis.
  const geometric = xs.length > 2 && xs[0]! > 0 && xs.at(-1)! >= 8 * xs[Math.floor((xs.length - 1) / 2)]!;
  const whole = xs.every(Number.isInteger);
  const common = { x: "x", y: "y" };
  return {
    ...FRAME,
    x: {
      label: geometric ? `${xLabel} (log scale)` : xLabel,
      labelAnchor: "center",
      labelArrow: "none",
      type: geometric ? "log" : "linear",
      inset: 8,
      ticks: xs.length <= 8 && (geometric || whole) ? xs : 7,
      tickFormat: (x: number) => (whole && !Number.isInteger(x) ? "" : String(x)),
    },
    y: { label: yLabel, labelArrow: "none", grid: true, nice: true, ticks: 6 },
    symbol: { domain: series, range: series.map((_, index) => symbolOf(index)) },
    marks: [
      Plot.line(sorted, { ...common, z: "series", stroke: "series", strokeWidth: 2 }),
      Plot.dot(sorted, { ...common, fill: "series", symbol: "series", r: xs.length > 20 ? 2.2 : 3.4, title: describe }),
    ],
  };
}

/** Whether several series divide each category's 100% among them, and so read best stacked. */
function areShares(points: readonly Point[], series: readonly string[]): boolean {
  const totals = new Map<Point["x"], number>();
  for (const { x, y } of points) totals.set(x, (totals.get(x) ?? 0) + y);
  return series.length > 2 && [...totals.values()].every((total) => total === 0 || Math.abs(total - 100) < 0.5);
}

/** Upright bars where the categories' names fit under them, and lying bars otherwise. */
function bars({ points, xLabel, yLabel }: Figure, series: string[]): Plot.PlotOptions {
  const data = points.map((point) => ({ ...point, x: String(point.x) }));
  const categories = [...new Set(data.map(({ x }) => x))];
  const category = { domain: categories, label: xLabel, padding: 0.18 };
  const group = { domain: series, axis: null, padding: 0.08 };
  const value = { label: yLabel, labelArrow: "none", grid: true, nice: true, ticks: 6 } as const;
  const common = { fill: "series", title: describe };
  if (categories.length * (widestLabel(categories) + 4) <= WIDTH - 72) {
    if (areShares(data, series)) {
      const stacks = Plot.barY(data, { ...common, x: "x", y: "y", order: series });
      return { ...FRAME, x: category, y: { ...value, nice: false }, marks: [stacks] };
    }
    const marks = [Plot.barY(data, { ...common, fx: "x", x: "series", y: "y" }), Plot.axisFx({ anchor: "bottom" })];
    return { ...FRAME, fx: category, x: group, y: value, marks };
  }
  const labelWidth = Math.min(170, widestLabel(categories));
  return {
    ...FRAME,
    height: 74 + categories.length * Math.max(32, 6 + 14 * series.length),
    marginLeft: labelWidth + 16,
    marginRight: 44,
    fy: category,
    y: group,
    x: { ...value, labelAnchor: "center" },
    marks: [
      Plot.barX(data, { ...common, fy: "x", y: "series", x: "y" }),
      Plot.text(data, {
        fy: "x",
        y: "series",
        x: "y",
        text: ({ y }) => formatNumber(y, 1),
        dx: 4,
        textAnchor: "start",
      }),
      Plot.axisFy({ anchor: "left", labelAnchor: "top", lineWidth: labelWidth / 13 }),
    ],
  };
}

export function figurePlot(figure: Figure): Markup {
  const series = seriesOf(figure);
  const drawn = { ...figure, points: figure.points.filter(({ y }) => Number.isFinite(y)) };
  const color = { type: "categorical", domain: series, range: series.map((_, index) => colourOf(index)) } as const;
  const options = (figure.kind === "line" ? lines : bars)(drawn, series);
  return draw({ ...options, color }, `${figure.title}: ${figure.yLabel} by ${figure.xLabel}`);
}

/** The key to a figure's series, by its place among them. */
export function swatch({ kind }: Figure, index: number): Markup {
  const symbol = kind === "line" ? symbolOf(index) : "square";
  const dot = Plot.dot([0], { frameAnchor: "middle", r: 5, symbol, fill: colourOf(index) });
  return draw({ width: 16, height: 16, margin: 0, marks: [dot] });
}

/** Each model's F1 for one tier, as a dot on its interval. */
export function intervalPlot(ranking: readonly LeaderboardRow[], tier: Tier): Markup {
  const data = ranking.map(({ model, f1 }) => ({ model, ...f1[tier] }));
  const models = data.map(({ model }) => model);
  const title = (row: (typeof data)[number]): string => `${row.model}: ${formatCell(row, { title: tier })}`;
  const options: Plot.PlotOptions = {
    width: 380,
    height: 52 + 20 * data.length,
    marginLeft: Math.min(190, widestLabel(models) + 14),
    marginTop: 8,
    marginBottom: 44,
    x: { label: `${tier} F1`, labelAnchor: "center", labelArrow: "none", grid: true, nice: true, ticks: 4 },
    y: { domain: models, label: null, tickSize: 0, grid: true },
    marks: [
      Plot.ruleY(data, { y: "model", x1: "low", x2: "high", stroke: colourOf(0), strokeWidth: 2 }),
      Plot.dot(data, { y: "model", x: "value", fill: colourOf(0), r: 3, title }),
    ],
  };
  return draw(options, `${tier} F1 of each model, with its 95% interval`);
}
