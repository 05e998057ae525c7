// How far the review went: what it did not reach, what it set aside, and the files that it read.

import { el, listTable, remarks } from "./dom.js";
import { grouped } from "./words.js";

/**
 * @param {string} title
 * @param {Child[]} content
 */
function scopePanel(title, ...content) {
  return el("div", { class: "panel" }, el("h2", {}, title), content);
}

/**
 * @param {Review} review
 * @returns {View}
 */
export function scopeView(review) {
  const { summary, files, filing } = review.report;
  const about = [
    ...review.particulars,
    { label: "Rules", text: review.rule_tally },
    { label: "Packs of rules", text: filing.packs.join(", ") },
  ];
  const fileRows = files.map(({ file, format, bytes, sha256 }) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, file),
      el("td", {}, format),
      el("td", { class: "figure" }, grouped(bytes)),
      el("td", { class: "digest" }, sha256),
    ),
  );
  const content = el(
    "div",
    { class: "stack" },
    scopePanel(
      "Scope of the review",
      el("p", {}, `${review.opening} ${review.reach}`),
      el(
        "dl",
        { class: "particulars" },
        about.map(({ label, text }) => [el("dt", {}, label), el("dd", {}, text)]),
      ),
    ),
    summary.gaps.length > 0 && scopePanel("Not reached", remarks(summary.gaps)),
    review.set_aside.length > 0 && scopePanel("Set aside", remarks(review.set_aside)),
    scopePanel("Files", listTable(["File", "Format", ">Bytes", "SHA-256"], fileRows)),
  );
  return { name: "scope", title: "Scope", content };
}
