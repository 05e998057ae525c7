// The report that `check --html` writes: it agrees with the JSON, and a filing's text stays text.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import {
  allFixtures,
  check,
  drop,
  fixture,
  openPage,
  openView,
  run,
  scratchFolder,
  startBrowser,
  startServer,
  writeReport,
} from "./support.js";

const browser = await startBrowser();
after(() => browser.close());

function shownOnPage() {
  const texts = (root, selector) =>
    [...root.querySelectorAll(selector)].map((one) => one.textContent);
  const rowsOf = (table) =>
    [...table.querySelectorAll("tbody tr")].map((row) => texts(row, "th, td"));
  const tables = (selector) => [...document.querySelectorAll(selector)].map(rowsOf);
  return {
    opening: texts(document, ".opening")[0],
    indications: tables(".indications").flat(),
    bridges: tables(".bridge"),
    brief: tables(".in-brief").flat(),
    findings: [...document.querySelectorAll(".finding")].map((card) => ({
      id: card.dataset.finding,
      severity: texts(card, ".tag")[0].toLowerCase(),
      message: texts(card, ".message")[0],
      marks: [...card.querySelectorAll("mark.role-disputed")].map((mark) => mark.title),
    })),
  };
}

/** A printed figure stands for every value that rounds to it. */
function assertPrints(text, value, scale = text.includes("%") ? 100 : 1) {
  if (value === null) return assert.match(text, /^-?$/);
  const halfDigit = 0.5 * 10 ** -(text.match(/\.(\d+)/)?.[1].length ?? 0);
  const shown = parseFloat(text.replace(/[$,]/g, ""));
  assert.ok(Math.abs(shown - scale * value) <= halfDigit + 1e-9, `${text} for ${value}`);
}

function assertIndicationsAgree(rows, { indications, rate_review: ranges }) {
  assert.deepEqual(
    rows.map(([name]) => name),
    (ranges.length > 0 ? ranges : indications).map(({ coverage }) => coverage),
  );
  rows.forEach(([, ...cells], i) => {
    const [one, range] = [indications[i], ranges[i]];
    const values = range
      ? [range.proposed, range.filed_min, range.filed_max, range.min, range.max]
      : [one.filed, one.corrected, one.proposed];
    cells
      .slice(0, 3)
      .flatMap((cell) => cell.split(" to "))
      .forEach((text, n) => assertPrints(text, values[n]));
    if (range) assert.equal(cells[3] === "In range", range.in_range);
    else assert.equal(cells[3] === "Not traced", !one.traced);
  });
}

function assertBridgesAgree(bridges, { indications }) {
  const moved = indications.filter(({ bridge }) => bridge.length > 0);
  assert.equal(bridges.length, moved.length);
  moved.forEach(({ filed, corrected, bridge, unit }, i) => {
    const [first, ...steps] = bridges[i];
    assertPrints(first[1], filed);
    assertPrints(steps.pop()[1], corrected);
    assert.deepEqual(
      steps.map(([label]) => label),
      bridge.map(({ text }) => text),
    );
    steps.forEach(([, move], n) =>
      assertPrints(move, bridge[n].change, unit === "amount" ? 1 : 100),
    );
  });
}

function assertFindingsAgree({ findings, brief }, json) {
  assert.deepEqual(
    findings.map(({ id }) => id),
    json.findings.map(({ id }) => id),
  );
  json.findings.forEach((finding, i) => {
    const { severity, message, marks } = findings[i];
    assert.equal(severity, finding.severity);
    assert.equal(finding.coverage ? `${finding.coverage}. ${message}` : message, finding.message);
    const suspect = finding.locations[0].text;
    assert.ok(
      marks.some((mark) => mark.includes(suspect)),
      `${suspect} is among ${marks}`,
    );
    assert.deepEqual(brief[i].slice(5, 7), [finding.filed_text, finding.recomputed_text ?? ""]);
    assertPrints(
      brief[i][7].replace(/on .*/, ""),
      finding.effect?.on_indication ?? null,
      json.indications[0]?.unit === "amount" ? 1 : 100,
    );
  });
}

test("the page and the JSON agree, with no request made", async (t) => {
  const page = await openPage(browser, "about:blank");
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const fixtures = allFixtures();
  assert.ok(fixtures.length > 20);
  for (const filing of fixtures) {
    await t.test(path.relative(fixture("."), filing), async () => {
      const { json, address } = writeReport(filing);
      requests.length = 0;
      await page.goto(address);
      await page.waitForFunction(() => !document.querySelector(".evidence .pane:empty"));
      const shown = await page.evaluate(shownOnPage);
      assert.match(shown.opening, new RegExp(`^${json.summary.review} review`, "i"));
      assertIndicationsAgree(shown.indications, json);
      assertBridgesAgree(shown.bridges, json);
      assertFindingsAgree(shown, json);
      assert.deepEqual(
        requests.filter((url) => !url.startsWith("data:")),
        [address],
      );
      assert.deepEqual(page.faults, []);
    });
  }
});

test("each chart says what it shows, where coverages run across the page", async () => {
  const page = await openPage(
    browser,
    writeReport(fixture("trials/personal-auto-faulty.pdf")).address,
  );
  const titles = await page.locator(".chart h3").allTextContents();
  assert.equal(new Set(titles).size, titles.length);
  assert.ok(
    titles.some((title) => /Average Earned Premium.*Bodily Injury/.test(title)),
    titles.join("; "),
  );
});

test("markup in a cell and in a file's name is shown as text", async (t) => {
  const label = "</script><img src=x onerror=alert(1)><!--{script}&amp;";
  const name = `<img src=x onerror=alert(2)>"'.csv`;
  const file = path.join(scratchFolder(), name);
  const rows = [
    "Territory,Premium,Losses",
    `${label},100.5,60.1`,
    "South,200.5,90.2",
    "East,300.5,70.3",
    "West,150.5,80.4",
    "Total,752.0,311.0",
  ];
  fs.writeFileSync(file, rows.join("\n"));
  const server = await startServer();
  t.after(server.stop);
  const served = await openPage(browser, server.address);
  await drop(served, file);
  for (const page of [served, await openPage(browser, writeReport(file).address)]) {
    assert.equal(await page.locator(".masthead h1").textContent(), name);
    await openView(page, "Findings");
    await page.locator(".evidence").getByText(label, { exact: true }).waitFor();
    assert.equal(await page.locator("img").count(), 0);
    assert.deepEqual(page.faults, []);
  }
});

test("a report within the filing's folder is not read as a part of it", () => {
  const folder = scratchFolder();
  fs.cpSync(fixture("homeowners-faulty"), folder, { recursive: true });
  const first = check(folder, "--html", path.join(folder, "report.html"));
  assert.deepEqual(check(folder, "--html", path.join(folder, "report.html")), first);
});

test("a report never takes the place of an input", () => {
  const cwd = scratchFolder();
  fs.copyFileSync(fixture("homeowners-faulty/indication.md"), path.join(cwd, "indication.md"));
  fs.writeFileSync(path.join(cwd, "memo.html"), "<p>Our memorandum</p>");
  for (const [args, message] of [
    [["--html", "indication.md", "memo.html"], /give the report's name after it/],
    [[".", "--html", "memo.html"], /memo\.html: is one of the inputs; give --html another name/],
    [["indication.md", "--html", "lost/report.html"], /lost\/report\.html: cannot be written/],
  ]) {
    const { status, stderr } = run(["check", ...args], { cwd });
    assert.equal(status, 2);
    assert.match(stderr, message);
  }
  assert.equal(fs.readFileSync(path.join(cwd, "memo.html"), "utf8"), "<p>Our memorandum</p>");
});
