// The filing page by page, with each figure ticked, crossed or unmarked.

import { button, el, fill } from "./dom.js";
import { scrollPaneTo } from "./evidence.js";
import { moveByArrows, takeTabStop } from "./figure_keys.js";
import { figurePanel } from "./figure_panel.js";
import { problemText } from "./notices.js";
import { pagePicture } from "./page_picture.js";
import { pageTable } from "./page_table.js";
import { goTo } from "./route.js";
import { capitalized, pageName } from "./words.js";

const MARK_NAMES = {
  agrees: "recomputed, and agrees",
  disputed: "in a finding",
  unchecked: "not checked",
};

/**
 * @param {Review["pages"]} pages
 * @param {(page: number) => void} turnTo
 */
function pageTurner(pages, turnTo) {
  const groups = [...new Set(pages.map(({ file }) => file))].map((file) =>
    el("optgroup", { label: file }),
  );
  const groupOf = new Map(groups.map((group) => [group.label, group]));
  pages.forEach(({ file, name, crossed }, value) => {
    groupOf
      .get(file)
      ?.append(el("option", { value }, name || file, crossed > 0 && ` (${crossed} ✗)`));
  });
  const choice = el("select", { "aria-label": "Page" }, groups);
  choice.addEventListener("change", () => turnTo(Number(choice.value)));
  /** @param {number} step */
  const turnBy = (step) => turnTo((Number(choice.value) + step + pages.length) % pages.length);
  const crossed = [...pages.keys()].filter((i) => pages[i].crossed > 0);
  const nextCrossed = () => turnTo(crossed.find((i) => i > Number(choice.value)) ?? crossed[0]);
  const controls = [
    button("Previous", () => turnBy(-1)),
    choice,
    button("Next", () => turnBy(1)),
    crossed.length > 0 && button("Next page with a finding", nextCrossed),
  ];
  return { choice, controls };
}

function markKey() {
  const entries = Object.entries(MARK_NAMES).map(([mark, name]) =>
    el(
      "span",
      {},
      el("span", { class: `spot mark-${mark}`, "aria-hidden": "true" }, "1.00"),
      capitalized(name),
    ),
  );
  return el("p", { class: "key" }, entries);
}

/**
 * @param {Filing} filing
 * @param {ServedFiling} served
 * @returns {View}
 */
export function filingView(filing, served) {
  const { review, pages } = filing;
  const panel = figurePanel(filing, served);
  const pane = el("div", {
    class: "pane",
    tabindex: 0,
    role: "group",
    "aria-label": "The page. Arrow keys move among its figures.",
  });
  const turner = pageTurner(review.pages, (page) => goTo({ view: "filing", page }));
  const look = el(
    "select",
    { "aria-label": "Look of the page" },
    [
      ["fit", "Fit the text"],
      ["whole", "Whole page"],
      ["large", "Larger"],
      ["text", "As it was read"],
    ].map(([value, label]) => el("option", { value }, label)),
  );
  const fileName = el("span", { class: "quiet" });
  /** @type {Map<number, HTMLElement>} */
  const spots = new Map();
  /** @type {Route} */
  let wanted = {};
  let drawn = "";

  /** @param {Element | null | undefined} chosen */
  const select = (chosen) => {
    for (const other of pane.querySelectorAll("[aria-current]")) other.ariaCurrent = null;
    if (!(chosen instanceof HTMLElement)) return;
    chosen.ariaCurrent = "true";
    takeTabStop(pane, chosen);
    scrollPaneTo(pane, chosen);
  };

  /** @type {SpotMaker} */
  const mark = (spot) => {
    const choose = () => {
      const [figure] = spot.figures;
      goTo({ view: "filing", page: wanted.page, figure: figure ?? wanted.figure });
      select(made);
      panel.show(figure ?? spot.text);
    };
    const label = `${spot.text || "blank"}, ${MARK_NAMES[spot.mark]}`;
    const made = button("", choose, {
      class: `spot mark-${spot.mark}`,
      tabindex: -1,
      "aria-label": label,
    });
    for (const figure of spot.figures) spots.set(figure, made);
    return made;
  };

  /**
   * @param {FiledPage} page
   * @param {number} index
   */
  const draw = (page, index) => {
    spots.clear();
    const isPicture = page.picture !== undefined && look.value !== "text";
    const crop = look.value === "whole" || page.unread ? null : page.print;
    look.hidden = page.picture === undefined;
    pane.classList.toggle("large", look.value === "large");
    fill(
      pane,
      page.unread && el("p", { class: "bar open" }, `Not read in full: ${page.unread}.`),
      isPicture ? pagePicture(page, pageName(review, index), mark, crop) : pageTable(page, mark),
    );
    pane.scrollTo(0, 0);
    takeTabStop(pane, pane.querySelector(".mark-disputed") ?? pane.querySelector(".spot"));
  };

  /** @param {Route} route */
  const show = async ({ page: asked, figure }) => {
    const index = Math.min(asked ?? wanted.page ?? 0, review.pages.length - 1);
    const own = (wanted = { page: index, figure });
    turner.choice.value = String(index);
    fill(fileName, review.pages[index].file);
    if (typeof figure === "number") panel.show(figure);
    try {
      const page = await pages.load(index);
      if (wanted !== own) return;
      if (drawn !== `${index} ${look.value}`) draw(page, index);
      drawn = `${index} ${look.value}`;
      select(typeof figure === "number" ? spots.get(figure) : null);
    } catch (failure) {
      drawn = "";
      fill(pane, problemText(failure));
    }
  };
  look.addEventListener("change", () => show(wanted));
  moveByArrows(pane);

  const content = el(
    "div",
    { class: "filing" },
    el(
      "div",
      { class: "panel reader" },
      el(
        "div",
        { class: "actions" },
        el("h2", { class: "unseen" }, "The filing"),
        turner.controls,
        look,
        fileName,
      ),
      pane,
      markKey(),
    ),
    panel.element,
  );
  return {
    name: "filing",
    title: "Filing",
    content,
    open(route) {
      show(route);
      return false;
    },
  };
}
