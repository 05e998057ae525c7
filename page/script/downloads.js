// The workbook, the letter and the other outputs, saved as files.

import { answersSaved, noteAnswersOf } from "./answers.js";
import { button, el } from "./dom.js";
import { clearNotice, tell, tellOfFailure } from "./notices.js";
import { server } from "./server.js";

const LONGEST_FILE_STEM = 60;
/** A browser needs the address only until it has begun to save. */
const SAVING_TIME_MS = 60_000;

/**
 * @param {FilingStatus} status
 * @param {string} name
 */
export async function download(status, name) {
  const stem = status.name
    .split(", ")[0]
    .replace(/\.\w+$/, "")
    .slice(0, LONGEST_FILE_STEM);
  tell("Preparing the download");
  try {
    await answersSaved();
    const href = URL.createObjectURL(await server.download(status.id, name));
    el("a", { href, download: `${stem}-${name}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME_MS);
    clearNotice();
    noteAnswersOf(await server.status(status.id));
  } catch (failure) {
    tellOfFailure(failure);
  }
}

/** @param {FilingStatus} status */
export function downloadButtons(status) {
  const outputs = [
    ["Workbook", "findings.xlsx"],
    ["Objection letter", "letter.md"],
    ["Report", "report.html"],
    ["JSON", "report.json"],
  ];
  return el(
    "div",
    { class: "actions", role: "group", "aria-label": "Download" },
    el("span", { class: "quiet", "aria-hidden": "true" }, "Download"),
    outputs.map(([label, name]) => button(label, () => download(status, name))),
  );
}
