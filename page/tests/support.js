// Starts the built program and a real Chromium, as a user would.

import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const root = fileURLToPath(new URL("../..", import.meta.url));
export const program = path.resolve(root, process.env.RATECHECK_PROGRAM ?? "build/ratecheck");
export const fixture = (name) => path.join(root, "fixtures", name);
export const shared = (name) =>
  path.resolve(root, process.env.RATECHECK_SHARED ?? "../shared", name);

const scratchRoot = fs.mkdtempSync(path.join(os.tmpdir(), "ratecheck-page-"));
process.on("exit", () => fs.rmSync(scratchRoot, { recursive: true }));
export const scratchFolder = () => fs.mkdtempSync(path.join(scratchRoot, "folder-"));

export function run(args, options = {}) {
  return spawnSync(program, args, { encoding: "utf8", maxBuffer: 1 << 28, ...options });
}

export const check = (...args) => JSON.parse(run(["check", "--format", "json", ...args]).stdout);

/** Gives the JSON of a review and the address of its HTML report. */
export function writeReport(...args) {
  const file = path.join(scratchFolder(), "report.html");
  return { json: check(...args, "--html", file), file, address: pathToFileURL(file).href };
}

export async function startServer(args = [], options = {}) {
  const child = spawn(program, ["serve", "--port", "0", ...args], {
    stdio: ["ignore", "pipe", "ignore"],
    ...options,
  });
  const ended = once(child, "exit");
  const [address] = await once(createInterface(child.stdout), "line");
  const stop = () => {
    child.kill();
    return ended;
  };
  return { address, stop };
}

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const found = process.env.PATH.split(path.delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)),
    )
    .find((file) => fs.existsSync(file));
  if (!found) throw new Error("No Chromium is on the PATH. Install it, or name it in CHROMIUM.");
  return found;
}

export function startBrowser() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--disable-quic"],
  });
}

/** `page.faults` gathers what the script threw and what the content security policy refused. */
export async function openPage(browser, address, viewport = { width: 1280, height: 800 }) {
  const page = await browser.newPage({ viewport });
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  page.on(
    "console",
    (message) =>
      /Content Security Policy|Trusted/.test(message.text()) && page.faults.push(message.text()),
  );
  await page.goto(address);
  return page;
}

/** Drags files or folders from the disk, as the system's file manager does. */
export async function drop(page, ...files) {
  const zone = page.locator(".drop-zone");
  await zone.scrollIntoViewIfNeeded();
  const box = await zone.boundingBox();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files, dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: box.x + 30, y: box.y + 30, data });
  }
}

export async function openView(page, name) {
  const tab = page.getByRole("navigation").getByRole("link", { name });
  await tab.click();
  await tab.and(page.locator("[aria-current]")).waitFor();
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  const file = path.join(scratchFolder(), download.suggestedFilename());
  await download.saveAs(file);
  return file;
}

export async function assume(page, selection, coverage, value) {
  const form = page.locator("form.assume");
  await form.getByLabel("Selection").first().selectOption({ label: selection });
  await form.getByLabel("Coverage").selectOption({ label: coverage });
  await form.getByLabel("Your value").fill(value);
  await form.getByRole("button", { name: "Apply" }).click();
}

/** As pdftotext finds them, in shares of the page. */
export function wordsOnPage(pdf, number) {
  const text = spawnSync("pdftotext", ["-bbox", "-f", number, "-l", number, pdf, "-"], {
    encoding: "utf8",
  }).stdout;
  const size = text.match(/<page width="(.*?)" height="(.*?)"/).slice(1);
  const info = spawnSync("pdfinfo", ["-f", number, "-l", number, pdf], { encoding: "utf8" }).stdout;
  const [width, height] = /rot: +(90|270)/.test(info) ? size.reverse() : size;
  return [...text.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
    ([, left, top, right, bottom, word]) => ({
      text: word,
      left: left / width,
      right: right / width,
      top: top / height,
      bottom: bottom / height,
    }),
  );
}

/** Every invented filing. */
export function allFixtures() {
  const within = (folder) =>
    fs.readdirSync(fixture(folder)).map((name) => path.join(fixture(folder), name));
  return [...within("."), ...within("trials")].filter((file) =>
    /-(clean|faulty)(\.(pdf|xlsx))?$/.test(file),
  );
}
