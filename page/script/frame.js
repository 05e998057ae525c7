// What every screen has: the masthead, the main part and the bars at the foot.

import { answerBar } from "./answers.js";
import { el, fill } from "./dom.js";
import { noticeBar } from "./notices.js";

const mastheadPart = el("header", { class: "masthead" });
const mainPart = el("main");

export function buildFrame() {
  const bars = el("aside", { class: "bars", "aria-label": "Notices" }, noticeBar, answerBar);
  document.body.append(mastheadPart, mainPart, bars);
}

/**
 * @param {string} title
 * @param {Child} masthead
 * @param {Child} content
 */
export function showScreen(title, masthead, content) {
  document.title = `${title} - ratecheck`;
  fill(mastheadPart, masthead);
  fill(mainPart, content);
}

/**
 * A screen of one narrow column, for when no review is shown.
 * @param {string} title
 * @param {Child[]} content
 */
export function showPlainScreen(title, ...content) {
  const heading = el("h1", { tabindex: -1 }, title);
  const brand = el(
    "div",
    { class: "title-row" },
    el("a", { class: "brand", href: "#" }, "ratecheck"),
  );
  showScreen(title, brand, el("div", { class: "column" }, heading, content));
  heading.focus();
}
