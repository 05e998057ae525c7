// The filing's own page beside a finding, with the disputed figure and its inputs marked.

import { button, el, fill } from "./dom.js";
import { problemText } from "./notices.js";
import { pagePicture } from "./page_picture.js";
import { pageTable, rowsAround } from "./page_table.js";
import { addressOf } from "./route.js";
import { counted, pageName } from "./words.js";

const ROLE_NAMES = {
  disputed: "Disputed",
  against: "Input or comparison",
  consequence: "Follows from it",
};

/**
 * Brings a mark into view within its pane, once the pane has a size. The window stays where it is.
 * @param {HTMLElement} pane
 * @param {Element | null} mark
 */
export function scrollPaneTo(pane, mark) {
  if (!mark) return;
  const observer = new ResizeObserver(() => {
    if (pane.clientHeight === 0) return;
    observer.disconnect();
    const outer = pane.getBoundingClientRect();
    const inner = mark.getBoundingClientRect();
    // A figure that can be seen stays put, and so do the headings above it.
    const margin = 2 * inner.height;
    if (inner.top < outer.top || inner.bottom + margin > outer.bottom)
      pane.scrollTop += inner.top - outer.top - outer.height / 2;
    if (inner.left < outer.left || inner.right + margin > outer.right)
      pane.scrollLeft += inner.left - outer.left - outer.width / 2;
  });
  observer.observe(pane);
}

/**
 * @param {FiledPage} page
 * @param {Evidence} evidence
 * @param {string} name
 */
function markedPage(page, { marks }, name) {
  const roles = new Map(marks.map(({ figure, role }) => [figure, role]));
  /** @param {Spot} spot */
  const markedIn = (spot) => spot.figures.find((figure) => roles.has(figure));
  /** @type {SpotMaker} */
  const mark = (spot) => {
    const figure = markedIn(spot);
    const role = figure === undefined ? undefined : roles.get(figure);
    if (figure === undefined || role === undefined) return null;
    return el("mark", {
      class: `spot role-${role}`,
      title: `${ROLE_NAMES[role]}: ${spot.text || "blank"}`,
      "data-figure": figure,
    });
  };
  if (page.picture) return pagePicture(page, name, mark, page.print);
  return pageTable(
    page,
    mark,
    rowsAround(page, (spot) => markedIn(spot) !== undefined),
  );
}

/**
 * @param {Filing} filing
 * @param {number} index The finding's.
 */
export function evidencePane({ review, pages, served }, index) {
  const { evidence: all } = review.findings[index];
  const evidence = all.filter(({ page }) => pages.has(page));
  const pane = el("div", {
    class: "pane",
    tabindex: 0,
    role: "group",
    "aria-label": `The page for finding ${index + 1}`,
  });
  const key = el("p", { class: "key" });
  const choice = el(
    "select",
    { "aria-label": `Pages for finding ${index + 1}` },
    evidence.map(({ page }) => el("option", {}, pageName(review, page))),
  );
  const inFiling = el("a", { class: "screen-only" }, "Open in the filing");
  const caption = el("strong", { class: evidence.length > 1 && "print-only" });

  const show = async () => {
    const chosen = evidence[choice.selectedIndex];
    const name = pageName(review, chosen.page);
    inFiling.href = addressOf({
      view: "filing",
      page: chosen.page,
      figure: chosen.marks[0].figure,
    });
    fill(caption, name);
    const roles = new Set(chosen.marks.map(({ role }) => role));
    fill(
      key,
      [...roles].map((role) =>
        el("span", {}, el("span", { class: `swatch role-${role}` }), ROLE_NAMES[role]),
      ),
    );
    const shown = await pages
      .load(chosen.page)
      .then((page) => markedPage(page, chosen, name), problemText);
    if (chosen !== evidence[choice.selectedIndex]) return;
    fill(pane, shown);
    scrollPaneTo(
      pane,
      pane.querySelector(`[data-figure="${chosen.marks[0].figure}"]`) ?? pane.querySelector("mark"),
    );
  };
  choice.addEventListener("change", show);

  const enlarge = button(
    "Enlarge",
    () => {
      enlarge.ariaPressed = String(element.classList.toggle("enlarged"));
      scrollPaneTo(pane, pane.querySelector("mark"));
    },
    { "aria-pressed": "false" },
  );
  const missing = all.length - evidence.length;
  const element = el(
    "div",
    { class: "evidence" },
    evidence.length > 0 && [
      el(
        "div",
        { class: "evidence-head" },
        caption,
        evidence.length > 1 && [
          choice,
          el(
            "span",
            { class: "quiet screen-only" },
            `of ${counted(evidence.length, "page")} with marks`,
          ),
        ],
        el("div", { class: "actions" }, served && inFiling, enlarge),
      ),
      pane,
      key,
    ],
    missing > 0 &&
      el(
        "p",
        { class: "quiet small" },
        `${counted(missing, "page")} with marks ${missing === 1 ? "is" : "are"} left out, to keep this report small.`,
      ),
  );
  /** @type {Promise<void> | undefined} */
  let loading;
  return { element, load: () => (loading ??= evidence.length > 0 ? show() : Promise.resolve()) };
}
