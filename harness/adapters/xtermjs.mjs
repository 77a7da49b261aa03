// xterm.js, with its default options: npm install @xterm/headless

import { find, hex, serve, spell } from "./serve.mjs";
import { mouse } from "./xtermjs-input.mjs";

const library = find("@xterm/headless", "VTPROOF_XTERMJS");
/** @type {typeof import("@xterm/headless")} */
const { Terminal } = await library.load();

const SEES = `text unicode wide combining cursor size line_size replies bold faint italic blink inverse
  concealed strike overline link underline underline_style foreground background direct_colour`;
const UNDERLINES = [false, true, "double", "curly", "dotted", "dashed"];

/**
 * The typings lack these, and `isUnderline` takes every link for underlined.
 * @typedef {{ getUnderlineStyle(): number, hasExtendedAttrs(): number, extended: { urlId: number } }} Extras
 * @param {import("@xterm/headless").IBufferCell & Extras} cell
 * @param {{ getLinkData(number: number): { uri: string, id?: string } | undefined }} links
 */
function read(cell, links) {
  const link = cell.hasExtendedAttrs() && cell.extended.urlId;
  const style = cell.isAttributeDefault() ? "" : spell({
    bold: cell.isBold(), faint: cell.isDim(), italic: cell.isItalic(), blink: cell.isBlink(),
    inverse: cell.isInverse(), concealed: cell.isInvisible(), strike: cell.isStrikethrough(),
    overline: cell.isOverline(), underline: UNDERLINES[cell.getUnderlineStyle()], link,
    fg: cell.isFgRGB() ? hex(cell.getFgColor()) : cell.isFgPalette() && `${cell.getFgColor()}`,
    bg: cell.isBgRGB() ? hex(cell.getBgColor()) : cell.isBgPalette() && `${cell.getBgColor()}`,
  });
  return { text: cell.getChars(), width: cell.getWidth(), style, ...(link ? links.getLinkData(link) : {}) };
}

await serve(`@xterm/headless ${library.version}`, SEES, (rows, cols) => {
  const term = new Terminal({ rows, cols, allowProposedApi: true, logLevel: "off" });
  const core = Reflect.get(term, "_core"), act = mouse(core.coreMouseService);
  /** @type {Buffer[]} */
  const replies = [];
  const take = () => Buffer.concat(replies.splice(0));
  let title = "";
  term.onData((reply) => replies.push(Buffer.from(reply)));
  term.onBinary((reply) => replies.push(Buffer.from(reply, "latin1")));
  term.onTitleChange((text) => (title = text));
  /** @param {import("@xterm/headless").IBuffer} buffer @param {number} row */
  function cells(buffer, row) {
    const cell = /** @type {Parameters<typeof read>[0]} */ (buffer.getNullCell()), line = buffer.getLine(row), found = [];
    for (let col = 0; col < term.cols && line?.getCell(col, cell); col++) found.push(read(cell, core._oscLinkService));
    return found;
  }
  return {
    // It parses in a timer, so an exception there ends the process.
    feed: (bytes) => new Promise((done) => term.write(bytes, () => done(take()))),
    input(event) {
      act(event);
      return take();
    },
    resize(rows, cols) {
      term.resize(cols, rows);
      return take();
    },
    history() {
      const { normal } = term.buffer, isWrapped = (/** @type {number} */ row) => !!normal.getLine(row + 1)?.isWrapped;
      return Array.from({ length: normal.baseY }, (_, row) => ({ cells: cells(normal, row), wrapped: isWrapped(row) }));
    },
    state: () => ({ title }),
    screen() {
      const buffer = term.buffer.active;
      const rows = Array.from({ length: term.rows }, (_, row) => cells(buffer, buffer.baseY + row));
      return { size: [term.rows, term.cols], cursor: [buffer.cursorY + 1, buffer.cursorX + 1], rows };
    },
  };
});
