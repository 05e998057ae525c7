// Where files and folders are dropped, or chosen with the keyboard.

import { button, el } from "./dom.js";

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<DroppedFile[]>}
 */
async function filesUnder(entry) {
  if (entry.isFile) {
    /** @type {File} */
    const file = await new Promise((resolve, reject) => {
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject);
    });
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  const files = [];
  // A folder's entries come in batches, and an empty one is the last.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

/** @param {DataTransferItem} item */
async function filesOf(item) {
  const entry = item.webkitGetAsEntry();
  const file = item.getAsFile();
  if (entry?.isDirectory) return filesUnder(entry);
  return file ? [{ path: file.name, file }] : [];
}

/**
 * A button that opens the system's chooser.
 * @param {string} label
 * @param {Attributes} kind The attributes of the file input.
 * @param {(files: DroppedFile[]) => unknown} take
 * @param {Attributes} look
 */
export function chooser(label, kind, take, look = {}) {
  const input = el("input", { type: "file", hidden: true, ...kind });
  input.addEventListener("change", () => {
    const files = Array.from(input.files ?? [], (file) => ({
      path: file.webkitRelativePath || file.name,
      file,
    }));
    input.value = "";
    take(files);
  });
  return [button(label, () => input.click(), look), input];
}

/**
 * @param {string} invitation
 * @param {(files: Promise<DroppedFile[]>) => unknown} take
 */
export function dropZone(invitation, take) {
  /** @param {DroppedFile[]} files */
  const takeChosen = (files) => take(Promise.resolve(files));
  const zone = el(
    "div",
    { class: "drop-zone" },
    el("p", { class: "invitation" }, invitation),
    el(
      "p",
      { class: "quiet" },
      "PDF, scans, Excel, Word, CSV or text: loose, in a folder or in a SERFF zip",
    ),
    el(
      "p",
      { class: "actions" },
      chooser("Choose files", { multiple: true }, takeChosen, { class: "primary" }),
      chooser("Choose a folder", { webkitdirectory: true }, takeChosen),
    ),
  );
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("ready");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("ready"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("ready");
    const found = Array.from(event.dataTransfer?.items ?? [], filesOf);
    take(Promise.all(found).then((lists) => lists.flat()));
  });
  return zone;
}

/** A browser would open a file that misses the zone, in place of this page. */
export function refuseStrayDrops() {
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    window.addEventListener(type, (event) => {
      if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = "none";
    });
  }
}
