// A review's masthead and its views. All are in the page at once, so that all can be printed.

import { changesView } from "./changes_view.js";
import { chartsView } from "./charts_view.js";
import { button, el } from "./dom.js";
import { downloadButtons } from "./downloads.js";
import { filingView } from "./filing_view.js";
import { findingsView } from "./findings_view.js";
import { showScreen } from "./frame.js";
import { tellOfFailure } from "./notices.js";
import { addressOf, currentRoute } from "./route.js";
import { scopeView } from "./scope_view.js";
import { summaryView } from "./summary_view.js";

/** @param {Filing} filing */
function titleOf({ review, served }) {
  const company = review.particulars.find(({ label }) => label === "Company");
  return company?.text ?? served?.status.name ?? review.report.files[0].file;
}

/**
 * @param {Filing} filing
 * @param {View[]} views
 * @param {HTMLElement[]} tabs
 */
function mastheadOf(filing, views, tabs) {
  const { review, served } = filing;
  const about = review.particulars.filter(({ label }) => label === "State" || label === "Line");
  const print = () =>
    Promise.all(views.map((view) => view.complete?.())).then(() => window.print(), tellOfFailure);
  return [
    el(
      "div",
      { class: "title-row" },
      served
        ? el("a", { class: "brand", href: "#" }, "ratecheck")
        : el("span", { class: "brand" }, "ratecheck"),
      el("h1", {}, titleOf(filing)),
      el("p", { class: "about" }, about.map(({ text }) => text).join(" · ")),
      served && el("a", { class: "elsewhere", href: "#" }, "Another filing"),
    ),
    el(
      "div",
      { class: "tab-row" },
      el("nav", { "aria-label": "Views" }, tabs),
      el(
        "div",
        { class: "actions" },
        served && downloadButtons(served.status),
        button("Print", print),
      ),
    ),
  ];
}

/**
 * Shows the review at the current address, and gives what must be called when that changes.
 * @param {Filing} filing
 */
export function showReview(filing) {
  const { review, served } = filing;
  const views = [
    summaryView(filing),
    findingsView(filing),
    ...(served ? [filingView(filing, served)] : []),
    ...(review.chart_topics.length > 0 ? [chartsView(review)] : []),
    scopeView(review),
    ...(served ? [changesView(filing, served)] : []),
  ];
  const tabs = views.map(({ name, title }) => el("a", { href: addressOf({ view: name }) }, title));
  const sections = views.map(({ name, title, content }) =>
    el("section", { class: `view ${name}-view`, "aria-label": title, tabindex: -1 }, content),
  );
  showScreen(titleOf(filing), mastheadOf(filing, views, tabs), sections);

  const follow = () => {
    const route = currentRoute();
    const chosen = Math.max(
      0,
      views.findIndex(({ name }) => name === route.view),
    );
    const isAnother = !sections[chosen].classList.contains("current");
    sections.forEach((section, i) => {
      section.classList.toggle("current", i === chosen);
      tabs[i].ariaCurrent = i === chosen ? "page" : null;
    });
    if (isAnother) window.scrollTo(0, 0);
    const hasFocus = views[chosen].open?.(route) || document.activeElement === tabs[chosen];
    if (isAnother && !hasFocus) sections[chosen].focus({ preventScroll: true });
  };
  follow();
  return follow;
}
