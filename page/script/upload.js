// Sends a filing, and shows how far its review has got.

import { answersSaved } from "./answers.js";
import { el, fill } from "./dom.js";
import { dropZone } from "./drop_zone.js";
import { problemText } from "./notices.js";
import { goTo } from "./route.js";
import { server } from "./server.js";
import { grouped } from "./words.js";

export function progressMeter() {
  const bar = el("progress", { "aria-label": "Progress" });
  const words = el("p");
  return {
    element: el("div", { class: "meter" }, bar, words),
    /** @type {(text: string, share?: number) => void} */
    show(text, share) {
      words.textContent = text;
      if (share === undefined) bar.removeAttribute("value");
      else bar.value = share;
    },
  };
}

/**
 * @param {FilingStatus} status
 * @returns {[string, number?]}
 */
export function progressOf({ stage, progress: { file, done, pages, are_scans } }) {
  if (stage !== "reading") return ["Recomputing the exhibits and tracing the indication"];
  if (done === pages) return [`Reading ${file}`];
  const page = `${are_scans ? "scanned page" : "page"} ${grouped(done + 1)} of ${grouped(pages)}`;
  return [`Reading ${file}: ${page}`, done / pages];
}

/**
 * @param {DroppedFile[]} files
 * @param {number | null} earlier
 * @param {(share: number) => void} onProgress
 */
async function sendFiling(files, earlier, onProgress) {
  if (files.length === 0)
    throw new Error("There is no file in that. Drop the filing's files or their folder.");
  const desk = await server.desk();
  const bytes = files.reduce((sum, { file }) => sum + file.size, 0);
  if (bytes > desk.upload_bytes) throw new Error(desk.too_large);
  await answersSaved();
  return server.upload(files, earlier, onProgress);
}

/**
 * @param {string} invitation
 * @param {number | null} earlier The filing of which this takes a resubmission.
 */
export function uploader(invitation, earlier = null) {
  const state = el("div");
  const zone = dropZone(invitation, async (files) => {
    const meter = progressMeter();
    meter.show("Opening the files");
    fill(state, meter.element);
    try {
      const status = await sendFiling(await files, earlier, (share) =>
        meter.show("Opening the files", share),
      );
      goTo({ filing: status.id, view: earlier === null ? "summary" : "changes" });
    } catch (failure) {
      fill(state, problemText(failure));
    }
  });
  return el("div", {}, zone, state);
}
