// How support, verdicts and scores look. Each has a word, a sign or a pattern beside its colour.

import { report } from "./data.js";
import { columnHead, element, tableCell } from "./dom.js";

/** @type {(name: string, text?: string) => HTMLElement} */
export const badge = (name, text = name) => element("span", { class: `badge ${name}` }, text);

/** Follows the badge of a finding that did not show in every run. */
export const intermittentMark = () => element("span", { class: "intermittent" }, "intermittent");

/** @param {Cell} cell */
export const supportOf = ([support]) => report.supports[support];

/** @param {Score} score */
export function scoreInWords([bySupport, , , judged, cases]) {
  const parts = report.supports.flatMap((it, at) =>
    bySupport[at] ? `${bySupport[at]} ${it.name}` : [],
  );
  return `${parts.join(", ")}; ${judged} of ${cases} cases judged`;
}

/**
 * All entries, judged or not, make up its length.
 * @param {Score} score
 */
export function scoreBar(score) {
  const words = scoreInWords(score);
  const bar = element("span", { class: "bar", role: "img", "aria-label": words, title: words });
  score[0].forEach((count, support) => {
    if (!count) return;
    const part = element("i", { class: report.supports[support].name });
    part.style.flexGrow = `${count}`;
    bar.append(part);
  });
  return bar;
}

/** The columns that `scoreCells` fills. */
export const scoreHeads = () => [
  columnHead("Entries right", "number"),
  columnHead(element("span", { class: "unseen" }, "Chart"), "chart"),
  columnHead("Cases judged", "number"),
];

/** @param {Score} score */
export function scoreCells(score) {
  const [, right, entries, judged, cases] = score;
  return [
    tableCell([element("b", {}, `${right}`), ` of ${entries}`], "number"),
    tableCell(scoreBar(score), "chart"),
    tableCell(`${judged} of ${cases}`, "number"),
  ];
}

/** @param {"swatch" | "sign"} look Swatches explain bars, and signs the matrix. */
export function legend(look) {
  const item = (/** @type {Index["supports"][0]} */ { name, meaning }) =>
    element("li", { title: meaning }, element("i", { class: `${look} ${name}` }), name);
  return element("ul", { class: "legend" }, report.supports.map(item));
}
