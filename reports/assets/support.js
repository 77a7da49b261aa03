// How support, verdicts and scores look. Each has a word, a sign or a pattern beside its colour.

import { report } from "./data.js";
import { element, grouped } from "./dom.js";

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

/** @type {(counts: number[], kinds: string[], words: string) => HTMLElement} */
function chart(counts, kinds, words) {
  const bar = element("span", { class: "bar", role: "img", "aria-label": words, title: words });
  counts.forEach((count, place) => {
    if (!count) return;
    const part = element("i", { class: kinds[place] });
    part.style.flexGrow = `${count}`;
    bar.append(part);
  });
  return bar;
}

/**
 * All entries, judged or not, make up its length.
 * @param {Score} score
 */
export const scoreBar = (score) =>
  chart(
    score[0],
    report.supports.map((it) => it.name),
    scoreInWords(score),
  );

/** The parts of `Terminal.modern.counts`: the look of each, and its words. */
const MODERN_PARTS = {
  pass: "pass",
  differs: "differ from xterm",
  fail: "fail, crash or hang",
  unsupported: "are ignored",
  unjudged: "were not judged",
};

/** @param {number[]} counts */
export const modernInWords = (counts) =>
  Object.values(MODERN_PARTS)
    .flatMap((words, at) => (counts[at] ? `${counts[at]} ${words}` : []))
    .join(", ");

/** @param {number[]} counts */
export const modernBar = (counts) =>
  chart(counts, Object.keys(MODERN_PARTS), modernInWords(counts));

export const modernLegend = () =>
  element(
    "ul",
    { class: "legend" },
    Object.entries(MODERN_PARTS).map(([look, words]) =>
      element("li", {}, element("i", { class: `swatch ${look}` }), words),
    ),
  );

/** A warning, if any of these results is not of a whole check. @param {Terminal[]} terminals */
export function partialRun(terminals) {
  const partial = grouped(
    terminals.filter((it) => it.caveat),
    (it) => it.caveat ?? "",
  );
  const lines = partial.map(
    ([caveat, all]) => `${all.map((it) => it.name).join(", ")} (${caveat})`,
  );
  return (
    lines.length > 0 &&
    element(
      "p",
      { class: "warning" },
      `Not every case was run on ${lines.join("; ")}. What was not run counts as neither right nor wrong.`,
    )
  );
}

/** @param {"swatch" | "sign"} look Swatches explain bars, and signs the matrix. */
export function legend(look) {
  const item = (/** @type {Index["supports"][0]} */ { name, meaning }) =>
    element("li", { title: meaning }, element("i", { class: `${look} ${name}` }), name);
  return element("ul", { class: "legend" }, report.supports.map(item));
}
