// Entries against terminals.

import { followArrowKeys, moveTabStop } from "./arrows.js";
import { report, terminalNamed, versionOf } from "./data.js";
import { counted, element, grouped } from "./dom.js";
import { filterForm, followFilters, matchingEntries } from "./filters.js";
import { address, link } from "./links.js";
import { legend, supportOf } from "./support.js";

/** With more columns, a cell has room for its sign alone. */
const MOST_WORDED_COLUMNS = 5;

/** @type {(entry: Entry, at: number, terminals: Terminal[]) => HTMLElement[]} */
function resultCells(entry, at, terminals) {
  return terminals.map(({ name, cells }) => {
    const cell = cells[at];
    const support = cell ? supportOf(cell).name : "not run";
    const href = address({ entry: entry.id, terminal: name });
    const title = `${entry.id} in ${name}: ${support}`;
    const attributes = {
      href,
      title,
      "aria-label": title,
      tabindex: "-1",
      class: cell ? support : "absent",
    };
    return element(
      "td",
      { role: "gridcell" },
      element("a", attributes, element("span", {}, support)),
    );
  });
}

/** @param {Entry} entry */
function entryRow({ id, name, syntax }) {
  const parts = [element("b", {}, id), element("span", {}, name), element("code", {}, syntax)];
  const label = element("a", { href: address({ entry: id }), title: name, tabindex: "-1" }, parts);
  return element(
    "tr",
    { role: "row", class: "entry" },
    element("th", { role: "rowheader" }, label),
  );
}

/**
 * The roles are spelled out, since a table whose parts are laid out as blocks may lose its own.
 * @param {Terminal[]} terminals
 */
function buildGrid(terminals) {
  const heads = terminals.map((terminal) => {
    const attributes = { href: address({ terminal: terminal.name }), tabindex: "-1" };
    const label = element(
      "a",
      attributes,
      terminal.name,
      " ",
      element("small", {}, versionOf(terminal)),
    );
    label.title = label.textContent ?? "";
    return element("th", { role: "columnheader" }, label);
  });
  const corner = element("th", { role: "columnheader" }, "Entry");
  const head = element(
    "thead",
    { role: "rowgroup" },
    element("tr", { role: "row" }, corner, heads),
  );
  const rows = report.entries.map((entry, at) => ({ entry, at, row: entryRow(entry) }));
  const groups = grouped(rows, ({ entry }) => entry.family).map(([family, members]) => {
    const title = element(
      "tr",
      { role: "row", class: "family" },
      element("th", { role: "rowheader" }, family),
    );
    return {
      members,
      body: element(
        "tbody",
        { role: "rowgroup" },
        title,
        members.map((it) => it.row),
      ),
    };
  });
  const kind = terminals.length > MOST_WORDED_COLUMNS ? "matrix dense" : "matrix";
  const attributes = { role: "grid", class: kind, "aria-label": "Entries against terminals" };
  const grid = element(
    "table",
    attributes,
    head,
    groups.map((it) => it.body),
  );
  grid.style.setProperty("--terminals", `${terminals.length}`);
  followArrowKeys(grid);

  /** @param {boolean[]} matches */
  function show(matches) {
    for (const { members, body } of groups) {
      for (const { at, row } of members) row.hidden = !matches[at];
      const shown = members.filter(({ at }) => matches[at]).length;
      body.hidden = shown === 0;
      body.style.setProperty("contain-intrinsic-height", `calc(${shown + 1} * var(--row))`);
    }
    moveTabStop(grid, grid.querySelector("tr.entry:not([hidden]) a"));
  }
  for (const { entry, at, row } of rows) row.append(...resultCells(entry, at, terminals));
  return { grid, terminals, show };
}

/** With every terminal it takes a while to build. @type {ReturnType<typeof buildGrid> | undefined} */
let wholeGrid;

/** @type {(fields: URLSearchParams) => View} */
export function matrixView(fields) {
  const form = filterForm();
  const status = element("span", { role: "status" });
  const clear = link({ matrix: "" }, "Clear the filters");
  const frame = element("div", { class: "matrix-frame" });
  const empty = element("p", { class: "empty" }, "No entry matches.");
  const bar = element(
    "div",
    { class: "matrix-status" },
    element("p", {}, status, " ", clear),
    legend("sign"),
  );
  /** @type {typeof wholeGrid} */
  let built;

  const notices = followFilters("matrix", form, fields, (filters) => {
    const chosen = terminalNamed(filters.terminal);
    if (!chosen) built = wholeGrid ??= buildGrid(report.terminals);
    else if (!built || built === wholeGrid || built.terminals[0] !== chosen)
      built = buildGrid([chosen]);
    if (built.grid.parentElement !== frame) frame.replaceChildren(built.grid, empty);
    frame.scrollTop = 0;
    const matches = matchingEntries(filters, built.terminals);
    built.show(matches);
    const count = matches.filter(Boolean).length;
    status.textContent = `${count} of ${counted(matches.length, "entry", "entries")}`;
    empty.hidden = count > 0;
    clear.hidden = Object.keys(filters).length === 0;
  });
  const heading = element("h1", { class: "unseen" }, "Sequences");
  return {
    title: "Sequences",
    body: [element("div", { class: "matrix-view" }, heading, notices, form, bar, frame)],
  };
}
