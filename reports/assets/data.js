// Reads what the page carries.

/** @param {string} id */
const embedded = (id) => document.getElementById(id)?.textContent ?? "";

/** @type {Index} */
export const report = JSON.parse(embedded("index"));

/** The place of each entry in `report.entries`, by its id. */
export const entryPlaces = new Map(report.entries.map((entry, place) => [entry.id, place]));

export const families = [...new Set(report.entries.map((entry) => entry.family))];

/** @type {string[] | undefined} */
let poolLines;

/**
 * @template T
 * @param {Pooled<T>} line
 * @returns {T}
 */
export function pooled(line) {
  poolLines ??= embedded("pool").split("\n");
  return JSON.parse(poolLines[line]);
}

/** @param {string | null} name */
export const terminalNamed = (name) => report.terminals.find((it) => it.name === name);

/** @param {string} id The id of a case, which starts with that of its entry. */
export const caseName = (id) => id.slice(id.indexOf("/") + 1);

/** @param {Terminal} terminal */
export const versionOf = ({ version, date }) => [version, date].filter(Boolean).join(" · ");

/** @typedef {Case & { id: string }} NamedCase */

/** @type {(terminal: Terminal, entry: string) => Cell | undefined} */
export const cellOf = (terminal, entry) =>
  terminal.cells[entryPlaces.get(entry) ?? -1] ?? undefined;

/** @type {(cell: Cell) => NamedCase[]} */
export function casesIn(cell) {
  const outcome = pooled(cell[2]);
  const ids = pooled(outcome.ids);
  return outcome.cases.map((line, at) => ({ ...pooled(line), id: ids[at] }));
}
