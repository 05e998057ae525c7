// Times the served page in Chromium beside the command line, and prints a Markdown table.
// The runs take turns, so that a busy machine slows both alike.

import fs from "node:fs";
import { drop, openPage, run, shared, startBrowser, startServer, writeReport } from "./support.js";

const RUNS = 5;
const FINDINGS_LIMIT = 2;
const REPORT_LIMIT_MB = 5;
const CONNECTICUT = shared("more-filings/connecticut-homeowners");
const KENTUCKY = shared("filings/kentucky-personal-auto.pdf");

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
const seconds = (milliseconds) => `${(milliseconds / 1000).toFixed(2)} s`;
const verdict = (holds) => (holds ? "holds" : "missed");

function timeCommand(filing) {
  const start = performance.now();
  const { status, stderr } = run(["check", filing]);
  if (status > 1) throw new Error(stderr);
  return performance.now() - start;
}

/** Runs in the page. It times from the drop to the frame in which each thing is first seen. */
function watchFromDrop() {
  const seen = (selector) =>
    new Promise((resolve) => {
      const look = () =>
        document.querySelector(selector) ? resolve(performance.now()) : requestAnimationFrame(look);
      look();
    });
  window.timings = new Promise((resolve) => {
    const onDrop = async ({ timeStamp }) => {
      const times = await Promise.all([seen(".meter"), seen(".verdict")]);
      resolve(times.map((time) => time - timeStamp));
    };
    window.addEventListener("drop", onDrop, { capture: true });
  });
}

async function timePage(browser, filing) {
  const server = await startServer();
  const page = await openPage(browser, server.address);
  await page.evaluate(watchFromDrop);
  await drop(page, filing);
  const [progress, findings] = await page.evaluate(() => window.timings);
  await page.context().close();
  await server.stop();
  return { progress, findings };
}

const browser = await startBrowser();
console.log(
  "\n| Dropped on the page | Progress shown | Findings shown | `check` | Ratio | Limit |",
);
console.log("|---|---|---|---|---|---|");
const runs = [];
while (runs.length < RUNS)
  runs.push({ command: timeCommand(CONNECTICUT), ...(await timePage(browser, CONNECTICUT)) });
await browser.close();
const [progress, findings, command] = ["progress", "findings", "command"].map((part) =>
  median(runs.map((one) => one[part])),
);
const ratio = findings / command;
console.log(
  `| Connecticut's folder | ${[progress, findings, command].map(seconds).join(" | ")} | ${ratio.toFixed(2)} | ${FINDINGS_LIMIT.toFixed(1)}: ${verdict(ratio <= FINDINGS_LIMIT)} |`,
);

const megabytes = fs.statSync(writeReport(KENTUCKY).file).size / 1e6;
console.log(
  `\nKentucky's HTML report is ${megabytes.toFixed(1)} MB. The limit of ${REPORT_LIMIT_MB} ${megabytes < REPORT_LIMIT_MB ? "holds" : "is missed"}.`,
);
