// The trend and development charts, each with its figures.

import { el, listTable } from "./dom.js";
import { lineChart } from "./line_chart.js";
import { grouped } from "./words.js";

/**
 * The table is made when it is opened, since a filing may have a hundred.
 * @param {Chart} chart
 */
function chartFigures({ title, labels, lines, decimals }) {
  const details = el("details", { class: "screen-only" }, el("summary", {}, "Figures"));
  const addTable = () => {
    const rows = labels.map((label, i) => {
      const texts = lines
        .map(({ values }) => values[i])
        .map((value) => value !== null && grouped(value, decimals && 3));
      return el(
        "tr",
        {},
        el("th", { scope: "row" }, label),
        texts.map((text) => el("td", { class: "figure" }, text)),
      );
    });
    const table = listTable(["Point", ...lines.map(({ name }) => `>${name}`)], rows);
    details.append(
      el(
        "div",
        { class: "pane", tabindex: 0, role: "group", "aria-label": `Figures of ${title}` },
        table,
      ),
    );
  };
  details.addEventListener("toggle", addTable, { once: true });
  return details;
}

/**
 * @param {Review} review
 * @returns {View}
 */
export function chartsView(review) {
  const topics = review.chart_topics.map(({ title, explanation, charts }) => [
    el(
      "div",
      { class: "view-head" },
      el("h2", {}, title),
      el("p", { class: "quiet" }, explanation),
    ),
    el(
      "div",
      { class: "charts" },
      charts.map((chart) =>
        el(
          "div",
          { class: "panel chart" },
          el("h3", {}, chart.title),
          lineChart(chart),
          chartFigures(chart),
        ),
      ),
    ),
  ]);
  return { name: "charts", title: "Charts", content: el("div", { class: "stack" }, topics) };
}
