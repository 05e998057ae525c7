// Starts the page: on the review within it, or else on what the server has open.

import { guardAnswers, watchAnswersOf, withAllAnswers } from "./answers.js";
import { button, el } from "./dom.js";
import { refuseStrayDrops } from "./drop_zone.js";
import { buildFrame, showPlainScreen } from "./frame.js";
import { clearNotice, problemText, tellOfFailure } from "./notices.js";
import { embeddedPages, servedPages } from "./page_source.js";
import { showReview } from "./review_screen.js";
import { currentRoute, goTo } from "./route.js";
import { server } from "./server.js";
import { showStartScreen } from "./start_screen.js";
import { progressMeter, progressOf, uploader } from "./upload.js";

const PROGRESS_INTERVAL_MS = 100;

/** The filing on the screen. Work that was begun for an earlier one stops when it finds another. */
let visit = { filing: /** @type {Route["filing"]} */ (undefined), follow: () => {} };

/**
 * @param {FilingStatus} status
 * @param {() => boolean} isWanted
 */
async function waitForReview(status, isWanted) {
  const meter = progressMeter();
  const cancel = () => {
    goTo({ filing: null });
    server.close(status.id).then(redrawStartScreen, tellOfFailure);
  };
  showPlainScreen(`Reviewing ${status.name}`, meter.element, el("p", {}, button("Cancel", cancel)));
  while (isWanted() && (status.stage === "reading" || status.stage === "recomputing")) {
    meter.show(...progressOf(status));
    await new Promise((resolve) => setTimeout(resolve, PROGRESS_INTERVAL_MS));
    status = await server.status(status.id);
  }
  return status;
}

/**
 * @param {unknown} failure
 * @param {boolean} isResubmission
 */
function showFailure(failure, isResubmission = false) {
  const back = el(
    "p",
    {},
    button("Back to the earlier submission", () => history.back()),
  );
  showPlainScreen(
    "The filing could not be reviewed",
    problemText(failure),
    isResubmission ? back : uploader("Drop a filing here"),
  );
}

async function redrawStartScreen() {
  const desk = await server.desk();
  if (visit.filing === null) showStartScreen(desk);
}

/** @param {number} id */
async function openServedFiling(id) {
  const own = visit;
  let status = await server.status(id);
  if (status.stage !== "ready" && visit === own)
    status = await waitForReview(status, () => visit === own);
  if (visit !== own) return;
  if (status.stage === "failed") {
    showFailure(status.problem, status.is_resubmission);
    await server.close(id);
    return;
  }
  const newPages = servedPages(id);
  const choices = server.choices(id);
  const refresh = async () => {
    const [review, latest] = await withAllAnswers(() =>
      Promise.all([server.review(id), server.status(id)]),
    );
    if (visit !== own) return;
    watchAnswersOf(latest);
    own.follow = showReview({
      review,
      pages: newPages(),
      served: { status: latest, choices, refresh },
    });
  };
  await refresh();
}

async function followServedRoute() {
  const { filing } = currentRoute();
  if (filing === visit.filing) return visit.follow();
  const own = (visit = { filing, follow: () => {} });
  clearNotice();
  watchAnswersOf(null);
  try {
    await (typeof filing === "number" ? openServedFiling(filing) : redrawStartScreen());
  } catch (failure) {
    if (visit === own) showFailure(failure);
  }
}

export function start() {
  buildFrame();
  /** @type {Embedded | null} */
  const embedded = JSON.parse(document.getElementById("embedded")?.textContent ?? "null");
  if (embedded) {
    const follow = showReview({
      review: embedded.review,
      pages: embeddedPages(embedded),
      served: null,
    });
    window.addEventListener("hashchange", follow);
    return;
  }
  refuseStrayDrops();
  guardAnswers();
  window.addEventListener("hashchange", followServedRoute);
  followServedRoute();
}
