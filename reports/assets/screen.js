// Draws the two screens of a finding, and the frames that they were read from.

import { pooled } from "./data.js";
import { element, folded, note } from "./dom.js";

const SIDES = ["Expected", "Actual"];
const FEWEST_ROWS = 3;

/** @type {(kind: string, column: number, width: number) => HTMLElement} */
function overlay(kind, column, width) {
  const box = element("i", { class: kind });
  Object.assign(box.style, { left: `${column}ch`, width: `${width}ch` });
  return box;
}

/** @param {Run} run */
function drawRun([width, text, css]) {
  const span = element("span", {}, text);
  if (css !== undefined) span.style.cssText = pooled(css);
  span.style.width = `${width}ch`;
  return span;
}

/**
 * Where a screen is wider than its box, starts it at the first difference.
 * @param {HTMLElement} box
 */
function scrollToDifference(box) {
  const observer = new ResizeObserver(() => {
    if (!box.clientWidth) return;
    const first = box.querySelector(".mark") ?? box.querySelector(".cursor.astray");
    if (first instanceof HTMLElement) box.scrollLeft = first.offsetLeft - box.clientWidth / 2;
    observer.disconnect();
  });
  observer.observe(box);
}

/** @type {(grid: Grid, side: number, evidence: Evidence, shownRows: number) => HTMLElement} */
function drawScreen(grid, side, evidence, shownRows) {
  const [rows, columns] = grid.size;
  const isExpected = side === 0;
  const lines = Array.from({ length: Math.min(rows, shownRows) }, (_, row) => {
    const line = isExpected || evidence.seesText ? grid.rows[row] : null;
    const [size, runs] = typeof line === "number" ? pooled(line) : ["single", []];
    return element("div", { class: size }, runs.map(drawRun));
  });
  for (const [row, column, width] of evidence.marks)
    lines[row]?.append(overlay("mark", column, width));
  if (isExpected || evidence.seesCursor) {
    const [row, column] = grid.cursor;
    lines[row]?.append(overlay(evidence.cursorDiffers ? "cursor astray" : "cursor", column, 1));
  }
  const drawn = element(
    "div",
    { class: "screen" },
    lines.map((it) => element("div", {}, it)),
  );
  drawn.style.setProperty("--columns", `${columns}`);
  const region = {
    class: "glass",
    tabindex: "0",
    role: "group",
    "aria-label": `${SIDES[side]} screen`,
  };
  const box = element("div", region, drawn);
  scrollToDifference(box);
  const remarks = [
    `${columns}×${rows}`,
    !isExpected && !evidence.seesText
      ? "its text was not seen"
      : lines.length < rows && `blank below row ${lines.length}`,
  ];
  const remark = element("small", {}, remarks.filter(Boolean).join(", "));
  return element("figure", {}, element("figcaption", {}, SIDES[side], " ", remark), box);
}

/** @param {Evidence} evidence */
function screenPair(evidence) {
  const grids = evidence.screens.map((it) => pooled(it));
  const used = grids.flatMap((grid) => [grid.rows.length, grid.cursor[0] + 1]);
  const shownRows = Math.max(FEWEST_ROWS, ...used);
  const key = (/** @type {string} */ kind) => element("i", { class: `key ${kind}` });
  return [
    element(
      "div",
      { class: "pair" },
      grids.map((it, side) => drawScreen(it, side, evidence, shownRows)),
    ),
    note(
      evidence.marks.length > 0 && [key("mark"), "cells that differ"],
      evidence.cursorDiffers
        ? [key("cursor astray"), "the cursor, which differs"]
        : [key("cursor"), "the cursor"],
    ),
  ];
}

/** @param {Pooled<string>[]} frames */
function framePair(frames) {
  const captions = [
    "Expected, as this terminal would draw it",
    "The terminal, after the input",
    "Where they differ",
  ];
  const figures = frames.map((png, side) => {
    const picture = element("img", {
      src: `data:image/png;base64,${pooled(png)}`,
      alt: captions[side],
    });
    return element("figure", {}, element("figcaption", {}, captions[side]), picture);
  });
  return element("div", { class: "pair frames" }, figures);
}

/** @param {Evidence} evidence */
export const screens = (evidence) =>
  evidence.screensDiffer
    ? screenPair(evidence)
    : [folded("The screens, alike as far as seen", () => screenPair(evidence))];

/** @param {Evidence} evidence */
export const realFrames = ({ frames }) =>
  frames && folded("The real frames", () => [framePair(frames)], true);
