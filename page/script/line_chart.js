// One chart of a trend or a triangle.

import { el, svg } from "./dom.js";
import { grouped } from "./words.js";

const CHART_SIZE = { width: 560, height: 230 };
const CHART_AREA = { left: 58, right: 548, top: 10, bottom: 204 };
const MOST_AXIS_LABELS = 7;
const FIT_COLOURS = 6;

/**
 * Round values that span the chart's.
 * @param {Chart} chart
 */
function ticksOf({ lines, floor, ceiling }) {
  const values = lines.flatMap((line) => line.values).filter((value) => value !== null);
  const low = values.reduce((least, value) => Math.min(least, value), floor);
  const high = ceiling || values.reduce((most, value) => Math.max(most, value), low);
  const rough = (high - low || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((times) => times * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first) + 1;
  const decimals = Math.max(0, -Math.floor(Math.log10(step)));
  return Array.from({ length: count }, (_, i) => ({
    value: (first + i) * step,
    text: grouped((first + i) * step, decimals),
  }));
}

/**
 * The class that colours each line.
 * @param {ChartLine[]} lines
 */
function looksOf(lines) {
  let fits = 0;
  return lines.map(
    ({ look }) => `line-${look}${look === "fit" ? ` fit-${fits++ % FIT_COLOURS}` : ""}`,
  );
}

/** @param {Chart} chart */
export function lineChart(chart) {
  const { left, right, top, bottom } = CHART_AREA;
  const ticks = ticksOf(chart);
  const [low, high] = [ticks[0].value, ticks[ticks.length - 1].value];
  /** @param {number} i */
  const x = (i) => left + ((i + 0.5) / chart.labels.length) * (right - left);
  /** @param {number} value */
  const y = (value) => bottom - ((value - low) / (high - low)) * (bottom - top);
  const looks = looksOf(chart.lines);
  const lines = chart.lines.map(({ name, look, values }, n) => {
    const points = values.flatMap((value, i) => (value === null ? [] : [{ x: x(i), y: y(value) }]));
    const hasDots = look === "data" || look === "points" || points.length === 1;
    return svg(
      "g",
      { class: looks[n] },
      svg("title", {}, name),
      look !== "points" &&
        svg("polyline", { points: points.map((point) => `${point.x},${point.y}`).join(" ") }),
      hasDots && points.map((point) => svg("circle", { cx: point.x, cy: point.y, r: 2.4 })),
    );
  });
  const every = Math.ceil(chart.labels.length / MOST_AXIS_LABELS);
  const drawing = svg(
    "svg",
    {
      viewBox: `0 0 ${CHART_SIZE.width} ${CHART_SIZE.height}`,
      role: "img",
      "aria-label": chart.title,
    },
    ticks.map(({ value, text }) => [
      svg("line", { x1: left, x2: right, y1: y(value), y2: y(value) }),
      svg("text", { x: left - 6, y: y(value) + 4, "text-anchor": "end" }, text),
    ]),
    chart.labels.map(
      (label, i) =>
        i % every === 0 && svg("text", { x: x(i), y: bottom + 17, "text-anchor": "middle" }, label),
    ),
    lines,
  );
  const key = chart.lines.map(
    ({ name, look }, n) =>
      look !== "points" && el("span", {}, el("span", { class: `stroke ${looks[n]}` }), name),
  );
  return [drawing, el("p", { class: "key" }, key)];
}
