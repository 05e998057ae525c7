// The page can be read at each width and on paper, and worked with no mouse.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { after, test } from "node:test";
import axe from "axe-core";
import {
  assume,
  downloaded,
  drop,
  fixture,
  openPage,
  openView,
  startBrowser,
  startServer,
  writeReport,
} from "./support.js";

const browser = await startBrowser();
const server = await startServer();
after(() => Promise.all([browser.close(), server.stop()]));

async function assertSound(page, what) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const faults = violations.map(({ id, impact, nodes }) => `${impact} ${id}: ${nodes[0].html}`);
  assert.deepEqual(faults, [], what);
  const overflow = await page.evaluate(
    () => document.documentElement.scrollWidth - window.innerWidth,
  );
  assert.ok(overflow <= 0, `${what} is ${overflow} pixels too wide`);
}

const evidenceLoaded = (page) =>
  page.waitForFunction(() => !document.querySelector(".evidence .pane:empty"));

for (const [width, height] of [
  [1280, 800],
  [1920, 1080],
]) {
  for (const [faulty, clean, trend] of [
    ["trials/personal-auto-faulty.pdf", "trials/personal-auto-clean.pdf", "Annual loss trend"],
    ["california-faulty", "california-clean", "Annual loss and DCCE trend"],
  ]) {
    test(`axe-core finds no fault in any view of ${faulty}, at ${width} pixels`, async () => {
      const page = await openPage(browser, server.address, { width, height });
      await page.locator(".drop-zone").waitFor();
      await assertSound(page, "Start");
      await drop(page, fixture(faulty));
      await assume(page, trend, "Every coverage", "7%");
      await page.locator(".assumed").waitFor();
      await assertSound(page, "Summary");
      await openView(page, "Findings");
      await page.getByLabel("Filer's answer").first().fill("To be corrected");
      await evidenceLoaded(page);
      await assertSound(page, "Findings");
      await page.getByRole("link", { name: "Open in the filing" }).first().click();
      await page.locator(".spot[aria-current]").waitFor();
      await page.getByRole("heading", { name: "Worked from" }).waitFor();
      await assertSound(page, "Filing");
      for (const view of ["Charts", "Scope", "Resubmission"]) {
        await openView(page, view);
        await assertSound(page, view);
      }
      await drop(page, fixture(clean));
      await page.getByRole("heading", { name: /^Resolved/ }).waitFor();
      await assertSound(page, "Changes");
      await page.context().close();
    });
  }
}

test("a report prints every view, with each finding's page and no controls", async () => {
  const { json, address } = writeReport(fixture("trials/personal-auto-faulty.pdf"));
  const page = await openPage(browser, address, { width: 710, height: 1000 });
  await evidenceLoaded(page);
  await page.emulateMedia({ media: "print" });
  await assertSound(page, "The print");
  assert.equal(await page.locator(".finding img:visible").count(), json.findings.length);
  assert.equal(await page.locator("button:visible, select:visible").count(), 0);
  const input = await page.pdf({ format: "Letter" });
  const text = spawnSync("pdftotext", ["-", "-"], { input, encoding: "utf8" }).stdout;
  for (const words of [
    "understated by 1.6 points",
    "Bridge",
    "Two digits seem",
    "Development",
    "SHA-256",
  ]) {
    assert.ok(text.replace(/\s+/g, " ").includes(words), words);
  }
});

test("the keyboard alone reviews the sample, assumes, traces, answers and downloads", async () => {
  const page = await openPage(browser, server.address);
  const { keyboard } = page;
  const tabTo = async (target, key = "Tab") => {
    await target.waitFor();
    for (
      let presses = 0;
      !(await target.evaluate((one) => one === document.activeElement));
      ++presses
    ) {
      assert.ok(presses < 60, `${key} does not reach ${target}`);
      await keyboard.press(key);
    }
    assert.notEqual(await target.evaluate((one) => getComputedStyle(one).outlineStyle), "none");
  };
  const press = async (target, key) => {
    await tabTo(target, key);
    await keyboard.press("Enter");
  };
  const chooser = page.waitForEvent("filechooser");
  await press(page.getByRole("button", { name: "Choose files" }));
  await chooser;
  await press(page.getByRole("button", { name: "Try the sample" }));

  await tabTo(page.getByLabel("Your value"));
  await keyboard.type("7%\n");
  await page.getByRole("heading", { name: /as assumed/ }).waitFor();

  await press(page.getByRole("link", { name: "Loss Development Factor for 2025" }));
  await tabTo(page.getByLabel("Filer's answer").first());
  await keyboard.type("By keyboard");
  await press(page.getByRole("link", { name: "Open in the filing" }).first());

  await tabTo(page.getByRole("button", { name: "1.369, in a finding" }));
  for (const key of ["ArrowUp", "ArrowRight", "Enter"]) await keyboard.press(key);
  await page.getByRole("heading", { name: "15,031,054" }).waitFor();

  await tabTo(page.getByRole("button", { name: "Objection letter" }), "Shift+Tab");
  const letter = await downloaded(page, () => keyboard.press("Enter"));
  assert.match(fs.readFileSync(letter, "utf8"), /By keyboard/);
});
