// Drives the page in headless Chromium. LRFRONT and CHROMIUM name the two programs.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";

import { chromium } from "playwright-core";

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
after(() => browser.close());

/**
 * @param {string} grammar
 * @param {string[]} words
 */
function lr(grammar, ...words) {
  return execFileSync(process.env.LRFRONT ?? "../target/debug/lrfront", ["lr", ...words, "-", "--locale", "en"], { input: grammar, encoding: "utf8", maxBuffer: 1 << 28 });
}

/**
 * Opens the grammar's page, and fails if using it makes an error or a request.
 * @param {string} grammar
 * @param {(page: import("playwright-core").Page) => Promise<void>} use
 */
async function withPage(grammar, use) {
  const [page, faults] = [await browser.newPage(), []];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => faults.push(request.url()));
  await page.setContent(lr(grammar, "html", "--method", "slr"));
  await use(page);
  assert.deepEqual(faults, []);
}

const EXAM = "S → 0S1S | 0S | 2";

test("the stepper accepts, goes back, and refuses, by keyboard", () => withPage(EXAM, async (page) => {
  await page.fill("#input", "0212");
  for (let step = 0; step < 3; step++) await page.keyboard.press("Enter");
  assert.equal(await page.textContent("#table td.lit"), "s5/r2");
  assert.equal(await page.getAttribute("#automaton .lit", "data-state"), "4");
  assert.deepEqual(await page.locator("#stack span").allTextContents(), ["0", "0", "2", "S", "4"]);
  await page.press("#finish", "Enter");
  assert.equal(await page.textContent("#action"), "Accepted.");
  assert.equal(await page.locator("#tree text").count(), 7);
  await page.keyboard.press("ArrowLeft");
  assert.match(await page.textContent("#action"), /Reduce by rule 1/);
  await page.fill("#input", "021");
  await page.click("#finish");
  assert.match(await page.textContent("#action"), /Refused: state 5 has no action for \$/);
}));

test("the table and the automaton are linked both ways", () => withPage(EXAM, async (page) => {
  await page.click('#automaton .node[data-state="3"]');
  assert.equal(await page.getAttribute("#table .current", "data-state"), "3");
  await page.click('#table td:text-is("s5/r2")');
  assert.equal(await page.getAttribute("#automaton .lit", "data-state"), "5");
  assert.equal(await page.locator("#conflicts figure").count(), 2);
  await page.press("#tab-1", "ArrowLeft");
  assert.match(await page.textContent("#verdict"), /not LR\(0\)/);
}));

test("a practice table is marked", () => withPage(EXAM, async (page) => {
  await page.click("#practice");
  const [header, ...rows] = lr(EXAM, "table", "--method", "slr", "--format", "csv").trim().split("\n").map((line) => line.split(","));
  for (const row of rows) {
    for (const [column, entry] of row.entries()) {
      if (column && entry) await page.getByLabel(`${row[0]}, ${header[column]}`, { exact: true }).fill(entry.toUpperCase());
    }
  }
  await page.click("#mark");
  assert.equal(await page.textContent(".score"), "All 16 entries are right.");
  await page.getByLabel("4, 1", { exact: true }).fill("s5");
  await page.click("#mark");
  assert.equal(await page.textContent(".score"), "15 of 16 entries are right; 1 wrong or extra, 0 missing.");
}));

test("markup in a terminal stays text", () => withPage("S -> '</script>' S S | '<img src=x>' | '@@data@@' | '<!--' | ε", async (page) => {
  await page.fill("#input", "</script> <img src=x>");
  await page.click("#finish");
  assert.equal(await page.textContent("#action"), "Accepted.");
  for (const part of ["#rules", "#table", "#automaton", "#tree", "#conflicts"]) assert.match(await page.textContent(part), /<\/script>/);
  assert.equal(await page.locator("img").count(), 0);
}));

test("a grammar with 500 states steps through its table", () => {
  const rules = Array.from({ length: 170 }, (_, index) => `S -> k${index} S end`);
  return withPage(`${rules.join("\n")}\nS -> x`, async (page) => {
    await page.fill("#input", "k169 x end");
    await page.click("#finish");
    await page.click("#back");
    assert.ok(Number(await page.getAttribute("#table .current", "data-state")) > 500);
  });
});
