// A calculation with the filing's figures in it, and lists of figures.

import { el } from "./dom.js";
import { addressOf } from "./route.js";
import { grouped } from "./words.js";

/**
 * Leads to the figure on its page, where the whole filing is at hand.
 * @param {Filing} filing
 * @param {Mention} mention
 * @param {string} text
 */
export function figureLink({ served }, { figure, page, name, where, text: filed }, text = filed) {
  const about = { title: `${name}, ${where}`, "data-figure": figure };
  if (!served || page === null) return el("span", about, text);
  return el("a", { ...about, href: addressOf({ view: "filing", page, figure }) }, text);
}

/**
 * @param {Filing} filing
 * @param {Mentions} mentions
 * @param {number} most
 */
export function mentionTable(filing, { first, count }, most = first.length) {
  const shown = first.slice(0, most);
  const hasSeveralCoverages = new Set(shown.map(({ coverage }) => coverage)).size > 1;
  /** @param {number} i */
  const startsCoverage = (i) =>
    hasSeveralCoverages && shown[i].coverage !== "" && shown[i].coverage !== shown[i - 1]?.coverage;
  const rows = shown.map((mention, i) =>
    el(
      "tr",
      { "data-figure": mention.figure },
      el("td", { class: `figure ${mention.mark}` }, figureLink(filing, mention)),
      el(
        "td",
        {},
        startsCoverage(i) && `${shown[i].coverage}: `,
        mention.name,
        "\u2002",
        el("span", { class: "quiet place" }, mention.where),
      ),
    ),
  );
  return [
    rows.length > 0 && el("table", { class: "mentions" }, el("tbody", {}, rows)),
    count > shown.length &&
      el("p", { class: "quiet small" }, `And ${grouped(count - shown.length)} more.`),
  ];
}

/**
 * @param {Filing} filing
 * @param {Arithmetic} arithmetic
 * @param {number} [mostInputs]
 */
export function arithmeticOf(filing, { lines, inputs }, mostInputs) {
  const written = lines.map(({ name, pieces, result }) =>
    el(
      "p",
      { class: name ? "formula step" : "formula" },
      name && el("span", { class: "quiet" }, `${name}: `),
      pieces.map((piece) => (typeof piece === "string" ? piece : figureLink(filing, piece))),
      el("strong", {}, ` =\u00a0${result}`),
    ),
  );
  const [whole, ...steps] = written;
  if (steps.length === 0) return [whole, mentionTable(filing, inputs, mostInputs)];
  const summary = el("summary", {}, "Its steps and inputs");
  return [whole, el("details", { class: "steps" }, summary, steps, mentionTable(filing, inputs))];
}
