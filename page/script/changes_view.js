// A resubmission against the submission before it, and a place to drop the next.

import { figureLink } from "./arithmetic.js";
import { button, el, fill, listTable, remarks } from "./dom.js";
import { download } from "./downloads.js";
import { severityTag } from "./finding_card.js";
import { problemText } from "./notices.js";
import { addressOf } from "./route.js";
import { server } from "./server.js";
import { uploader } from "./upload.js";
import { capitalized, grouped, resultName } from "./words.js";

/**
 * @param {Review} review
 * @param {Changes["indications"]} indications
 */
function indicationChanges(review, indications) {
  const rows = indications.map(({ coverage, before, after }) => {
    const cells = /** @type {const} */ (["filed", "corrected", "proposed"]).map((basis) => {
      const [old, now] = [before?.[basis] ?? "-", after?.[basis] ?? "-"];
      return el(
        "td",
        { class: "figure" },
        old === now ? now : [el("span", { class: "quiet" }, `${old} → `), el("strong", {}, now)],
      );
    });
    return el("tr", {}, el("th", { scope: "row" }, coverage), cells);
  });
  const title = `${capitalized(resultName(review))}, before and after`;
  return (
    rows.length > 0 &&
    el(
      "div",
      { class: "panel" },
      el("h2", {}, title),
      listTable(["Coverage", ">Filed", ">Corrected", ">Proposed"], rows, "narrow"),
    )
  );
}

/** @param {FindingChange} change */
function findingChange({ id, status, severity, coverage, problem, was }) {
  const isRaised = status !== "resolved" && status !== "unchecked";
  return el(
    "li",
    {},
    severityTag(severity),
    el(
      "p",
      {},
      coverage && el("strong", {}, `${coverage}. `),
      `${problem} `,
      was && el("span", { class: "quiet" }, `It was: ${was} `),
      isRaised && el("a", { href: addressOf({ view: "findings", finding: id }) }, "See its page"),
    ),
  );
}

/** @param {FindingChange[]} findings */
function findingChanges(findings) {
  return [...new Set(findings.map(({ heading }) => heading))].map((heading) => {
    const own = findings.filter((finding) => finding.heading === heading);
    return el(
      "div",
      { class: "panel" },
      el("h2", {}, `${heading} (${own.length})`),
      el("ul", { class: "changed" }, own.map(findingChange)),
    );
  });
}

/**
 * @param {Filing} filing
 * @param {Changes} changes
 */
function figureChanges(filing, { figures, figures_changed: count }) {
  const rows = figures.map(({ exhibit, before, after }) =>
    el(
      "tr",
      {},
      [exhibit, after.coverage, after.name].map((text) => el("td", {}, text)),
      el("td", { class: "quiet" }, after.where),
      el("td", { class: "figure" }, before),
      el("td", { class: "figure" }, figureLink(filing, after)),
    ),
  );
  return (
    count > 0 &&
    el(
      "div",
      { class: "panel" },
      el("h2", {}, `Changed figures (${grouped(count)})`),
      listTable(["Exhibit", "Coverage", "Figure", "Where", ">Before", ">After"], rows),
      count > rows.length &&
        el(
          "p",
          { class: "quiet" },
          `And ${grouped(count - rows.length)} more, which the comparison workbook lists.`,
        ),
    )
  );
}

/**
 * @param {Filing} filing
 * @param {FilingStatus} status
 * @param {Changes} changes
 */
function comparison(filing, status, changes) {
  const save = button("Download the comparison", () => download(status, "changes.xlsx"));
  return [
    el(
      "div",
      { class: "panel" },
      el("div", { class: "panel-head" }, el("h2", {}, `What changed in ${status.name}`), save),
      el("p", {}, changes.tally),
      remarks(changes.notices),
    ),
    indicationChanges(filing.review, changes.indications),
    findingChanges(changes.findings),
    figureChanges(filing, changes),
  ];
}

/**
 * @param {Filing} filing
 * @param {ServedFiling} served
 * @returns {View}
 */
export function changesView(filing, { status }) {
  const compared = el("div", { class: "stack" });
  const loading =
    status.is_resubmission &&
    server.changes(status.id).then(
      (changes) => fill(compared, comparison(filing, status, changes)),
      (failure) => fill(compared, problemText(failure)),
    );
  const next = el(
    "div",
    { class: "column screen-only" },
    el("h2", {}, "Compare a resubmission"),
    el(
      "p",
      { class: "lead" },
      "See what changed and which findings it resolved. Your answers and assumptions go with it.",
    ),
    uploader("Drop the resubmission here", status.id),
  );
  const content = el(
    "div",
    { class: status.is_resubmission ? "stack" : "stack screen-only" },
    compared,
    next,
  );
  return {
    name: "changes",
    title: status.is_resubmission ? "Changes" : "Resubmission",
    content,
    complete: async () => loading,
  };
}
