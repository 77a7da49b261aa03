// Search and filters: their controls, and which entries they leave in the matrix.

import { families, report } from "./data.js";
import { element, stale } from "./dom.js";
import { address } from "./links.js";
import { renameView } from "./place.js";
import { foundEntries } from "./search.js";

/** @type {(value: string, text?: string) => HTMLOptionElement} */
export const option = (value, text = value) => element("option", { value }, text);

/** @type {(name: string, label: string, options: HTMLElement[]) => HTMLElement} */
export const choice = (name, label, options) =>
  element(
    "label",
    {},
    element("span", {}, label),
    element("select", { name }, option("", "Any"), options),
  );

/** @type {(label: string, placeholder?: string) => HTMLElement} */
export function searchField(label, placeholder = "undercurl, truecolor, osc52, Smulx, ?2026") {
  const attributes = {
    name: "search",
    type: "search",
    placeholder,
    autocomplete: "off",
    spellcheck: "false",
  };
  return element("label", {}, element("span", {}, label), element("input", attributes));
}

export const terminalFilter = () =>
  report.terminals.length > 1 &&
  choice(
    "terminal",
    "Terminal",
    report.terminals.map((it) => option(it.name)),
  );

export function filterForm() {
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
    searchField("Search"),
    choice(
      "family",
      "Family",
      families.map((it) => option(it)),
    ),
    choice("verdict", "Verdict", verdicts),
    choice(
      "document",
      "Document",
      report.documents.filter((it) => it.entries > 0).map((it) => option(it.title)),
    ),
    choice(
      "level",
      "Level",
      report.levels.map(({ id, name }) => option(id, `${id}: ${name}`)),
    ),
    terminalFilter(),
  );
}

/** @param {HTMLFormElement} form */
const controlsOf = (form) =>
  /** @type {(HTMLInputElement | HTMLSelectElement)[]} */ ([...form.elements]);

/** @type {(form: HTMLFormElement) => Record<string, string>} */
const readFilters = (form) =>
  Object.fromEntries(
    controlsOf(form)
      .filter((it) => it.value)
      .map((it) => [it.name, it.value]),
  );

/**
 * Gives a notice for each value that the form does not offer.
 * @type {(form: HTMLFormElement, fields: URLSearchParams) => HTMLElement[]}
 */
const writeFilters = (form, fields) =>
  controlsOf(form).flatMap((control) => {
    const wanted = fields.get(control.name) ?? "";
    control.value = wanted;
    if (control.value) return [];
    control.value = "";
    return wanted ? [stale(`${control.name} “${wanted}”`)] : [];
  });

/**
 * Applies a form's filters now and whenever they change, and keeps them in the address.
 * @param {string} view
 * @param {HTMLFormElement} form
 * @param {URLSearchParams} fields
 * @param {(filters: Record<string, string>) => void} apply
 */
export function followFilters(view, form, fields, apply) {
  const notices = element("div", {}, writeFilters(form, fields));
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => {
    notices.replaceChildren();
    apply(readFilters(form));
    renameView(address({ [view]: "", ...readFilters(form) }));
  });
  apply(readFilters(form));
  return notices;
}

/**
 * Whether each of `report.entries` passes the filters.
 * @param {Record<string, string>} filters
 * @param {Terminal[]} terminals A verdict in any of these counts.
 */
export function matchingEntries(
  { search = "", family, verdict, document: title, level },
  terminals,
) {
  const found = foundEntries(search);
  const source = report.documents.findIndex((it) => it.title === title);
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
      found[at],
  );
}
