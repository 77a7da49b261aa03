// hterm, with its default preferences, in jsdom: npm install hterm-umdjs jsdom

import { readFileSync } from "node:fs";
import { find, hex, serve, spell } from "./serve.mjs";

const library = find("hterm-umdjs", "VTPROOF_HTERM");
/** @type {typeof import("jsdom")} */
const { JSDOM, VirtualConsole } = await find("jsdom").load();
const { window } = new JSDOM("", { runScripts: "outside-only", virtualConsole: new VirtualConsole() });

const SEES = `text unicode wide combining cursor size line_size replies bold faint italic blink inverse concealed
  strike overline link underline underline_style underline_colour foreground background direct_colour`;

// What hterm puts off until the next tick is done before each answer. Longer timers only animate.
/** @type {(() => void)[]} */
const pending = [];
const settle = () => { while (pending.length) pending.shift()?.(); };
Object.assign(window, { setTimeout: (/** @type {() => void} */ task, delay = 0) => delay || pending.push(task) });
window.exports = {};
window.eval(readFileSync(library.entry, "utf8"));
const { hterm, lib } = window.hterm ? window : window.exports; // A plain build, or the UMD one.

// The rows are hterm's own DOM nodes. Stubbed is what needs layout, a clipboard or a desktop.
window.Notification = class {};
for (const name of Object.keys(hterm.ScrollPort.prototype)) hterm.ScrollPort.prototype[name] = () => {};
for (const name of ["setCssVar", "syncBoldSafeState", "syncCursorPosition_", "copyStringToClipboard"]) {
  hterm.Terminal.prototype[name] = () => {};
}

/** @param {number | string} source An index, `rgb(…)` or `default`. */
function colour(source) {
  if (typeof source === "number") return `${source}`;
  const rgb = source.match(/\d+/g);
  return rgb && hex(rgb.reduce((sum, part) => sum * 256 + Math.min(+part, 255), 0));
}

// CSS loses the palette index and `inverse`, so each span is labelled with the pen that made it.
const pen = hterm.TextAttributes.prototype, { createContainer, matchesContainer } = pen;
const label = (/** @type {typeof pen} */ it) => spell({
  bold: it.bold, faint: it.faint, italic: it.italic, blink: it.blink, inverse: it.inverse,
  concealed: it.invisible, strike: it.strikethrough, link: !!it.uri,
  underline: it.underline === "solid" || (it.underline === "wavy" ? "curly" : it.underline),
  fg: colour(it.foregroundSource), bg: colour(it.backgroundSource), underline_colour: colour(it.underlineSource),
});
const labelOf = (/** @type {Element} */ node) => node.getAttribute?.("data-pen") ?? "";
pen.createContainer = function (/** @type {string} */ text) {
  const node = createContainer.call(this, text);
  node.setAttribute?.("data-pen", label(this));
  return node;
};
pen.matchesContainer = function (/** @type {Element} */ node) {
  return matchesContainer.call(this, node) && labelOf(node) === label(this);
};

/** @param {Element} row */
function read(row) {
  /** @type {import("./serve.mjs").Cell[]} */
  const cells = [];
  let base;
  for (let node = row.firstChild; node; node = node.nextSibling) {
    const style = labelOf(/** @type {Element} */ (node));
    for (const text of node.textContent ?? "") {
      const width = text < "\x80" ? 1 : lib.wc.charWidth(text.codePointAt(0));
      if (width) cells.push((base = { text, width, style }));
      else if (base) base.text += text;
      if (width === 2) cells.push({ text: "", width: 0, style });
    }
  }
  return cells;
}

await serve(`hterm ${lib.resource.getData("hterm/changelog/version")} (hterm-umdjs ${library.version})`, SEES, (rows, cols) => {
  hterm.defaultStorage = new lib.Storage.Memory();
  const term = new hterm.Terminal(), div = () => window.document.createElement("div");
  Object.assign(term, { div_: div(), cursorNode_: div() });
  term.accessibilityReader_ = new hterm.AccessibilityReader(term.div_);
  settle();
  term.setWidth(cols);
  term.setHeight(rows);
  let replies = "";
  term.io.sendString = term.io.onVTKeystroke = (/** @type {string} */ reply) => (replies += reply);
  return {
    feed(bytes) {
      replies = "";
      term.io.writeUTF8(bytes.toString("latin1")); // It takes bytes as a string, and decodes them.
      settle();
      return Buffer.from(replies, "latin1");
    },
    screen: () => ({
      size: [term.screenSize.height, term.screenSize.width],
      cursor: [term.getCursorRow() + 1, term.getCursorColumn() + 1],
      rows: term.screen_.rowsArray.map(read),
    }),
  };
});
