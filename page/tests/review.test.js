// A reviewer's way through the served page, from dropping a filing to its resubmission.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import {
  assume,
  check,
  downloaded,
  drop,
  fixture,
  openPage,
  openView,
  run,
  scratchFolder,
  shared,
  startBrowser,
  startServer,
  wordsOnPage,
} from "./support.js";

const browser = await startBrowser();
const server = await startServer();
after(() => Promise.all([browser.close(), server.stop()]));

const INVENTED = fixture("trials/personal-auto-faulty.pdf");
const KENTUCKY = shared("filings/kentucky-personal-auto.pdf");
// From ../shared/known-answers.md, and from the invented filing's own answers and print.
const COLLISION = fs.existsSync(KENTUCKY)
  ? { file: KENTUCKY, page: 3, figure: "70.0%", filed: "24.4%", corrected: "30.3%" }
  : { file: INVENTED, page: 12, figure: "1.0434", filed: "-8.3%", corrected: "-5.9%" };

async function review(t, ...files) {
  const page = await openPage(browser, server.address);
  t.after(async () => {
    await page.context().close();
    assert.deepEqual(page.faults, []);
  });
  await drop(page, ...files);
  await page.locator(".verdict").waitFor();
  return page;
}

const cellsOf = (page, coverage) =>
  page
    .locator(".indications tr", {
      has: page.getByRole("rowheader", { name: coverage, exact: true }),
    })
    .locator("td")
    .allTextContents();
const answerBoxes = (page) => page.getByLabel("Filer's answer");
const workbookOf = (page) =>
  downloaded(page, () => page.getByRole("button", { name: "Workbook", exact: true }).click());

async function typeAnswer(page, index, text) {
  await openView(page, "Findings");
  await answerBoxes(page).nth(index).fill(text);
  await page.locator(".finding").nth(index).getByText("Saved").waitFor();
}

/** Where a mark stands on its picture, as shares of the paper, and how much of it is ink. */
function measure(mark) {
  const image = mark.parentElement.querySelector("img");
  const [own, paper] = [mark, image].map((element) => element.getBoundingClientRect());
  const canvas = new OffscreenCanvas(Math.ceil(own.width), Math.ceil(own.height)).getContext("2d");
  canvas.drawImage(image, paper.x - own.x, paper.y - own.y, paper.width, paper.height);
  const reds = canvas
    .getImageData(0, 0, Math.floor(own.width), Math.floor(own.height))
    .data.filter((_, i) => i % 4 === 0);
  return {
    x: (own.x + own.width / 2 - paper.x) / paper.width,
    y: (own.y + own.height / 2 - paper.y) / paper.height,
    ink: reds.filter((red) => red < 200).length / reds.length,
  };
}

test(`a finding is seen on its page and answered, in ${path.basename(COLLISION.file)}`, async (t) => {
  const page = await review(t, COLLISION.file);
  assert.deepEqual((await cellsOf(page, "Collision")).slice(0, 2), [
    COLLISION.filed,
    COLLISION.corrected,
  ]);

  await openView(page, "Findings");
  const card = page
    .locator(".finding", { has: page.locator("h3", { hasText: "Collision" }) })
    .first();
  await card
    .getByRole("img", { name: `Page ${COLLISION.page},` })
    .evaluate((image) => image.decode());
  const mark = await card.getByTitle(`Disputed: ${COLLISION.figure}`).first().evaluate(measure);
  const isUnderMark = (word) =>
    word.text === COLLISION.figure &&
    word.left < mark.x &&
    mark.x < word.right &&
    word.top < mark.y &&
    mark.y < word.bottom;
  assert.ok(
    wordsOnPage(COLLISION.file, COLLISION.page).some(isUnderMark),
    "pdftotext has the figure where the mark is",
  );
  assert.ok(mark.ink > 0.05, "the picture has ink under the mark");

  await openView(page, "Summary");
  await assume(page, "Annual loss trend", "Collision", "12%");
  await page.locator(".assumed").waitFor();
  const expected = check(COLLISION.file, "--assume", "collision:loss-trend=12%").indications.find(
    ({ coverage }) => coverage === "Collision",
  );
  const [, assumed] = await cellsOf(page, "Collision");
  assert.notEqual(assumed, COLLISION.corrected);
  assert.equal(assumed, `${(100 * expected.corrected).toFixed(1)}%`);

  const answer = "=The cap is <b>deliberate</b>; see the memo – § 4.";
  await openView(page, "Findings");
  await card.getByLabel("Filer's answer").fill(answer);
  await page.getByText("1 answer not yet downloaded").waitFor();
  const workbook = await workbookOf(page);
  await page.getByText("not yet downloaded").waitFor({ state: "detached" });
  const accepted = check(COLLISION.file, "--responses", workbook).findings.filter(
    ({ status }) => status === "accepted",
  );
  assert.deepEqual(
    accepted.map((one) => [one.coverage, one.filed_text, one.answer]),
    [["Collision", COLLISION.figure, answer]],
  );
});

test("an assumption that cannot be is refused, and one that is removed is undone", async (t) => {
  const page = await review(t, INVENTED);
  await assume(page, "Annual loss trend", "Bodily Injury", "7");
  assert.match(await page.getByRole("alert").textContent(), /write a percentage with its % sign/);
  await assume(page, "Annual loss trend", "Bodily Injury", "7%");
  await page.getByRole("button", { name: /^Remove/ }).click();
  await page.locator(".assumed").waitFor({ state: "detached" });
  assert.equal((await cellsOf(page, "Bodily Injury"))[1], "7.2%");
});

test("a figure leads to what it was worked from, and up to the indication", async (t) => {
  const page = await review(t, INVENTED);
  await openView(page, "Filing");
  await page.getByLabel("Page", { exact: true }).selectOption({ index: 3 });
  await page.getByRole("button", { name: "1.369, in a finding" }).waitFor();
  await page.getByRole("button", { name: "2025, not checked" }).first().waitFor();
  await page.getByRole("button", { name: "12,968,421, recomputed, and agrees" }).click();
  const panel = page.locator(".lineage");
  assert.match(await panel.locator(".formula").textContent(), /^9,472,915 × 1\.369 =\s12,968,421$/);
  const way = await panel.locator(".mentions").last().locator(".figure").allTextContents();
  assert.equal(way[0], "16,166,408");
  assert.ok(way.includes("+2.6%") && way.includes("-0.5%"), way.join(" "));

  await panel.getByRole("link", { name: "1.369" }).first().click();
  await panel.getByRole("link", { name: "1.639" }).click();
  await page.getByRole("img", { name: "Page 6," }).waitFor();
  assert.match(await page.locator(".spot[aria-current]").getAttribute("aria-label"), /^1\.639/);
});

test("an answer outlasts a reload and a closed tab, and leaving is warned of", async (t) => {
  const page = await review(t, INVENTED);
  await openView(page, "Findings");
  await answerBoxes(page).first().pressSequentially("First");
  const warnings = [];
  page.on("dialog", (dialog) => dialog.accept().then(() => warnings.push(dialog.type())));
  await page.reload();
  assert.equal(await answerBoxes(page).first().inputValue(), "First");
  assert.deepEqual(warnings, ["beforeunload"]);

  await answerBoxes(page).nth(1).pressSequentially("Second");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  const next = await openPage(browser, server.address);
  await next
    .getByRole("row", { name: /2 answers not downloaded/ })
    .getByRole("link")
    .click();
  await openView(next, "Findings");
  assert.equal(await answerBoxes(next).nth(1).inputValue(), "Second");
  await next.close();
});

test("a workbook's answers are loaded, and never displace one that no workbook has", async (t) => {
  const first = await review(t, INVENTED);
  for (const index of [0, 1, 2]) await typeAnswer(first, index, `From the workbook ${index}`);
  const workbook = path.join(scratchFolder(), "answered.xlsx");
  run(["check", INVENTED, "--responses", await workbookOf(first), "-o", workbook]);

  const page = await review(t, INVENTED);
  await typeAnswer(page, 1, "Downloaded");
  await workbookOf(page);
  await typeAnswer(page, 2, "Only typed");
  await page.locator(".findings-view input[type=file]").setInputFiles(workbook);
  await page.getByText("Loaded 3 answers").waitFor();
  const answers = await answerBoxes(page).evaluateAll((boxes) =>
    boxes.slice(0, 4).map((box) => box.value),
  );
  assert.deepEqual(answers, [
    "From the workbook 0",
    "From the workbook 1",
    "Only typed\nFrom the workbook 2",
    "",
  ]);

  await page
    .locator(".findings-view input[type=file]")
    .setInputFiles(fixture("formulas-clean.xlsx"));
  await page.getByText("formulas-clean.xlsx: no sheet has the columns").waitFor();
});

test("a folder's downloads are those of the command line", async (t) => {
  const folder = fixture("california-faulty");
  const page = await review(t, folder);
  const save = (name) =>
    downloaded(page, () => page.getByRole("button", { name, exact: true }).click());
  for (const [name, format] of [
    ["JSON", "json"],
    ["Objection letter", "letter"],
  ]) {
    assert.equal(
      fs.readFileSync(await save(name), "utf8"),
      run(["check", folder, "--format", format]).stdout,
    );
  }
  const [workbook, report] = ["findings.xlsx", "report.html"].map((name) =>
    path.join(scratchFolder(), name),
  );
  run(["check", folder, "-o", workbook, "--html", report]);
  assert.ok(fs.readFileSync(await save("Workbook")).equals(fs.readFileSync(workbook)));
  assert.ok(fs.readFileSync(await save("Report")).equals(fs.readFileSync(report)));
});

test("a resubmission shows what it resolved, and keeps the answers", async (t) => {
  const page = await review(t, INVENTED);
  await typeAnswer(page, 0, "To be corrected");
  await openView(page, "Resubmission");
  await drop(page, fixture("trials/personal-auto-clean.pdf"));
  const resolved = page.locator(".panel", {
    has: page.getByRole("heading", { name: /^Resolved/ }),
  });
  await resolved.waitFor();
  assert.equal(await resolved.locator(".tag.error").count(), 3);
  await page.getByRole("row", { name: /^Bodily Injury 2\.6% → 7\.2%/ }).waitFor();
  await page.getByRole("row", { name: /page 4 1\.369 1\.639$/ }).waitFor();
  const comparison = await downloaded(page, () =>
    page.getByRole("button", { name: "Download the comparison" }).click(),
  );
  assert.equal(fs.readFileSync(comparison, "latin1").slice(0, 2), "PK");
  await openView(page, "Findings");
  await page.getByRole("cell", { name: "To be corrected" }).waitFor();
});

test("a file that cannot be read has the command line's message, and the next is reviewed", async () => {
  const cwd = scratchFolder();
  fs.writeFileSync(path.join(cwd, "cut.pdf"), fs.readFileSync(INVENTED).subarray(0, 40_000));
  fs.writeFileSync(path.join(cwd, "letter.txt"), "Dear Commissioner,\n");
  const page = await openPage(browser, server.address);
  for (const name of ["cut.pdf", "letter.txt"]) {
    await drop(page, path.join(cwd, name));
    const message = await page.getByRole("alert").filter({ hasText: name }).textContent();
    assert.equal(`ratecheck: ${message}\n`, run(["check", name], { cwd }).stderr);
  }
  await drop(page, INVENTED);
  await page.getByRole("link", { name: "Findings (5)" }).waitFor();
  await page.close();
});
