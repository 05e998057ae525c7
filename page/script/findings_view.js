// Every finding with its evidence, the gravest first.

import { answersSaved } from "./answers.js";
import { el, fill, listTable } from "./dom.js";
import { chooser } from "./drop_zone.js";
import { findingCard } from "./finding_card.js";
import { tell, tellOfFailure } from "./notices.js";
import { server } from "./server.js";
import { counted } from "./words.js";

/** @param {ServedFiling} served */
function answerLoader({ status, refresh }) {
  return chooser(
    "Load answers from a workbook",
    { accept: ".xlsx,.xls,.ods" },
    async ([chosen]) => {
      if (!chosen) return;
      try {
        await answersSaved();
        const count = await server.loadAnswers(status.id, chosen.file);
        await refresh();
        tell(`Loaded ${counted(count, "answer")} from ${chosen.path}.`);
      } catch (failure) {
        tellOfFailure(failure);
      }
    },
  );
}

/** @param {Filed} report */
function earlierAnswers({ unmatched_answers: answers }) {
  const rows = answers.map(({ coverage, finding, answer }) =>
    el(
      "tr",
      {},
      el("td", {}, coverage),
      el("td", {}, finding),
      el("td", { class: "typed" }, answer),
    ),
  );
  return (
    rows.length > 0 &&
    el(
      "div",
      { class: "panel" },
      el("h2", {}, "Answers to findings that are no longer raised"),
      listTable(["Coverage", "Finding", "Answer"], rows),
    )
  );
}

/**
 * @param {Filing} filing
 * @returns {View}
 */
export function findingsView(filing) {
  const { review, served } = filing;
  const { findings } = review.report;
  const tally = el("p", { class: "quiet" });
  const showTally = () => {
    const answered = cards.filter((card) => card.isAnswered()).length;
    fill(tally, `${review.tally}. `, answered > 0 && `${answered} answered.`);
  };
  const cards = findings.map((_, i) => findingCard(filing, i, showTally));
  showTally();

  // One after another, so that the first are seen first and the server stays free for the user.
  const complete = async () => {
    for (const card of cards) {
      if (content.isConnected) await card.load();
    }
  };
  const content = el(
    "div",
    { class: "stack" },
    el(
      "div",
      { class: "view-head" },
      el("h2", {}, "Findings"),
      tally,
      el("div", { class: "actions" }, served && answerLoader(served)),
    ),
    cards.length > 0
      ? cards.map((card) => card.element)
      : el(
          "p",
          { class: "panel" },
          "Nothing was found to object to. Scope says what was checked, and what was not.",
        ),
    earlierAnswers(review.report),
  );
  setTimeout(complete);
  return {
    name: "findings",
    title: `Findings (${findings.length})`,
    content,
    complete,
    open(route) {
      const card = cards[findings.findIndex(({ id }) => id === route.finding)];
      card?.load();
      card?.element.focus({ preventScroll: true });
      card?.element.scrollIntoView();
      return card !== undefined;
    },
  };
}
