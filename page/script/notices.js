// The line at the foot of the window that says what has just happened, or failed.

import { button, el, fill } from "./dom.js";
import { messageOf } from "./words.js";

export const noticeBar = el("div", { role: "status", class: "notice-bar" });

/**
 * @param {string} text
 * @param {Tone} tone
 */
export function tell(text, tone = "good") {
  fill(noticeBar, el("p", { class: `bar ${tone}` }, text, button("Dismiss", clearNotice)));
}

export function clearNotice() {
  fill(noticeBar);
}

/** @param {unknown} failure */
export function tellOfFailure(failure) {
  tell(messageOf(failure), "bad");
}

/** @param {unknown} failure */
export function problemText(failure) {
  return el("p", { class: "problem", role: "alert" }, messageOf(failure));
}
