// hterm, with its default preferences, in jsdom: npm install hterm-umdjs jsdom

import { readFileSync } from "node:fs";
import { browser } from "./hterm-input.mjs";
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
for (const name of ["setCssVar", "syncBoldSafeState", "syncCursorPosition_", "restyleCursor_", "paste"]) {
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
  term.setCursorVisible(true);
  const act = browser(term);
  let replies = "", title = "", clipboard = "";
  term.setWindowTitle = (/** @type {string} */ text) => (title = text);
  term.copyStringToClipboard = (/** @type {string} */ text) => (clipboard = text);
  function answer(/** @type {() => void} */ deed) {
    replies = "";
    deed();
    settle();
    return Buffer.from(replies, "latin1");
  }
  term.io.sendString = term.io.onVTKeystroke = (/** @type {string} */ reply) => (replies += reply);
  return {
    // It takes bytes as a string, and decodes them.
    feed: (bytes) => answer(() => term.io.writeUTF8(bytes.toString("latin1"))),
    input: (event) => answer(() => act(event)),
    state: () => ({
      title, clipboard: Buffer.from(clipboard).toString("base64"),
      DECCKM: term.keyboard.applicationCursor, DECNKM: term.keyboard.applicationKeypad,
      DECTCEM: term.options_.cursorVisible, DECSCNM: term.options_.reverseVideo, DECAWM: term.options_.wraparound,
      DECOM: term.options_.originMode, IRM: term.options_.insertMode, LNM: term.options_.autoCarriageReturn,
      "DECSET.45": term.options_.reverseWraparound, "DECSET.2004": term.options_.bracketedPaste,
      "DECSET.1004": Boolean(term.reportFocus),
    }),
    screen: () => ({
      size: [term.screenSize.height, term.screenSize.width],
      cursor: [term.getCursorRow() + 1, term.getCursorColumn() + 1],
      rows: term.screen_.rowsArray.map(read),
    }),
  };
});
