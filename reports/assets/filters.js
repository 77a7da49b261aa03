// The matrix's search and filters: their controls, and which entries they leave.

import { families, report } from "./data.js";
import { element } from "./dom.js";

/** @type {(value: string, text?: string) => HTMLOptionElement} */
const option = (value, text = value) => element("option", { value }, text);

/** @type {(name: string, label: string, options: HTMLElement[]) => HTMLElement} */
const choice = (name, label, options) =>
  element(
    "label",
    {},
    element("span", {}, label),
    element("select", { name }, option("", "Any"), options),
  );

export function filterForm() {
  const search = element("input", {
    name: "search",
    type: "search",
    placeholder: "Id, name or syntax",
    autocomplete: "off",
    spellcheck: "false",
  });
  const verdicts = [
    element(
      "optgroup",
      { label: "The entry is" },
      report.supports.map(({ name }) => option(`entry:${name}`, name)),
    ),
    element(
      "optgroup",
      { label: "A case got" },
      report.verdicts.map((name) => option(name, `case: ${name}`)),
    ),
  ];
  return element(
    "form",
    { class: "filters", role: "search" },
    element("label", {}, element("span", {}, "Search"), search),
    choice(
      "family",
      "Family",
      families.map((it) => option(it)),
    ),
    choice("verdict", "Verdict", verdicts),
    choice(
      "document",
      "Document",
      report.documents.map((it) => option(it)),
    ),
    choice(
      "level",
      "Level",
      report.levels.map(({ id, name }) => option(id, `${id}: ${name}`)),
    ),
    report.terminals.length > 1 &&
      choice(
        "terminal",
        "Terminal",
        report.terminals.map((it) => option(it.name)),
      ),
  );
}

/** @param {HTMLFormElement} form */
const controlsOf = (form) =>
  /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...form.elements]);

/** @type {(form: HTMLFormElement) => Record<string, string>} */
export const readFilters = (form) =>
  Object.fromEntries(
    controlsOf(form)
      .filter((it) => it.value)
      .map((it) => [it.name, it.value]),
  );

/** @type {(form: HTMLFormElement, fields: URLSearchParams) => void} */
export function writeFilters(form, fields) {
  for (const control of controlsOf(form)) {
    control.value = fields.get(control.name) ?? "";
    // A link may name a choice that this report lacks.
    if (!control.value) control.value = "";
  }
}

const searchTexts = report.entries.map((it) =>
  [it.id, it.name, it.syntax, it.family, it.rule].join("\n").toLowerCase(),
);

/**
 * Whether each of `report.entries` passes the filters.
 * @param {Record<string, string>} filters
 * @param {Terminal[]} terminals A verdict in any of these counts.
 */
export function matchingEntries(
  { search = "", family, verdict, document: title, level },
  terminals,
) {
  const words = search.toLowerCase().split(/\s+/);
  const source = report.documents.indexOf(title);
  const needs = new Set(report.levels.find((it) => it.id === level)?.needs);
  const support = report.supports.findIndex((it) => `entry:${it.name}` === verdict);
  const bit = 1 << report.verdicts.indexOf(verdict);
  const hasVerdict = (/** @type {Cell | null} */ cell) =>
    cell && (support < 0 ? cell[1] & bit : cell[0] === support);
  return report.entries.map(
    (entry, at) =>
      (!family || entry.family === family) &&
      (!title || entry.sources.includes(source)) &&
      (!level || needs.has(entry.id)) &&
      (!verdict || terminals.some((terminal) => hasVerdict(terminal.cells[at]))) &&
      words.every((word) => searchTexts[at].includes(word)),
  );
}
