// What the browser tests share. VTPROOF is the path of the binary.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, firefox } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export const PHONE = { width: 390, height: 740 };
export const scratch = mkdtempSync(join(tmpdir(), "vtproof-page-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const readJson = (/** @type {string} */ file) => JSON.parse(readFileSync(file, "utf8"));

/** @param {string} name */
function onPath(name) {
  const found = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync);
  assert(found, `${name} is not on PATH`);
  return found;
}

export const BROWSERS = {
  Chromium: () => chromium.launch({ executablePath: onPath("chromium") }),
  // The channel drives a Firefox that Playwright has not patched. Playwright is held at 1.63:
  // 1.66 sends it a command that Firefox ESR 153 lacks.
  Firefox: () => firefox.launch({ channel: "moz-firefox", executablePath: onPath("firefox-esr") }),
};

/** A finding is no error here. @param {string[]} words */
export function vtproof(...words) {
  assert(process.env.VTPROOF, "set VTPROOF to the path of the vtproof binary");
  const { status, stderr } = spawnSync(process.env.VTPROOF, words, { maxBuffer: Infinity });
  assert(status === 0 || status === 1, `${stderr}`);
}

/** @type {(name: string, files: string[]) => string} Gives the page's URL. */
export function render(name, files) {
  const output = join(scratch, `${name}.html`);
  vtproof("report", ...files, "--format", "html", "--output", output);
  return pathToFileURL(output).href;
}

/** @type {(name: string, dossier: object) => string} */
export function renderDossier(name, dossier) {
  const file = join(scratch, `${name}.json`);
  writeFileSync(file, JSON.stringify({ format: 1, results: [], ...dossier }));
  return render(name, [file]);
}

/**
 * Runs `drive` on a new page, which must log no error, raise no dialog and ask for no other file.
 * @type {(page: Page, url: string, drive: (page: Page) => Promise<void>) => Promise<void>}
 */
export async function watch(page, url, drive) {
  page.setDefaultTimeout(15_000);
  /** @type {string[]} */
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(`dialog: ${dialog.message()}`));
  page.on(
    "request",
    (it) =>
      !it.url().startsWith("data:") &&
      it.url().split("#")[0] !== url.split("#")[0] &&
      complaints.push(it.url()),
  );
  try {
    await page.goto(url);
    await drive(page);
  } finally {
    await page.close();
    assert.deepEqual(complaints, []);
  }
}

/** @type {(page: Page, hash: string) => Promise<unknown>} Resolves once the page has answered. */
export const go = (page, hash) =>
  page.evaluate((to) => {
    if (new URL(to, location.href).hash === location.hash) return undefined;
    location.hash = to;
    return new Promise((done) => addEventListener("hashchange", () => done(0), { once: true }));
  }, hash);

/** @param {Page} page */
export async function assertFits(page) {
  const overflow = await page.evaluate(() =>
    [...document.querySelectorAll("html, dialog[open] > div")].map(
      (it) => it.scrollWidth - it.clientWidth,
    ),
  );
  assert.equal(Math.max(...overflow), 0, `${page.url()} scrolls sideways`);
}
