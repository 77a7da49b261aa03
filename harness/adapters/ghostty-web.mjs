// The WebAssembly core of ghostty-web: npm install ghostty-web

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "./ghostty-web-input.mjs";
import { find, hex, serve, spell } from "./serve.mjs";

const library = find("ghostty-web", "VTPROOF_GHOSTTY_WEB");
/** @type {typeof import("ghostty-web")} */
const { Ghostty } = await library.load();
const wasm = new WebAssembly.Module(readFileSync(join(library.root, "ghostty-vt.wasm")));

// Its cells hide overlines and the kind and colour of underlines. They give colours as RGB, so a
// direct colour cannot be told from the palette entry that equals it.
const SEES = `text unicode wide combining cursor size line_size replies bold faint italic blink inverse
  concealed strike link underline foreground background`;

// A theme in which no two colours are equal, so that each leads back to its index.
const theme = { fgColor: 0x010220, bgColor: 0x010221, palette: Array.from({ length: 16 }, (_, n) => 0x010200 + n) };
const level = (/** @type {number} */ n) => n % 6 && 55 + 40 * (n % 6);
const cube = Array.from({ length: 216 }, (_, n) => (level((n / 36) | 0) << 16) | (level((n / 6) | 0) << 8) | level(n));
const greys = Array.from({ length: 24 }, (_, n) => 0x010101 * (8 + 10 * n));
const names = new Map([...theme.palette, ...cube, ...greys].map((rgb, index) => [rgb, `${index}`]));
names.set(theme.fgColor, "").set(theme.bgColor, "");
const colour = (/** @type {number} */ rgb) => names.get(rgb) ?? hex(rgb);

/** @param {import("ghostty-web").GhosttyCell} cell */
function style({ flags, hyperlink_id, fg_r, fg_g, fg_b, bg_r, bg_g, bg_b }) {
  const fg = colour((fg_r << 16) | (fg_g << 8) | fg_b), bg = colour((bg_r << 16) | (bg_g << 8) | bg_b);
  return !(flags || hyperlink_id || fg || bg) ? "" : spell({
    bold: flags & 1, italic: flags & 2, underline: flags & 4, strike: flags & 8, inverse: flags & 16,
    concealed: flags & 32, blink: flags & 64, faint: flags & 128, link: hyperlink_id, fg, bg,
  });
}

const MODES = Object.entries({
  DECCKM: 1, DECSCNM: 5, DECOM: 6, DECAWM: 7, DECTCEM: 25, DECNKM: 66,
  ...Object.fromEntries([9, 45, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 1016, 2004].map((n) => [`DECSET.${n}`, n])),
});

await serve(`ghostty-web ${library.version}`, SEES, (rows, cols) => {
  // A new instance, since a terminal can inherit cells from the memory of a freed one.
  const instance = new WebAssembly.Instance(wasm, { env: { log() {} } });
  const core = /** @type {Record<string, (handle: number) => number>} */ (instance.exports);
  const ghostty = new Ghostty(instance), term = ghostty.createTerminal(cols, rows, theme);
  return {
    feed(bytes) {
      if (bytes.length) term.write(bytes);
      let replies = "";
      while (term.hasResponse()) replies += term.readResponse();
      return Buffer.from(replies);
    },
    input: (event) => encode(ghostty.createKeyEncoder(), term, event),
    resize(rows, cols) {
      term.resize(cols, rows);
      return Buffer.alloc(0);
    },
    state: () => Object.fromEntries(MODES.map(([id, number]) => [id, term.getMode(number)])),
    screen() {
      const { x, y } = term.getCursor();
      // The wrapper does not notice when DECCOLM resizes the core.
      term.resize(core.ghostty_render_state_get_cols(term["handle"]), term.rows);
      const cells = term.getViewport(), { rows, cols } = term;
      const line = (/** @type {number} */ row) => cells.slice(row * cols, (row + 1) * cols).map((cell, col) => ({
        text: cell.grapheme_len ? term.getGraphemeString(row, col) : String.fromCodePoint(cell.codepoint || 32),
        width: cell.width,
        style: style(cell),
      }));
      return { size: [rows, cols], cursor: [y + 1, x + 1], rows: Array.from({ length: rows }, (_, row) => line(row)) };
    },
  };
});
