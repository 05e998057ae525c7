// One finding: the objection, its arithmetic and its answer, beside the page that shows it.

import { answerBox } from "./answers.js";
import { arithmeticOf } from "./arithmetic.js";
import { el, fill, remarks } from "./dom.js";
import { evidencePane } from "./evidence.js";
import { capitalized, counted } from "./words.js";

const MOST_INPUTS_BESIDE_A_FINDING = 6;
const SINCE_BASELINE = {
  new: "New since the baseline",
  changed: "Changed since the baseline",
  unchanged: "In the baseline",
};

/** @param {Severity} severity */
export function severityTag(severity) {
  return el("span", { class: `tag ${severity}` }, capitalized(severity));
}

/**
 * @param {Filing} filing
 * @param {FindingWords} words
 */
function workingOf(filing, { sides }) {
  const worked = sides.filter(({ inputs }) => inputs.count > 0);
  const title = worked.some(({ lines }) => lines.length > 0) ? "Arithmetic" : "Compared with";
  return (
    worked.length > 0 && [
      el("h4", {}, title),
      worked.map((side) => arithmeticOf(filing, side, MOST_INPUTS_BESIDE_A_FINDING)),
    ]
  );
}

/**
 * @param {Finding} finding
 * @param {FindingWords} words
 */
function backgroundOf({ consequences, rule: id }, { rule, why, cite }) {
  const others = counted(consequences.length, "other check");
  return [
    consequences.length > 0 &&
      el(
        "details",
        {},
        el(
          "summary",
          {},
          `${others} ${consequences.length === 1 ? "fails" : "fail"} because of it`,
        ),
        remarks(consequences),
      ),
    el(
      "details",
      {},
      el("summary", {}, `Rule: ${rule}`, cite && ` (${cite})`),
      el("p", {}, why, " ", el("span", { class: "quiet" }, id)),
    ),
  ];
}

/**
 * @param {Filing} filing
 * @param {Finding} finding
 * @param {() => void} onAnswered
 */
function answerOf({ served }, finding, onAnswered) {
  const isReopened = finding.status === "reopened";
  const tag = el("span");
  const written = el("div", { class: served && "print-only" });
  let answer = "";
  /** @param {string} text */
  const show = (text) => {
    answer = text.trim();
    const reopened = isReopened && el("span", { class: "tag warning" }, "Reopened");
    fill(tag, answer ? el("span", { class: "tag answered" }, "Answered") : reopened);
    fill(written, answer && [el("h4", {}, "Filer's answer"), el("p", { class: "typed" }, answer)]);
  };
  show(finding.status === "accepted" ? (finding.answer ?? "") : "");
  const parts = [
    isReopened && [
      el("h4", {}, "Answer to earlier figures"),
      el("p", { class: "typed" }, finding.answer),
    ],
    written,
    served &&
      answerBox(served.status.id, finding, (text) => {
        show(text);
        onAnswered();
      }),
  ];
  return { tag, parts, isAnswered: () => answer !== "" };
}

/**
 * Pointing at a figure in the arithmetic picks it out on the page.
 * @param {HTMLElement} card
 */
function linkFiguresToMarks(card) {
  for (const type of ["mouseover", "focusin"]) {
    card.addEventListener(type, ({ target }) => {
      const figure =
        target instanceof Element && target.closest("[data-figure]")?.getAttribute("data-figure");
      for (const other of card.querySelectorAll("[data-figure]")) {
        other.classList.toggle("pointed", other.getAttribute("data-figure") === figure);
      }
    });
  }
}

/**
 * @param {Filing} filing
 * @param {number} index
 * @param {() => void} onAnswered
 */
export function findingCard(filing, index, onAnswered) {
  const finding = filing.review.report.findings[index];
  const words = filing.review.findings[index];
  const answer = answerOf(filing, finding, onAnswered);
  const evidence = evidencePane(filing, index);
  const subject = words.figure.name || words.rule;
  const title = finding.coverage
    ? `${finding.coverage}: ${subject}`
    : [subject, words.coverage].filter(Boolean).join(", in ");
  const element = el(
    "article",
    { class: "panel finding", tabindex: -1, "data-finding": finding.id },
    el(
      "div",
      { class: "objection" },
      el(
        "p",
        { class: "tags" },
        severityTag(finding.severity),
        answer.tag,
        finding.baseline && el("span", { class: "tag note" }, SINCE_BASELINE[finding.baseline]),
        el("span", { class: "quiet" }, words.figure.where),
      ),
      el("h3", {}, `${index + 1}. ${title}`),
      el(
        "p",
        { class: "message" },
        words.problem,
        words.fix && ` ${words.fix}`,
        words.effect && [" ", el("strong", {}, words.effect)],
      ),
      workingOf(filing, words),
      backgroundOf(finding, words),
      answer.parts,
    ),
    evidence.element,
  );
  linkFiguresToMarks(element);
  return { element, load: evidence.load, isAnswered: answer.isAnswered };
}
