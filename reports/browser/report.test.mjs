// Drives the HTML report of a real survey in Chromium.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { HOSTILE, HOSTILE_AS_TEXT, HOSTILE_ROW, poisoned } from "./hostile.mjs";
import {
  assertFits,
  BROWSERS,
  go,
  PHONE,
  readJson,
  render,
  renderDossier,
  scratch,
  vtproof,
  watch,
} from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

const TARGETS = ["lib:alacritty", "lib:vt100", "st"];
const ENTRIES = ["CR", "NEL", "SGR.1", "SGR.31", "SCS.TURKISH", "DECSC"];
/** st prints the last byte of this sequence, which only its pixels show. */
const PIXEL_FINDING = "#entry=SCS.TURKISH&terminal=st&case=prints-nothing";

const corpus = fileURLToPath(new URL("../../corpus/findings", import.meta.url));
const jsonFiles = (/** @type {string} */ folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".json"))
    .map((name) => join(folder, name));
const results = () => jsonFiles(join(scratch, "survey"));
const resultOfSt = () => readJson(join(scratch, "survey", "st.json"));

/** @type {import("playwright-core").Browser} */
let browser;
/** @type {import("playwright-core").BrowserContext} */
let context;
let surveyPage = "";

/** @type {(url: string, drive: (page: Page) => Promise<void>, viewport?: typeof PHONE) => Promise<void>} */
async function visit(url, drive, viewport) {
  // A context of its own would cost each page a second.
  const page = await context.newPage();
  if (viewport) await page.setViewportSize(viewport);
  await watch(page, url, drive);
}

const shownEntries = async (/** @type {Page} */ page) =>
  (await page.locator("tr.entry:not([hidden]) b").allTextContents()).sort();

before(async () => {
  browser = await BROWSERS.Chromium();
  context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
  const flags = [
    ...TARGETS.flatMap((it) => ["--target", it]),
    ...ENTRIES.flatMap((it) => ["--only", it]),
  ];
  vtproof("survey", ...flags, "--output", join(scratch, "survey"));
  surveyPage = render("all", [...results(), ...jsonFiles(corpus)]);
});

after(() => browser?.close());

test("the ranking needs no JavaScript", async () => {
  const url = pathToFileURL(join(scratch, "survey", "index.html")).href;
  await watch(await browser.newPage({ javaScriptEnabled: false }), url, async (page) => {
    assert.deepEqual((await page.locator("#ranking tbody a").allTextContents()).sort(), TARGETS);
    const first = await page.locator("#ranking tbody tr").first().innerText();
    assert.match(first, /\d{4}-\d\d-\d\d · partial run[^]*\d+ of 6\b[^]*\d+ of \d+ cases judged/);
  });
});

test("search and filters narrow the matrix, and are kept in the address", () =>
  visit(`${surveyPage}#matrix`, async (page) => {
    /** @type {(name: string, value: string, expected: string[]) => Promise<void>} */
    const leaves = async (name, value, expected) => {
      await page.selectOption(`[name=${name}]`, value);
      assert.deepEqual(await shownEntries(page), [...new Set(expected)].sort(), `${name} ${value}`);
      await page.selectOption(`[name=${name}]`, "");
    };
    /** @type {{ entries: any[], cases: any[], levels: any[] }} */
    const { entries, cases, levels } = resultOfSt();
    const title = "console_codes(4), Linux manual page";
    const { family } = entries[0];
    await leaves(
      "family",
      family,
      entries.filter((it) => it.family === family).map((it) => it.id),
    );
    await leaves(
      "document",
      title,
      entries.filter((it) => it.sources.includes(title)).map((it) => it.id),
    );
    await leaves(
      "level",
      levels[0].id,
      ENTRIES.filter((id) => levels[0].entries.includes(id)),
    );
    await page.selectOption("[name=terminal]", "st");
    const having = (/** @type {string[]} */ ...verdicts) =>
      cases.filter((it) => verdicts.includes(it.verdict)).map((it) => it.entry);
    await leaves("verdict", "pass", having("pass"));
    await leaves("verdict", "entry:faulty", having("fail", "crash", "hang"));
    await page.getByRole("searchbox").fill("sgr.3");
    await page.reload();
    assert.deepEqual(await shownEntries(page), ["SGR.31"]);
    await page.getByRole("searchbox").fill("no such thing");
    await page.getByText("No entry matches.").waitFor();
    await page.getByText("Clear the filters").click();
    await page.getByText("6 of 6 entries").waitFor();
  }));

test("a link opens a finding with its screens, frames, input and reproducer", () =>
  visit(surveyPage + PIXEL_FINDING, async (page) => {
    const finding = page.locator(".finding[open]");
    const screens = await finding.locator(".screen").allInnerTexts();
    assert.deepEqual(
      screens.map((it) => it.trim()),
      ["ab", "a2b"],
    );
    assert.equal(await finding.locator(".screen .mark").count(), 2);
    const decode = (/** @type {HTMLImageElement[]} */ all) =>
      Promise.all(all.map((it) => it.decode()));
    assert.equal((await finding.locator("img").evaluateAll(decode)).length, 3);
    assert.match(await finding.locator(".decoded").innerText(), /\\e\)%2\s+SCS\.TURKISH/);
    await finding.getByRole("button", { name: "Copy" }).click();
    await finding.getByText("Copied").waitFor();
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      resultOfSt().cases.find((/** @type {any} */ it) => it.id === "SCS.TURKISH/prints-nothing")
        .reproduce,
    );
    await page.locator(".choices").getByText("lib:vt100").click();
    await page.locator("dialog h3").getByText("lib:vt100").click();
    await page.getByRole("heading", { name: "Coverage by family" }).waitFor();
    await page.goBack();
    await page.getByRole("dialog").waitFor();
  }));

test("the keyboard reaches a cell, opens it and comes back", () =>
  visit(`${surveyPage}#matrix`, async (page) => {
    await page.keyboard.type("/sgr.31");
    // Past the five filters and the link that clears them.
    for (let stop = 0; stop < 7; stop++) await page.keyboard.press("Tab");
    for (const key of ["End", "ArrowLeft", "ArrowUp", "ArrowDown"]) await page.keyboard.press(key);
    const focused = () => page.evaluate(() => document.activeElement?.ariaLabel ?? "");
    const cell = await focused();
    assert.match(cell, /^SGR\.31 in \S+: \w+$/);
    await page.keyboard.press("Enter");
    await page.getByRole("dialog", { name: /SGR\.31/ }).waitFor();
    await page.keyboard.press("Escape");
    await page.waitForURL(/#matrix&search=sgr.31$/);
    assert.equal(await focused(), cell);
  }));

test("no view scrolls sideways on a phone", () =>
  visit(
    surveyPage,
    async (page) => {
      const views = [
        "#overview",
        "#features",
        "#feature=bold",
        "#matrix",
        "#coverage",
        "#claims",
        "#fuzz",
        "#terminal=st",
      ];
      for (const hash of [
        ...views,
        PIXEL_FINDING,
        "#finding=tmux-screen-BS",
        "#entry=%",
        "#terminal=none",
      ]) {
        await go(page, hash);
        await assertFits(page);
      }
    },
    PHONE,
  ));

test("one result, fuzz findings alone and nothing at all each make a page", async () => {
  await visit(render("one", [join(scratch, "survey", "st.json")]), (page) =>
    page.getByRole("heading", { name: "Coverage by document" }).waitFor(),
  );
  await visit(render("fuzz", jsonFiles(corpus)), async (page) => {
    assert.equal(await page.locator(".search li").count(), jsonFiles(corpus).length);
    await page.locator("[href='#finding=tmux-screen-BS']").click();
    await page.locator(".screen .cursor.astray").nth(1).waitFor();
    assert.equal(
      await page.locator(".reproducer code").innerText(),
      readJson(join(corpus, "tmux-screen-BS.json")).reproduce,
    );
  });
  await visit(renderDossier("none", {}), (page) =>
    page.getByText("This report has no results.").waitFor(),
  );
});

test("hostile strings stay text in every view", async () => {
  const old = resultOfSt();
  const passed = old.cases.find((/** @type {any} */ it) => it.verdict === "pass");
  const change = { id: passed.id, entry: passed.entry, was: "pass", now: "fail" };
  const newer = {
    ...old,
    total: old.cases.length,
    cases: old.cases.map((/** @type {any} */ it) =>
      it === passed ? { ...it, verdict: "blocked", blocked_by: "CR", reason: "" } : it,
    ),
    claims: ["broken", "unclaimed"].map((outcome) => ({
      by: "DA1",
      subject: "CR",
      outcome,
      reason: "",
    })),
    changes: {
      regressions: [change],
      improvements: [],
      added: 0,
      missing: 2,
      accepted: [change],
      revised: [change],
      revisions: { 1: "Why" },
      intermittent: [change.id],
    },
  };
  const finding = readJson(join(corpus, "tmux-screen-BS.json"));
  const input = Buffer.concat([Buffer.from([0xff, 0xc0, 0x9b]), Buffer.from(HOSTILE)]).toString(
    "base64",
  );
  const intermittent = { seen: 1, runs: 6, stderr: "", preceded_by: ["CR/a"], needs: ["CR/a"] };
  const search = {
    ...old,
    seed: 1,
    runs: 1,
    left_out: ["CR"],
    findings: [{ ...finding, input, intermittent }],
  };
  const dossier = {
    results: [old, newer],
    searches: [search],
    mishaps: [{ target: "foot", reason: "" }],
  };
  await visit(
    renderDossier("hostile", poisoned(dossier)),
    async (page) => {
      const hrefOf = async (/** @type {string} */ selector) =>
        (await page.locator(selector).last().getAttribute("href")) ?? "";
      /** @type {(hash: string, ...texts: string[]) => Promise<void>} */
      const shows = async (hash, ...texts) => {
        await go(page, hash);
        const text = (await page.locator("main, dialog[open]").last().textContent()) ?? "";
        for (const it of [HOSTILE_AS_TEXT, ...texts])
          assert(text.includes(it), `${hash} lacks ${it}`);
        assert.doesNotMatch(text.replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
        assert.equal(
          await page.locator("svg, [onerror], img:not([src^='data:image/png'])").count(),
          0,
        );
        assert.equal(await page.locator("script").count(), 3);
        await assertFits(page);
      };
      await shows("#overview", "Could not be run");
      await shows(await hrefOf("#ranking a"), "Coverage by family");
      await shows("#coverage");
      await shows("#claims", "broken", "Works, unclaimed");
      await shows("#changes", "since its baseline", "From st", "1 new fault");
      await shows("#changes", "2 only in the earlier", "1 accepted finding", "intermittent");
      await shows("#changes&kind=revised", "Revision 1: Why");
      await shows("#changes&kind=unseen", "blocked");
      await shows("#features");
      await shows("#feature=bold");
      await shows("#matrix");
      await shows(await hrefOf("td a[href^='#entry=SCS.TURKISH']"), HOSTILE_ROW);
      await shows("#fuzz");
      await shows(
        await hrefOf(".search li a"),
        HOSTILE_ROW,
        "\\xff\\xc0\\x9b",
        "in 1 of 6 runs",
        "Standard error",
      );
    },
    PHONE,
  );
});
