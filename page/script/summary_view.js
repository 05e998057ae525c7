// The first view: the verdict, the indications and their bridges, and the findings in brief.

import { assumptionsPanel } from "./assumptions.js";
import { bridgePanel } from "./bridge.js";
import { el, listTable, remarks } from "./dom.js";
import { severityTag } from "./finding_card.js";
import { indicationTable, leadingIndication, rangeTable } from "./indications.js";
import { addressOf } from "./route.js";
import { counted, resultName } from "./words.js";

/** Under a short table the bridge has the wider column, and beside a long one it stays in sight. */
const MOST_ROWS_ABOVE_A_BRIDGE = 5;

/** @param {Review} review */
function headlineWithoutTotal({ indications, findings, tally }) {
  const wrong = indications.filter(({ tone }) => tone === "bad").length;
  if (wrong > 0) return `The errors move ${wrong} of ${counted(indications.length, "indication")}`;
  const allHold = indications.length > 0 && indications.every(({ tone }) => tone === "good");
  if (allHold) return "Every indication holds";
  return findings.length > 0 ? tally : "No findings";
}

/** @param {Review} review */
function headlineOf(review) {
  const { rate_review: ranges, indications } = review.report;
  if (ranges.length > 0) {
    const outside = ranges.filter((range) => !range.in_range).length;
    const basis = indications.some(({ assumed }) => assumed) ? ", as assumed" : "";
    if (outside === 0) return `Every proposed change is in the permitted range${basis}`;
    return `${outside} of ${counted(ranges.length, "proposed change")} ${outside === 1 ? "is" : "are"} outside the permitted range${basis}`;
  }
  const leading = leadingIndication(review);
  if (leading === null) return headlineWithoutTotal(review);
  const { coverage, corrected, assumed } = indications[leading];
  const words = review.indications[leading];
  const subject = indications.length > 1 ? `${coverage}: the indication` : "The indication";
  if (corrected === null)
    return `${subject} ${words.verdict === "not traced" ? "was " : ""}${words.verdict}`;
  if (assumed) return `${subject} is ${words.corrected}, as assumed`;
  return `${subject} ${words.tone === "good" ? "" : "is "}${words.verdict}`;
}

/** @param {Review} review */
function keyFigures(review) {
  const leading = leadingIndication(review);
  if (leading === null) return null;
  const { coverage, assumed } = review.report.indications[leading];
  const { filed, corrected, proposed } = review.indications[leading];
  const figures = [
    [`Filed ${resultName(review)}`, filed],
    [assumed ? "As assumed" : "Corrected", corrected],
    ["Proposed", proposed],
  ];
  return el(
    "div",
    { class: "key-figures" },
    review.ranges.length > 0 && el("p", { class: "quiet" }, coverage),
    el(
      "dl",
      {},
      figures.map(
        ([label, text]) => text !== "-" && el("div", {}, el("dt", {}, label), el("dd", {}, text)),
      ),
    ),
  );
}

/** @param {Review} review */
function verdictPanel(review) {
  const isFull = review.report.summary.review === "full";
  const headline = headlineOf(review);
  return el(
    "div",
    { class: "panel verdict" },
    el(
      "div",
      {},
      el("p", { class: `opening ${isFull ? "good" : "open"}` }, review.opening),
      el("h2", {}, headline),
      el("p", { class: "quiet" }, headline !== review.tally && `${review.tally}. `, review.reach),
    ),
    keyFigures(review),
  );
}

/** @param {Review} review */
function findingsInBrief(review) {
  const rows = review.report.findings.map((finding, i) => {
    const { figure, coverage, exhibit, move, rule } = review.findings[i];
    const address = addressOf({ view: "findings", finding: finding.id });
    const elsewhere = finding.effect && finding.effect.coverage !== finding.coverage;
    return el(
      "tr",
      {},
      el("td", { class: "figure quiet" }, String(i + 1)),
      el("td", {}, severityTag(finding.severity)),
      el("td", {}, coverage),
      el(
        "td",
        {},
        el("a", { href: address }, figure.name || rule),
        el("div", { class: "quiet small" }, exhibit),
      ),
      el("td", { class: "quiet where" }, figure.where),
      el("td", { class: "figure brief" }, finding.filed_text),
      el("td", { class: "figure" }, finding.recomputed_text),
      el(
        "td",
        { class: "figure" },
        el("strong", {}, move),
        elsewhere && el("div", { class: "quiet small whose" }, `on ${finding.effect?.coverage}`),
      ),
    );
  });
  const isAmount = review.report.indications[0]?.unit === "amount";
  const effect = isAmount ? ">Effect on rate" : ">Effect, points";
  const headings = [
    ">No.",
    "Severity",
    "Coverage",
    "Figure",
    "Where",
    ">Filed",
    ">Recomputed",
    effect,
  ];
  return el(
    "div",
    { class: "panel" },
    el("h2", {}, "Findings, by what they move"),
    listTable(headings, rows, "in-brief"),
  );
}

/**
 * @param {Filing} filing
 * @returns {View}
 */
export function summaryView(filing) {
  const { review, served } = filing;
  const hasRanges = review.ranges.length > 0;
  // The count of answers would go stale as they are typed. The Findings view has it.
  const notices = review.notices.filter((notice) => !served || !notice.startsWith("Answers:"));
  const indications = el(
    "div",
    { class: "panel" },
    el("h2", {}, hasRanges ? "Permitted ranges" : "Indications"),
    hasRanges ? rangeTable(review) : indicationTable(filing),
    remarks(review.caveats),
  );
  const bridge = bridgePanel(review);
  const isShort = review.indications.length <= MOST_ROWS_ABOVE_A_BRIDGE;
  const content = el(
    "div",
    { class: "stack" },
    verdictPanel(review),
    review.indications.length > 0 &&
      el(
        "div",
        { class: "beside" },
        el("div", { class: "stack" }, indications, isShort && bridge),
        el(
          "div",
          { class: "stack" },
          served && assumptionsPanel(review, served),
          !isShort && bridge,
        ),
      ),
    notices.length > 0 &&
      el("div", { class: "panel" }, el("h2", {}, "This review rests on"), remarks(notices)),
    review.findings.length > 0 && findingsInBrief(review),
  );
  return { name: "summary", title: "Summary", content };
}
