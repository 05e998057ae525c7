// The first screen: a place to drop a filing, the sample, and the filings that are open.

import { button, el, listTable } from "./dom.js";
import { showPlainScreen } from "./frame.js";
import { tellOfFailure } from "./notices.js";
import { addressOf, goTo } from "./route.js";
import { server } from "./server.js";
import { uploader } from "./upload.js";
import { counted } from "./words.js";

/** @param {FilingStatus} status */
async function closeFiling({ id, name }) {
  const { undownloaded } = await server.status(id);
  const loss = `${name} has ${counted(undownloaded, "answer")} not yet downloaded. Close it anyway?`;
  if (undownloaded > 0 && !confirm(loss)) return;
  await server.close(id);
  showStartScreen(await server.desk());
}

/** @param {FilingStatus} status */
function openFilingRow(status) {
  const { id, name, stage, undownloaded } = status;
  const state =
    stage === "ready"
      ? status.tally
      : stage === "failed"
        ? "Could not be reviewed"
        : "Under review";
  const close = button("Close", () => closeFiling(status).catch(tellOfFailure), {
    "aria-label": `Close ${name}`,
  });
  return el(
    "tr",
    {},
    el(
      "th",
      { scope: "row" },
      el("a", { href: addressOf({ filing: id }) }, name),
      status.is_resubmission && " (resubmission)",
    ),
    el(
      "td",
      {},
      state,
      undownloaded > 0 &&
        el("div", { class: "open" }, `${counted(undownloaded, "answer")} not downloaded`),
    ),
    el("td", { class: "figure" }, close),
  );
}

/** @param {Desk} desk */
export function showStartScreen({ filings }) {
  const trySample = () => server.openSample().then(({ id }) => goTo({ filing: id }), tellOfFailure);
  showPlainScreen(
    "Review a rate filing",
    el(
      "p",
      { class: "lead" },
      "ratecheck recomputes the exhibits, traces each indication to its data, and shows every " +
        "objection on the filing's own page. The files stay on this computer.",
    ),
    uploader("Drop the filing here"),
    el(
      "p",
      { class: "actions" },
      button("Try the sample", trySample),
      el("span", { class: "quiet" }, "An invented filing, with faults planted in it."),
    ),
    filings.length > 0 && [
      el("h2", {}, "Open filings"),
      listTable(["Filing", "Findings", ">Close"], filings.map(openFilingRow)),
    ],
  );
}
