// The steps from a filed indication to the corrected one.

import { el } from "./dom.js";
import { axisThrough, leadingIndication, plotBar, plotCell } from "./indications.js";
import { addressOf } from "./route.js";
import { resultName } from "./words.js";

/**
 * @param {Review} review
 * @param {number} index
 */
function bridgeTable(review, index) {
  const { coverage, filed, bridge, assumed } = review.report.indications[index];
  const words = review.indications[index];
  const levels = [filed];
  for (const { change } of bridge) levels.push(levels[levels.length - 1] + change);
  const axis = axisThrough(levels);
  /** @type {(label: Child, text: string, bar: HTMLElement, isEnd: boolean) => HTMLElement} */
  const row = (label, text, bar, isEnd) =>
    el(
      "tr",
      { class: isEnd && "total" },
      el("th", { scope: "row" }, label),
      el("td", { class: "figure" }, text),
      plotCell(axis, bar),
    );
  const steps = bridge.map(({ finding, text }, i) =>
    row(
      finding ? el("a", { href: addressOf({ view: "findings", finding }) }, text) : text,
      words.moves[i],
      plotBar(axis, levels[i], levels[i + 1], finding ? "correction" : "assumption"),
      false,
    ),
  );
  const end = plotBar(axis, 0, levels[levels.length - 1], "corrected");
  return el(
    "table",
    { class: "list bridge" },
    el("caption", {}, coverage),
    el(
      "tbody",
      {},
      row(`Filed ${resultName(review)}`, words.filed, plotBar(axis, 0, filed, "filed"), true),
      steps,
      row(assumed ? "As assumed" : `Corrected ${resultName(review)}`, words.corrected, end, true),
    ),
  );
}

/**
 * One is shown at a time, and all are printed.
 * @param {Review} review
 */
export function bridgePanel(review) {
  const { indications } = review.report;
  const moved = [...indications.keys()].filter((i) => indications[i].bridge.length > 0);
  if (moved.length === 0) return null;
  const tables = moved.map((i) => bridgeTable(review, i));
  const choice = el(
    "select",
    { "aria-label": "Coverage of the bridge" },
    moved.map((i) => el("option", {}, indications[i].coverage)),
  );
  choice.selectedIndex = Math.max(0, moved.indexOf(leadingIndication(review) ?? -1));
  const show = () =>
    tables.forEach((table, i) => table.classList.toggle("print-only", i !== choice.selectedIndex));
  choice.addEventListener("change", show);
  show();
  return el(
    "div",
    { class: "panel bridges" },
    el("div", { class: "panel-head" }, el("h2", {}, "Bridge"), choice),
    tables,
  );
}
