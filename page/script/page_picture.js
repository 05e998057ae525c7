// A page of a PDF as it is printed, with marks laid over its figures.

import { el, place } from "./dom.js";

const CROP_MARGIN_POINTS = 14;
/** The height of a figure on the screen, in pixels, between too small to read and needlessly large. */
const FIGURE_HEIGHTS = { least: 12, most: 16 };

/** @param {FiledRow} row */
export function spotsIn(row) {
  return row.cells.flatMap((cell) => cell.pieces.filter((piece) => typeof piece !== "string"));
}

/**
 * @param {Frame} paper
 * @param {Frame | null} crop
 */
function shownPart(paper, crop) {
  if (!crop) return paper;
  return {
    left: Math.max(paper.left, crop.left - CROP_MARGIN_POINTS),
    top: Math.max(paper.top, crop.top - CROP_MARGIN_POINTS),
    right: Math.min(paper.right, crop.right + CROP_MARGIN_POINTS),
    bottom: Math.min(paper.bottom, crop.bottom + CROP_MARGIN_POINTS),
  };
}

/**
 * A word's frame has room for descenders, and none above its digits.
 * @param {Frame} frame
 */
function withHeadroom(frame) {
  return { ...frame, top: frame.top - (frame.bottom - frame.top) / 10 };
}

/** @param {Spot[]} spots */
function usualHeight(spots) {
  const heights = spots
    .flatMap(({ frame }) => (frame ? [frame.bottom - frame.top] : []))
    .sort((a, b) => a - b);
  return heights[Math.floor(heights.length / 2)] ?? 10;
}

/**
 * @param {FiledPage} page It must have a picture.
 * @param {string} name
 * @param {SpotMaker} mark
 * @param {Frame | null} crop The part to show, if not the whole.
 */
export function pagePicture(page, name, mark, crop = null) {
  const paper = /** @type {Frame} */ (page.paper);
  const shown = shownPart(paper, crop);
  const width = shown.right - shown.left;
  const height = shown.bottom - shown.top;
  /** @param {Frame} frame */
  const sharesOf = (frame) => ({
    left: (frame.left - shown.left) / width,
    top: (frame.top - shown.top) / height,
    width: (frame.right - frame.left) / width,
    height: (frame.bottom - frame.top) / height,
  });
  const spots = page.rows.flatMap(spotsIn);
  const marks = spots.map((spot) => {
    const made = spot.frame && mark(spot);
    return made && spot.frame && place(made, sharesOf(withHeadroom(spot.frame)));
  });
  const image = el("img", { src: page.picture ?? "", alt: `${name}, as filed` });
  const picture = el("div", { class: "picture" }, place(image, sharesOf(paper)), marks);
  const widthInFigures = width / usualHeight(spots);
  picture.style.setProperty("--shape", String(width / height));
  picture.style.setProperty("--least-width", `${FIGURE_HEIGHTS.least * widthInFigures}px`);
  picture.style.setProperty("--most-width", `${FIGURE_HEIGHTS.most * widthInFigures}px`);
  return picture;
}
