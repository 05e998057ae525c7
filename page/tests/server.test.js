// What the server answers and what it refuses. Every request goes to a server that the test starts.

import assert from "node:assert/strict";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import {
  check,
  drop,
  fixture,
  openPage,
  run,
  scratchFolder,
  startBrowser,
  startServer,
} from "./support.js";

const server = await startServer(["--max-upload-mb", "1"]);
after(server.stop);
const { port, host } = new URL(server.address);

function at(route, { address } = server) {
  return Object.assign(new URL(address), { pathname: route });
}

/** Sends only the headers, so a server that waits for a body never answers. */
function ask(address, headers = {}, method = "GET") {
  return new Promise((resolve, reject) => {
    const request = http.request(address, { method, headers, timeout: 4500 }, async (response) =>
      resolve({
        status: response.statusCode,
        headers: response.headers,
        body: await text(response),
      }),
    );
    request.on("error", reject).on("timeout", () => request.destroy(new Error("no answer")));
    request.flushHeaders();
  });
}

async function reviewOf(name, bytes, on = server) {
  const body = new FormData();
  body.append("file", new Blob([bytes]), name);
  let status = await (await fetch(at("/filings", on), { method: "POST", body })).json();
  while (status.stage !== "ready") {
    assert.notEqual(status.stage, "failed", status.problem);
    await setTimeout(20);
    status = await (await fetch(at(`/filings/${status.id}`, on))).json();
  }
  return (download) => fetch(at(`/filings/${status.id}/downloads/${download}`, on));
}

test("the address is on loopback, with a token that is new each time", async () => {
  assert.match(server.address, /^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{32}$/);
  const other = await startServer();
  await other.stop();
  assert.notEqual(new URL(other.address).search, new URL(server.address).search);
});

test("the page comes with a strict policy, and is not cached", async () => {
  const { status, headers } = await ask(server.address);
  assert.equal(status, 200);
  assert.match(
    headers["content-security-policy"],
    /^default-src 'none'; script-src 'sha256-[^ ]+'; /,
  );
  assert.match(headers["content-security-policy"], /frame-ancestors 'none'/);
  assert.doesNotMatch(headers["content-security-policy"], /unsafe|\*/);
  assert.equal(headers["cache-control"], "no-store");
});

test("a request without the token, or from another origin or host name, is refused", async () => {
  const routes = [
    ["GET", "/"],
    ["GET", "/filings"],
    ["GET", "/filings/1/downloads/report.json"],
    ["POST", "/sample"],
    ["DELETE", "/filings/1"],
  ];
  for (const [method, route] of routes) {
    for (const [address, headers] of [
      [`http://${host}${route}`, {}],
      [`http://${host}${route}?token=${"0".repeat(32)}`, {}],
      [at(route), { Origin: "http://other.example" }],
      [at(route), { Origin: "http://127.0.0.1:1" }],
      [at(route), { Origin: "null" }],
      [at(route), { Host: `other.example:${port}`, Origin: `http://other.example:${port}` }],
    ]) {
      const { status } = await ask(address, { ...headers, "Content-Length": 0 }, method);
      assert.equal(status, 403, `${method} ${address} ${JSON.stringify(headers)}`);
    }
  }
  const own = await ask(at("/filings"), {
    Host: `localhost:${port}`,
    Origin: `http://localhost:${port}`,
  });
  assert.deepEqual(JSON.parse(own.body).filings, []);
});

test("an oversized upload is refused before any of it is sent", async (t) => {
  const refusal = await ask(at("/filings"), { "Content-Length": 2 ** 20 + 1 }, "POST");
  assert.equal(refusal.status, 413);
  assert.match(refusal.body, /limit of 1 MB.*--max-upload-mb/);
  assert.equal((await ask(at("/filings"), { "Transfer-Encoding": "chunked" }, "POST")).status, 411);

  const file = path.join(scratchFolder(), "large.csv");
  fs.writeFileSync(file, Buffer.alloc(2 ** 21));
  const browser = await startBrowser();
  t.after(() => browser.close());
  const page = await openPage(browser, server.address);
  await drop(page, file);
  assert.equal(await page.getByRole("alert").textContent(), refusal.body);
});

test("twenty uploads, two at a time, are each answered with their own findings", async () => {
  const pdfs = fs.readdirSync(fixture("trials")).filter((name) => name.endsWith(".pdf"));
  const files = [
    ...pdfs.map((name) => fixture(`trials/${name}`)),
    ...[
      "homeowners-faulty.pdf",
      "homeowners-faulty.xlsx",
      "formulas-faulty.xlsx",
      "homeowners-faulty/indication.md",
    ].map(fixture),
  ].slice(-20);
  assert.equal(files.length, 20);
  const answered = new Map();
  const waiting = [...files];
  const uploadInTurn = async () => {
    for (let file; (file = waiting.pop());) {
      const download = await reviewOf(path.basename(file), fs.readFileSync(file));
      answered.set(file, await (await download("report.json")).json());
    }
  };
  await Promise.all([uploadInTurn(), uploadInTurn()]);
  for (const file of files) assert.deepEqual(answered.get(file), check(file), file);
});

test("a request for what is not there is told so, and the server goes on", async () => {
  const { id } = await (await fetch(at("/sample"), { method: "POST" })).json();
  for (const route of [
    "/filings/999/review",
    `/filings/${id}/pages/999`,
    `/filings/${id}/figures/999999`,
    `/filings/${id}/changes`,
  ]) {
    assert.equal((await ask(at(route))).status, 422, route);
  }
  assert.equal((await fetch(at("/filings"), { method: "POST", body: "no form" })).status, 422);
  assert.equal((await fetch(at(`/filings/${id}`), { method: "DELETE" })).status, 200);
  assert.match((await ask(at(`/filings/${id}`))).body, /it is not open/);
});

test("a port that is in use is refused", () => {
  const { status, stderr } = run(["serve", "--port", port], { timeout: 10_000 });
  assert.equal(status, 2);
  assert.match(stderr, new RegExp(`port ${port}: it is in use`));
});

test("nothing is kept on disk", async (t) => {
  const folder = scratchFolder();
  const own = await startServer([], { cwd: folder, env: { ...process.env, TMPDIR: folder } });
  t.after(own.stop);
  const download = await reviewOf(
    "filing.pdf",
    fs.readFileSync(fixture("homeowners-faulty.pdf")),
    own,
  );
  assert.equal((await download("findings.xlsx")).status, 200);
  assert.deepEqual(fs.readdirSync(folder), []);
  await own.stop();
  assert.deepEqual(fs.readdirSync(folder), []);
});
