// Answers go to the server as they are typed, so closing the tab loses none.

import { button, el, field, fill } from "./dom.js";
import { download } from "./downloads.js";
import { tellOfFailure } from "./notices.js";
import { server } from "./server.js";
import { counted, messageOf } from "./words.js";

/** As much as a workbook's cell holds. */
const LONGEST_ANSWER = 32767;

/**
 * @typedef {object} TypedAnswer
 * @property {number} filing
 * @property {string} finding
 * @property {string} text
 * @property {number} time
 * @property {HTMLElement} state Where its saving is reported.
 */

/** @type {Map<string, TypedAnswer>} */
const unsentAnswers = new Map();
let answersInFlight = Promise.resolve();
let keystrokes = 0;
/** @type {FilingStatus | null} */
let answeredFiling = null;

export const answerBar = el("div", { role: "status" });

/**
 * Warns of this filing's answers that no workbook has yet.
 * @param {FilingStatus | null} status
 */
export function watchAnswersOf(status) {
  const isSame =
    status?.id === answeredFiling?.id && status?.undownloaded === answeredFiling?.undownloaded;
  answeredFiling = status;
  if (isSame) return;
  fill(
    answerBar,
    status &&
      status.undownloaded > 0 &&
      el(
        "p",
        { class: "bar open" },
        `${counted(status.undownloaded, "answer")} not yet downloaded. Answers are kept only while ratecheck runs.`,
        button("Download the workbook", () => download(status, "findings.xlsx")),
      ),
  );
}

/** @param {FilingStatus} status */
export function noteAnswersOf(status) {
  if (status.id === answeredFiling?.id) watchAnswersOf(status);
}

async function sendUnsentAnswers() {
  for (const [key, typed] of [...unsentAnswers]) {
    try {
      noteAnswersOf(
        await server.answer(typed.filing, typed.finding, typed.text, typed.time, false),
      );
    } catch (failure) {
      fill(typed.state, el("span", { class: "bad" }, `Not saved. ${messageOf(failure)}`));
      throw failure;
    }
    if (unsentAnswers.get(key) !== typed) continue;
    unsentAnswers.delete(key);
    fill(typed.state, typed.text.trim() && "Saved");
  }
}

/** Settles once the server has all that was typed. */
export function answersSaved() {
  answersInFlight = answersInFlight.then(sendUnsentAnswers, sendUnsentAnswers);
  return answersInFlight;
}

/**
 * Asks again if an answer was typed meanwhile, since a redrawn box would lack it.
 * @template T
 * @param {() => Promise<T>} ask
 * @returns {Promise<T>}
 */
export async function withAllAnswers(ask) {
  for (;;) {
    const before = keystrokes;
    await answersSaved().catch(tellOfFailure);
    const reply = await ask();
    if (keystrokes === before) return reply;
  }
}

export function guardAnswers() {
  window.addEventListener("beforeunload", (event) => {
    if (unsentAnswers.size > 0 || (answeredFiling?.undownloaded ?? 0) > 0) event.preventDefault();
  });
  window.addEventListener("pagehide", () => {
    for (const { filing, finding, text, time } of unsentAnswers.values()) {
      server.answer(filing, finding, text, time, true);
    }
  });
}

/**
 * @param {number} filing
 * @param {Finding} finding
 * @param {(text: string) => void} onTyped
 */
export function answerBox(filing, finding, onTyped) {
  const key = `${filing} ${finding.id}`;
  const box = el("textarea", { rows: 2, maxlength: LONGEST_ANSWER, spellcheck: "false" });
  box.value =
    unsentAnswers.get(key)?.text ?? (finding.status === "accepted" ? (finding.answer ?? "") : "");
  const state = el("p", { class: "saving" });
  box.addEventListener("input", () => {
    keystrokes += 1;
    unsentAnswers.set(key, {
      filing,
      finding: finding.id,
      text: box.value,
      time: Date.now(),
      state,
    });
    fill(state, "Saving");
    onTyped(box.value);
    answersSaved().catch(tellOfFailure);
  });
  return el("div", { class: "answer-box" }, field("Filer's answer", box), state);
}
