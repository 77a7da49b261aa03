// What the JavaScript adapters share: finding the library, and the loop of docs/adapters.md.

import { execSync } from "node:child_process";
import { Console } from "node:console";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";

/**
 * @typedef {{ text: string, width: number, style: string, uri?: string, id?: string }} Cell Width 0 is a wide one's tail.
 * @typedef {{ held: string[], key?: string, press?: number, release?: number,
 *   move?: { row: number, col: number }, focus?: boolean, paste?: string }} Event
 * @typedef {object} Terminal
 * @property {(bytes: Buffer) => Buffer | Promise<Buffer>} feed Returns the replies.
 * @property {(event: Event) => Buffer | Promise<Buffer>} [input] Returns what is sent for it.
 * @property {() => Record<string, string | boolean>} [state] Readings by name, and modes by id.
 * @property {(rows: number, cols: number) => Buffer} [resize] Returns what is sent for it.
 * @property {() => { cells: Cell[], wrapped: boolean }[]} [history] The oldest row first.
 * @property {() => { size: number[], cursor: number[], rows: Cell[][] }} screen
 */

// Standard output is for answers alone.
globalThis.console = new Console(process.stderr);

/** Finds a package, or ends the process. @param {string} name @param {string} [variable] */
export function find(name, variable) {
  const own = variable && process.env[variable];
  const places = own
    ? [() => resolve(own)]
    : [
        () => name, // From the working directory upwards, then NODE_PATH.
        () => fileURLToPath(new URL(`node_modules/${name}`, import.meta.url)),
        () => join(execSync("npm root -g", { stdio: "pipe" }).toString().trim(), name),
      ];
  for (const place of places) {
    try {
      return describe(createRequire(resolve("index.js")).resolve(place()));
    } catch {
      continue;
    }
  }
  console.error(own ? `${variable}: no ${name} at ${own}` : `${name} is missing: npm install ${name}`);
  process.exit(1);
}

/** @param {string} entry */
function describe(entry) {
  let root = dirname(entry);
  while (!existsSync(join(root, "package.json")) && root !== dirname(root)) root = dirname(root);
  const manifest = join(root, "package.json");
  const { version = "(unknown version)" } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  const load = () => import(pathToFileURL(entry).href).then((module) => module.default ?? module);
  return { entry, root, version, load };
}

/** Spells `{ bold: true, italic: false, fg: "1" }` as `bold fg=1`. @param {Record<string, unknown>} parts */
export function spell(parts) {
  let style = "";
  for (const name in parts) {
    const value = parts[name];
    if (value) style += typeof value === "string" ? ` ${name}=${value}` : ` ${name}`;
  }
  return style.slice(1);
}

/** @param {number} rgb */
export const hex = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

/** Runs of ASCII are joined; all else keeps the width that the library gave it. @param {Cell[]} cells */
function spans(cells) {
  /** @type {{ text: string, style: string, width?: number, uri?: string, id?: string }[]} */
  const row = [];
  for (let col = 0; col < cells.length; col++) {
    const { style, uri, id } = cells[col], text = cells[col].text || " ", last = row.at(-1);
    const width = cells[col].width === 2 && cells[col + 1]?.width === 0 ? 2 : 1;
    // A lone surrogate would make the answer invalid; Buffer replaces it.
    if (width > 1 || !/^[ -~]$/.test(text)) row.push({ text: Buffer.from(text).toString(), style, width, uri, id });
    else if (last && !last.width && last.style === style && last.uri === uri && last.id === id) last.text += text;
    else row.push({ text, style, uri, id });
    col += width - 1;
  }
  return row;
}

/**
 * @param {string} version
 * @param {string} sees The aspects, with spaces between.
 * @param {(rows: number, cols: number) => Terminal} create
 */
export async function serve(version, sees, create) {
  /** @type {Terminal | undefined} */
  let terminal;
  /** @param {{ op: string, rows: number, cols: number, data: string, states?: string[] } & Partial<Event>} request */
  async function answer({ op, rows, cols, data, states = [], ...event }) {
    if (op === "reset") {
      terminal = create(rows, cols);
      return {};
    }
    terminal ??= create(24, 80);
    if (op === "hello") {
      return { protocol: 1, version, sees: sees.split(/\s+/), input: !!terminal.input, resize: !!terminal.resize };
    }
    if (op === "resize" && terminal.resize) return { replies: terminal.resize(rows, cols).toString("base64") };
    if (op === "input" && terminal.input) {
      return { replies: (await terminal.input({ held: [], ...event })).toString("base64") };
    }
    if (op === "feed") return { replies: (await terminal.feed(Buffer.from(data, "base64"))).toString("base64") };
    if (op !== "snapshot") return { error: `unknown op ${op}` };
    const screen = terminal.screen(), known = (states.length && terminal.state?.()) || {};
    const spelt = (/** @type {string | boolean} */ it) => (typeof it === "string" ? it : it ? "set" : "reset");
    const state = Object.fromEntries(states.filter((name) => name in known).map((name) => [name, spelt(known[name])]));
    const lines = states.some((name) => name.startsWith("history")) ? terminal.history?.() : undefined;
    const history = lines?.map(({ cells, wrapped }) => ({ row: spans(cells), wrapped }));
    return { screen: { ...screen, rows: screen.rows.map(spans) }, state, history };
  }
  // Node would quote the line of source, and a minified one pushes the message out of a finding.
  process.on("uncaughtException", (error) => {
    process.stderr.write(`${error}\n`);
    process.exit(1);
  });
  for await (const line of createInterface({ input: process.stdin })) {
    const result = await answer(JSON.parse(line)).catch((error) => ({ error: String(error) }));
    process.stdout.write(`${JSON.stringify(result)}\n`);
  }
}
