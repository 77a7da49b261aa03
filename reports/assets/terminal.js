// All that the report says of one terminal.

import { causesOf } from "./causes.js";
import { changeSummaries } from "./changes.js";
import { claimLists } from "./claims.js";
import { coverageOf } from "./coverage.js";
import { pooled, report, terminalNamed, versionOf } from "./data.js";
import {
  columnHead,
  counted,
  element,
  facts,
  folded,
  note,
  prose,
  rowHead,
  section,
  stale,
  table,
  tableCell,
} from "./dom.js";
import { featuresOf } from "./features.js";
import { searchSection } from "./fuzz.js";
import { levelsOf } from "./levels.js";
import { matrixLink } from "./links.js";
import { modernBar, modernInWords, partialRun, scoreBar } from "./support.js";

/** @type {(count: number, rest: string) => HTMLElement} */
const figure = (count, rest) => element("span", {}, element("b", {}, `${count}`), rest);

/** @param {Terminal} terminal */
function modernCard({ name, modern }) {
  if (!modern) return undefined;
  const { counts, programs } = modern;
  const passed = figure(counts[0], ` of ${counts.reduce((a, b) => a + b)} modern cases passed`);
  const broken = programs.length
    ? `It would break ${counted(programs.length, "recorded program")}: ${programs.join(", ")}.`
    : "It was seen to break none of the recorded programs.";
  return element(
    "div",
    { class: "card" },
    element("p", { class: "figures" }, passed),
    modernBar(counts),
    note(matrixLink({ level: "modern", terminal: name }, modernInWords(counts))),
    element("p", {}, broken),
  );
}

/** @param {Terminal} terminal */
function scoreCard(terminal) {
  const [bySupport, right, entries, judged, cases] = terminal.score;
  const kinds = report.supports.map(({ name, meaning }, at) => {
    const term = matrixLink(
      { terminal: terminal.name, verdict: `entry:${name}` },
      `${bySupport[at]} ${name}`,
    );
    const swatch = element("i", { class: `swatch ${name}` });
    return element("div", {}, element("dt", {}, swatch, term), element("dd", {}, meaning));
  });
  return element(
    "div",
    { class: "card" },
    element(
      "p",
      { class: "figures" },
      figure(right, ` of ${entries} entries right`),
      figure(judged, ` of ${cases} cases judged`),
    ),
    scoreBar(terminal.score),
    element("dl", { class: "meanings" }, kinds),
  );
}

/** @param {Terminal} terminal */
function circumstances({ profile, size, vtproof, only, channels, unseen, tally }) {
  return facts([
    [
      "Measured",
      `by vtproof ${vtproof}, in the profile ${profile}, on a screen of ${size[1]}×${size[0]}`,
    ],
    ["Chosen by", only.join(", ")],
    ["Channels", channels.join(", ")],
    ["Not seen", unseen.join(", ").replaceAll("_", " ")],
    ["Cases", tally],
  ]);
}

/** @param {Terminal} terminal */
function choicesOf(terminal) {
  const choices = pooled(terminal.choices).sort((a, b) => Number(!!a.usual) - Number(!!b.usual));
  const rows = choices.map(({ name, outcome, source, usual }) => [
    rowHead(name),
    tableCell(usual ? prose(outcome) : element("b", {}, prose(outcome))),
    tableCell(element("small", {}, source)),
  ]);
  const heads = ["Choice", "Held to", "Described in"].map((it) => columnHead(it));
  const lead = note(
    "The documents allow several behaviours here, and none is a fault. Bold is unlike xterm.",
  );
  const own = choices.filter((it) => !it.usual).length;
  const asXterm = () => [table("Choices as in xterm", "", heads, rows.slice(own))];
  return (
    rows.length > 0 &&
    section(
      "Choices",
      lead,
      own > 0 && table("Choices", "", heads, rows.slice(0, own)),
      own < rows.length && folded(`${rows.length - own} as in xterm`, asXterm),
    )
  );
}

/**
 * @param {Terminal} terminal
 * @returns {Content[]}
 */
export function terminalSections(terminal) {
  const searches = report.searches.filter((search) => search.target === terminal.name);
  return [
    element("p", { class: "lead" }, versionOf(terminal)),
    partialRun([terminal]),
    modernCard(terminal),
    ...changeSummaries(terminal),
    causesOf(terminal),
    section("Features", featuresOf(terminal)),
    choicesOf(terminal),
    levelsOf(terminal),
    terminal.claims !== undefined && section("Claims", claimLists(terminal)),
    searches.length > 0 &&
      section(
        "Fuzzing",
        searches.map((it) => searchSection(it, "h3")),
      ),
    section("All that was run", scoreCard(terminal), circumstances(terminal)),
    ...coverageOf(terminal),
  ];
}

/** @type {(fields: URLSearchParams) => View} */
export function terminalView(fields) {
  const terminal = terminalNamed(fields.get("terminal"));
  if (!terminal)
    return { title: "Not found", body: [stale(`terminal “${fields.get("terminal")}”`)] };
  return {
    title: terminal.name,
    body: [element("h1", {}, terminal.name), ...terminalSections(terminal)],
  };
}
