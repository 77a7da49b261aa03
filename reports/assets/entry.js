// One entry: how each terminal does on it, the cases of one terminal, and what it means.

import { casesOf } from "./cases.js";
import { entryPlaces, pooled, report, terminalNamed } from "./data.js";
import {
  columnHead,
  element,
  facts,
  prose,
  rowHead,
  separated,
  stale,
  table,
  tableCell,
} from "./dom.js";
import { link, matrixLink, versionedLink } from "./links.js";
import { badge, supportOf } from "./support.js";

/** @param {Entry} entry */
function definition(entry) {
  const sources = entry.sources.map((it) => report.documents[it].title);
  const features = report.features.filter((it) => it.entries.includes(entry.id));
  const levels = report.levels.filter((level) => level.needs.includes(entry.id));
  const fuzzed = report.searches.flatMap((it) => it.findings).filter((it) => it.entry === entry.id);
  return facts([
    ["Syntax", entry.syntax && element("code", {}, entry.syntax)],
    ["Meaning", prose(entry.rule)],
    ["Part of", separated(features.map((it) => link({ feature: it.id }, it.name)))],
    ["Used by", entry.programs.join(", ")],
    [
      "Sources",
      separated(
        sources.map((it) => matrixLink({ document: it }, it)),
        " · ",
      ),
    ],
    ["Family", matrixLink({ family: entry.family }, entry.family)],
    ["Needed for", separated(levels.map(({ id }) => matrixLink({ level: id }, id)))],
    ["Fuzzing", separated(fuzzed.map(({ name }) => link({ finding: name }, name)))],
  ]);
}

/** @type {(entry: Entry, columns: [Terminal, Cell][]) => HTMLElement} */
function allTerminals(entry, columns) {
  const rows = columns.map(([terminal, cell]) => [
    rowHead(...versionedLink(terminal, { entry: entry.id })),
    tableCell(badge(supportOf(cell).name)),
    tableCell(pooled(cell[2]).tally),
  ]);
  return table(
    "Terminals",
    "",
    ["Terminal", "Support", "Cases"].map((it) => columnHead(it)),
    rows,
  );
}

/** @type {(entry: Entry, columns: [Terminal, Cell][], chosen: Terminal) => HTMLElement} */
function terminalChoice(entry, columns, chosen) {
  const choices = columns.map(([terminal, cell]) => {
    const { name } = supportOf(cell);
    const sign = element("i", { class: `sign ${name}`, role: "img", "aria-label": name });
    const choice = link({ entry: entry.id, terminal: terminal.name }, sign, terminal.name);
    if (terminal === chosen) choice.setAttribute("aria-current", "true");
    return choice;
  });
  return element("nav", { class: "choices", "aria-label": "Terminals" }, choices);
}

/**
 * @param {URLSearchParams} fields
 * @returns {import("./sheet.js").Sheet | undefined}
 */
export function entrySheet(fields) {
  const at = entryPlaces.get(fields.get("entry") ?? "");
  if (at === undefined) return undefined;
  const entry = report.entries[at];
  /** @type {[Terminal, Cell][]} */
  const columns = [];
  for (const terminal of report.terminals) {
    const cell = terminal.cells[at];
    if (cell) columns.push([terminal, cell]);
  }
  const wanted = terminalNamed(fields.get("terminal"));
  const chosen = columns.find(([it]) => it === wanted || (!wanted && columns.length === 1));
  const about = [element("h3", {}, "Definition"), definition(entry)];
  if (!chosen) {
    const lacking =
      fields.has("terminal") && stale(`result of ${entry.id} for “${fields.get("terminal")}”`);
    return {
      title: entry.id,
      subtitle: entry.name,
      body: [lacking, allTerminals(entry, columns), ...about],
    };
  }
  const [terminal, cell] = chosen;
  const cases = casesOf(cell, { entry, terminal, sought: fields.get("case") });
  const others = columns.length > 1 && terminalChoice(entry, columns, terminal);
  return {
    title: entry.id,
    subtitle: entry.name,
    name: `${entry.id} in ${terminal.name}`,
    body: [...cases, ...about, others],
  };
}
