// A sheet, a text file or a page as it was read: rows and columns, with marks on its figures.

import { el, fill } from "./dom.js";
import { spotsIn } from "./page_picture.js";

const MOST_ROWS_SHOWN_WHOLE = 30;
const ROWS_AROUND = 5;
const LONGEST_UNBROKEN_TEXT = 28;

/**
 * The rows near some figures, with the headings and titles of their tables.
 * @param {FiledPage} page
 * @param {(spot: Spot) => boolean} isWanted
 */
export function rowsAround({ rows }, isWanted) {
  if (rows.length <= MOST_ROWS_SHOWN_WHOLE) return new Set(rows);
  /** @type {Set<FiledRow>} */
  const kept = new Set();
  let tableStart = 0;
  rows.forEach((row, i) => {
    if (row.after_gap) tableStart = i;
    if (!spotsIn(row).some(isWanted)) return;
    for (const middle of [tableStart, i]) {
      for (const near of rows.slice(Math.max(0, middle - ROWS_AROUND), middle + ROWS_AROUND))
        kept.add(near);
    }
  });
  return kept;
}

/**
 * @param {number} column From 0.
 * @returns {string}
 */
function columnLetters(column) {
  const last = String.fromCharCode("A".charCodeAt(0) + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/**
 * A sheet is one grid. In other files, prose parts one table from the next.
 * @param {FiledPage} page
 */
function blocksOf({ rows, is_sheet }) {
  /** @type {FiledRow[][]} */
  const blocks = [];
  rows.forEach((row, i) => {
    const startsBlock =
      i === 0 ||
      (!is_sheet && row.after_gap && row.cells.length > 1 !== rows[i - 1].cells.length > 1);
    if (startsBlock) blocks.push([]);
    blocks[blocks.length - 1].push(row);
  });
  return blocks;
}

/**
 * @param {FiledRow} row
 * @param {number[]} columns
 * @param {SpotMaker} mark
 */
function cellsOfRow({ cells }, columns, mark) {
  const made = [];
  let filled = 0;
  for (const [i, cell] of cells.entries()) {
    const start = columns.indexOf(cell.column);
    const next = i + 1 < cells.length ? columns.indexOf(cells[i + 1].column) : columns.length;
    const length = cell.pieces.reduce(
      (sum, piece) => sum + (typeof piece === "string" ? piece : piece.text).length,
      0,
    );
    const isLong = cell.is_text && (length > LONGEST_UNBROKEN_TEXT || cells.length === 1);
    const covered = columns.filter(
      (column) => column >= cell.column && column < cell.column + cell.span,
    ).length;
    // As in a spreadsheet, long text runs on over the empty cells beside it.
    const span = isLong ? next - start : Math.min(covered, next - start);
    const pieces = cell.pieces.map((piece) => {
      if (typeof piece === "string") return piece;
      const marked = mark(piece);
      return marked ? fill(marked, piece.text || "\u2003") : piece.text;
    });
    for (; filled < start; ++filled) made.push(el("td"));
    made.push(
      el(
        "td",
        { colspan: span > 1 && span, class: isLong ? "long" : !cell.is_text && "figure" },
        pieces,
      ),
    );
    filled += span;
  }
  for (; filled < columns.length; ++filled) made.push(el("td"));
  return made;
}

/**
 * @param {FiledRow[]} block
 * @param {boolean} isSheet
 * @param {SpotMaker} mark
 * @param {Set<FiledRow>} shown
 */
function blockTable(block, isSheet, mark, shown) {
  const rows = block.filter((row) => shown.has(row));
  if (rows.length === 0) return null;
  const columns = [...new Set(rows.flatMap((row) => row.cells.map((cell) => cell.column)))].sort(
    (a, b) => a - b,
  );
  const letters = columns.map((column) => el("th", { scope: "col" }, columnLetters(column)));
  const lines = block.map((row, i) => {
    if (!shown.has(row)) {
      return (
        shown.has(block[i - 1]) &&
        el("tr", { class: "skipped" }, el("td"), el("td", { colspan: columns.length }, "⋯"))
      );
    }
    return el(
      "tr",
      {},
      el("th", { scope: "row" }, String(row.number)),
      cellsOfRow(row, columns, mark),
    );
  });
  return el(
    "table",
    { class: columns.length > 1 || isSheet ? "grid" : "prose" },
    isSheet && el("thead", {}, el("tr", {}, el("td"), letters)),
    el("tbody", {}, lines),
  );
}

/**
 * @param {FiledPage} page
 * @param {SpotMaker} mark
 * @param {Set<FiledRow>} shown
 */
export function pageTable(page, mark, shown = new Set(page.rows)) {
  return el(
    "div",
    { class: "as-read" },
    blocksOf(page).map((block) => blockTable(block, page.is_sheet, mark, shown)),
  );
}
