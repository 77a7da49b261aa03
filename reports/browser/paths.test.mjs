// The paths that readers take through a report with every kind of finding, in each browser.

import assert from "node:assert/strict";
import { join } from "node:path";
import { after, before, describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  assertFits,
  BROWSERS,
  go,
  PHONE,
  readJson,
  renderDossier,
  scratch,
  vtproof,
  watch,
} from "./support.mjs";

/** @typedef {import("playwright-core").Page} Page */

const PLANT = fileURLToPath(new URL("../../harness/tests/plant.py", import.meta.url));
const ENTRIES =
  "ICH DCH IL DECSTBM DECAWM SGR.[49] SGR.4.[03] SGR.29 SGR.[34]8.2 OSC.52 DECSET.2026 CU?".split(
    " ",
  );
/** A failure, a crash, a hang, a difference, two ignored functions, and a failure that comes and goes. */
const FAULTS = [
  [String.raw`\x1b\[1@`, String.raw`\033[3@`],
  [String.raw`\x1b\[65535P`, "HANG"],
  [String.raw`\x1b\[2;3P`, String.raw`\033[3P`],
  [String.raw`\x1b\[(4:[03]m|[0-9;]*r|\?7l)|(?<=[;[])4:3;|;4:3(?=m)`, ""],
  [String.raw`\x1b\[25[56]C`, "2+:"],
  // The last is the outermost process, whose end vtproof sees.
  [String.raw`\x1b\[65535@`, "CRASH"],
];

/** @type {(name: string, target: string, entries: string[]) => any} */
function check(name, target, entries) {
  const output = join(scratch, `${name}.json`);
  const flags = ["--claims", "announced", "--timeout", "1", "--format", "json", "--output", output];
  vtproof("check", "--target", target, ...entries.flatMap((it) => ["--only", it]), ...flags);
  return { ...readJson(output), target: "mine", version: name };
}

const plant = (/** @type {string} */ inner, /** @type {string[]} */ [pattern, replacement]) =>
  `python3 ${PLANT} adapter '${pattern}' '${replacement}' ${inner}`;
const faulty = `adapter:${FAULTS.reduce(plant, `${process.env.VTPROOF} adapter --target reference`)}`;
const results = [check("old", "reference", [...ENTRIES, "NEL"]), check("new", faulty, ENTRIES)];
const report = renderDossier("paths", { results });
const NEW = "terminal=mine~2";

const texts = (/** @type {Page} */ page, /** @type {string} */ selector) =>
  page.locator(selector).allTextContents();

test("the data has every kind of finding", () => {
  const kinds = new Set(
    results[1].cases.map((/** @type {any} */ it) =>
      it.intermittent ? "intermittent" : it.verdict,
    ),
  );
  for (const kind of ["fail", "crash", "hang", "differs", "unsupported", "blocked", "intermittent"])
    assert(kinds.has(kind), kind);
});

for (const [name, launch] of Object.entries(BROWSERS))
  describe(name, () => {
    /** @type {import("playwright-core").BrowserContext} */
    let context;
    /** @type {import("playwright-core").Browser} */
    let browser;
    before(async () => {
      browser = await launch();
      context = await browser.newContext({ viewport: { width: 1000, height: 500 } });
    });
    after(() => browser?.close());

    /** @type {(title: string, hash: string, drive: (page: Page) => Promise<void>) => unknown} */
    const path = (title, hash, drive) =>
      test(title, async () => watch(await context.newPage(), report + hash, drive));

    path("a feature is found by the names and bytes that people use", "", async (page) => {
      await page.getByRole("searchbox").fill("undercurl");
      await page.keyboard.press("Enter");
      await page.locator(".features").waitFor();
      assert.deepEqual(await texts(page, ".features td"), ["yes", "no"]);
      for (const [query, feature] of Object.entries({
        truecolor: "True colour",
        "true colour": "True colour",
        "24-bit": "True colour",
        "38;2": "True colour",
        osc52: "Clipboard",
        strikethroughs: "Strikethrough",
        Smulx: "Undercurl",
        "4:3": "Undercurl",
        "?2026": "Synchronized output",
        "\\e[?2026l": "Synchronized output",
      })) {
        await page.getByRole("searchbox").fill(query);
        const found = await texts(page, ".features tbody th a");
        assert(found.includes(feature) && found.length < 4, `${query}: ${found}`);
      }
      await go(page, "#feature=undercurl");
      assert.equal(await page.title(), "Undercurl · Terminal conformance");
      assert((await texts(page, "dialog dd code")).includes("\\e[4:3m"));
      assert.match(await page.locator("dialog").innerText(), /Used by\s+.*nvim[^]*it is ignored/);
    });

    path("a terminal's page and a panel lead with the gravest", `#${NEW}`, async (page) => {
      assert.match(await page.locator(".lead").innerText(), /^new · \d{4}-/);
      assert.deepEqual((await texts(page, ".causes .badge")).slice(0, 3).sort(), [
        "crash",
        "fail",
        "hang",
      ]);
      await go(page, `#entry=DCH&${NEW}`);
      assert.deepEqual(await texts(page, ".finding[open] > summary .badge"), ["hang"]);
      await go(page, `#entry=ICH&${NEW}&case=middle/n=1`);
      assert.match(await page.locator("dialog").innerText(), /Expected[^]*VT220[^]*Definition/);
      assert.match(
        (await page.locator(".finding[open] cite a").first().getAttribute("href")) ?? "",
        /^https:/,
      );
      await go(page, "#claims");
      await page.locator(".claim summary", { hasText: "DECAWM" }).click();
      await page.locator(".claim .reproducer").waitFor();
      assert.match(
        await page.locator(".claim[open]").innerText(),
        /answers \\e\[\?7\$p with \\e\[\?7;1\$y/,
      );
    });

    path("changes put new faults first and show both sides", "#changes", async (page) => {
      const lists = await texts(page, ".change-sets h3");
      assert.match(lists.join("\n"), /^New crashes.*\n.*differ.*\n.*not seen/);
      assert.deepEqual((await texts(page, ".change span:last-child > .badge")).slice(0, 2), [
        "crash",
        "hang",
      ]);
      assert.match(
        await page.locator(".warning").innerText(),
        /different cases: 0 only in the later one, and [1-9]/,
      );
      await page.getByRole("searchbox").fill("ICH/middle/n=1");
      await page.locator(".change summary").first().click();
      await page.locator(".change[open] .screen").first().waitFor();
      assert.match(
        (await texts(page, ".change[open] h4")).join(),
        /^Now fail.*new.*,Was pass.*old/,
      );
    });

    path(
      "the reader's place outlasts a finding, a link, Back, Close and a reload",
      "#matrix",
      async (page) => {
        const place = async () => [
          await page.getByRole("searchbox").inputValue(),
          await page.locator(".matrix-frame").evaluate((it) => it.scrollTop),
        ];
        await page.getByRole("searchbox").fill("csi");
        await page.locator(".matrix-frame").evaluate((it) => (it.scrollTop = 90));
        await page.locator(`[href='#entry=ICH&${NEW}']`).scrollIntoViewIfNeeded();
        const before = await place();
        assert(Number(before[1]) > 0);
        for (const reloads of [false, true]) {
          await page.locator(`.matrix [href='#entry=ICH&${NEW}']`).click();
          await page.locator("dialog h3 a").click();
          await page.getByRole("heading", { name: "What to fix first" }).waitFor();
          await page.evaluate(() => history.back());
          await page.getByRole("dialog").waitFor();
          if (reloads) await page.reload();
          await page.getByRole("button", { name: "Close" }).click();
          await page.waitForFunction(() => location.hash === "#matrix&search=csi");
          assert.deepEqual(await place(), before);
        }
        await page.reload();
        assert.deepEqual(await place(), before);
      },
    );

    path("a stale link says so, and the colour scheme is remembered", "", async (page) => {
      for (const hash of [
        "#entry=GONE",
        "#entry=ICH&terminal=gone",
        `#entry=ICH&${NEW}&case=gone`,
        "#feature=gone",
        "#terminal=gone",
        "#matrix&family=gone",
        "#gone",
      ]) {
        await go(page, hash);
        assert.match(
          await page.locator("[role=alert]:visible").last().innerText(),
          /This link is stale.*gone/i,
          hash,
        );
      }
      await page.getByRole("button", { name: /light and dark/ }).click();
      await page.reload();
      assert.equal(await page.evaluate(() => document.documentElement.style.colorScheme), "dark");
    });

    path("a phone shows the names of rows, and Was and Now", "#matrix", async (page) => {
      await page.setViewportSize(PHONE);
      assert(await page.locator("tr.entry th span").first().isVisible());
      await go(page, "#changes");
      for (const badge of await page.locator(".change").first().locator(".badge").all()) {
        const box = await badge.boundingBox();
        assert(box && box.x + box.width <= PHONE.width);
      }
      for (const hash of ["#changes", "#overview", "#features", `#${NEW}`]) {
        await go(page, hash);
        await assertFits(page);
      }
    });
  });
