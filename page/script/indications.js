// The table of indications, or of permitted ranges, each row with a small plot.

import { figureLink } from "./arithmetic.js";
import { el, listTable, place } from "./dom.js";
import { capitalized } from "./words.js";

/**
 * The one that speaks for the filing: its last total, or its only one.
 * @param {Review} review
 */
export function leadingIndication({ report: { indications } }) {
  const total = indications.findLastIndex((indication) => indication.total);
  if (total >= 0) return total;
  return indications.length === 1 ? 0 : null;
}

/**
 * Gives each value's share of the way along an axis that holds them all, and zero.
 * @param {(number | null)[]} values
 * @returns {(value: number) => number}
 */
export function axisThrough(values) {
  const known = values.filter((value) => value !== null);
  const low = Math.min(0, ...known);
  const span = Math.max(0, ...known) - low || 1;
  return (value) => (value - low) / span;
}

/**
 * @param {(value: number) => number} axis
 * @param {number} from
 * @param {number} to
 * @param {string} kind
 */
export function plotBar(axis, from, to, kind) {
  const shares = { left: axis(Math.min(from, to)), width: Math.abs(axis(to) - axis(from)) };
  return place(el("span", { class: `plot-bar ${kind}` }), shares);
}

/**
 * @param {(value: number) => number} axis
 * @param {Child[]} shapes
 */
export function plotCell(axis, ...shapes) {
  const zero = place(el("span", { class: "plot-zero" }), { left: axis(0) });
  return el("td", { class: "plot" }, el("div", { "aria-hidden": "true" }, zero, shapes));
}

/**
 * @param {(value: number) => number} axis
 * @param {number | null} value
 * @param {string} kind
 */
function plotPoint(axis, value, kind) {
  return (
    value !== null && place(el("span", { class: `plot-point ${kind}` }), { left: axis(value) })
  );
}

/** @param {[string, string][]} entries The look and the name of each. */
function plotKey(entries) {
  const items = entries.map(([look, name]) => el("span", {}, el("span", { class: look }), name));
  return el("p", { class: "key plot-key", "aria-hidden": "true" }, items);
}

/** @param {Filing} filing */
export function indicationTable(filing) {
  const { indications } = filing.review.report;
  const axis = axisThrough(indications.flatMap((one) => [one.filed, one.corrected, one.proposed]));
  const rows = indications.map((one, i) => {
    const words = filing.review.indications[i];
    return el(
      "tr",
      { class: one.total && "total" },
      el("th", { scope: "row" }, one.coverage),
      el("td", { class: "figure" }, figureLink(filing, words.figure, words.filed)),
      el("td", { class: "figure" }, words.corrected),
      el("td", { class: "figure" }, words.proposed),
      el("td", { class: `standing ${words.tone}` }, capitalized(words.verdict)),
      plotCell(
        axis,
        one.corrected !== null && plotBar(axis, one.filed, one.corrected, "move"),
        plotPoint(axis, one.proposed, "proposed"),
        plotPoint(axis, one.filed, "filed"),
        plotPoint(axis, one.corrected, "corrected"),
      ),
    );
  });
  return [
    listTable(
      ["Coverage", ">Filed", ">Corrected", ">Proposed", "Verdict", "To scale"],
      rows,
      "indications",
    ),
    plotKey([
      ["plot-point filed", "Filed"],
      ["plot-point corrected", "Corrected"],
      ["plot-point proposed", "Proposed"],
    ]),
  ];
}

/** @param {Review} review */
export function rangeTable(review) {
  const ranges = review.report.rate_review;
  const axis = axisThrough(ranges.flatMap((range) => [range.min, range.max, range.proposed]));
  const rows = ranges.map((range, i) => {
    const words = review.ranges[i];
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, range.coverage),
      [words.proposed, words.filed, words.corrected].map((text) =>
        el("td", { class: "figure" }, text),
      ),
      el(
        "td",
        { class: `standing ${range.in_range ? "good" : "bad"}` },
        capitalized(words.verdict),
      ),
      plotCell(
        axis,
        plotBar(axis, range.min, range.max, "range"),
        plotPoint(axis, range.proposed, "proposed"),
      ),
    );
  });
  return [
    listTable(
      ["Coverage", ">Proposed", ">Filed range", ">Corrected range", "Verdict", "To scale"],
      rows,
      "indications ranges",
    ),
    plotKey([
      ["plot-bar range", "Corrected range"],
      ["plot-point proposed", "Proposed"],
    ]),
  ];
}
