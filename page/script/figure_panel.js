// Beside the filing: what the chosen figure was worked from, and what it feeds.

import { arithmeticOf, mentionTable } from "./arithmetic.js";
import { el, fill } from "./dom.js";
import { severityTag } from "./finding_card.js";
import { problemText } from "./notices.js";
import { addressOf } from "./route.js";
import { server } from "./server.js";

const MARK_VERDICTS = {
  agrees: "✓ Recomputed or tied, and agrees",
  disputed: "✗ In a finding",
  unchecked: "Not checked",
};

/**
 * @param {Filed} report
 * @param {string} id
 */
function findingLink({ findings }, id) {
  const index = findings.findIndex((finding) => finding.id === id);
  const link = el(
    "a",
    { href: addressOf({ view: "findings", finding: id }) },
    `Finding ${index + 1}`,
  );
  return index >= 0 && el("p", { class: "tags" }, severityTag(findings[index].severity), link);
}

/**
 * @param {Filing} filing
 * @param {Lineage} lineage
 */
function wayUp(filing, { figure, way_up: steps }) {
  const isIndication = filing.review.indications.some((one) => one.figure.figure === figure.figure);
  if (steps.length > 0) return mentionTable(filing, { first: steps, count: steps.length });
  return el(
    "p",
    { class: "quiet" },
    isIndication ? "This is an indication." : "No indication was found to rest on it.",
  );
}

/**
 * @param {Filing} filing
 * @param {Lineage} lineage
 */
function lineageOf(filing, lineage) {
  const { figure, exhibit, corrected, arithmetic, feeds } = lineage;
  const tone = { agrees: "good", disputed: "bad", unchecked: "quiet" }[figure.mark];
  return [
    el("h2", { tabindex: -1 }, el("span", { class: "chosen" }, figure.text), " ", figure.name),
    el(
      "p",
      { class: "quiet" },
      [figure.coverage, exhibit, figure.where].filter(Boolean).join(" · "),
    ),
    el("p", {}, el("strong", { class: tone }, MARK_VERDICTS[figure.mark])),
    lineage.findings.map((id) => findingLink(filing.review.report, id)),
    corrected !== null &&
      corrected !== figure.text &&
      el(
        "p",
        {},
        filing.review.report.assumptions.length > 0
          ? "As corrected and assumed: "
          : "As corrected: ",
        el("strong", {}, corrected),
      ),
    el("h3", {}, "Worked from"),
    el("p", {}, lineage.source),
    arithmetic && arithmeticOf(filing, arithmetic),
    el("h3", {}, "Feeds"),
    feeds.count > 0
      ? mentionTable(filing, feeds)
      : el("p", { class: "quiet" }, "No other figure was found to use it."),
    el("h3", {}, "On to the indication"),
    wayUp(filing, lineage),
  ];
}

/**
 * @param {Filing} filing
 * @param {ServedFiling} served
 */
export function figurePanel(filing, served) {
  const element = el(
    "div",
    { class: "panel lineage", tabindex: 0, role: "group", "aria-label": "The chosen figure" },
    el("h2", {}, "Choose a figure"),
    el(
      "p",
      { class: "quiet" },
      "Click any figure on the page to see what it was worked from and what it feeds, up to the indication.",
    ),
    el(
      "p",
      { class: "quiet" },
      "With the keyboard, Tab to the page's figures, move with the arrow keys, and press Enter.",
    ),
  );
  /** @type {number | string | undefined} */
  let chosen;

  /** @param {number | string} figure Its id, or the text of one that the review made nothing of. */
  const show = async (figure) => {
    if (figure === chosen) return;
    chosen = figure;
    const content =
      typeof figure === "number"
        ? await server
            .lineage(served.status.id, figure)
            .then((lineage) => lineageOf(filing, lineage), problemText)
        : [
            el("h2", {}, el("span", { class: "chosen" }, figure)),
            el(
              "p",
              { class: "quiet" },
              "Not checked. It is a label, or no table was made out around it, so nothing is known of where it comes from.",
            ),
          ];
    if (figure !== chosen) return;
    // A link that was followed here is about to go, and the focus must not go with it.
    const hadFocus = element.contains(document.activeElement);
    fill(element, content).scrollTo(0, 0);
    if (hadFocus) element.querySelector("h2")?.focus();
  };
  return { element, show };
}
