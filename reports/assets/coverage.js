// Coverage both ways: how much a terminal supports, and how much could be judged there.

import { families, pooled, report } from "./data.js";
import { columnHead, element, note, rowHead, section, table, tableCell } from "./dom.js";
import { matrixLink, versionedLink } from "./links.js";
import { legend, partialRun, scoreBar } from "./support.js";

/** @typedef {{ name: string, size?: number, remark?: string }} Row `size` counts those that were not run too. */
/** @typedef {{ title: string, lead: string, filter: string, rows: Row[], scores: "documents" | "families" }} Grouping */

/** @type {Grouping[]} */
const GROUPINGS = [
  {
    title: "Coverage by document",
    lead: "Each row is out of all the functions in the document. Those that were not run, such as another profile's, are the gap at the end of a bar.",
    filter: "document",
    rows: report.documents.flatMap(({ title, entries, unmodelled }) =>
      unmodelled
        ? {
            name: title,
            size: entries + unmodelled.length,
            remark: unmodelled.length ? `No entry for ${unmodelled.join(", ")}.` : "",
          }
        : [],
    ),
    scores: "documents",
  },
  {
    title: "Other sources",
    lead: "These are cited where they settle something. A row is out of the entries that draw on the source, not out of all that it describes.",
    filter: "document",
    rows: report.documents.flatMap(({ title, unmodelled }) => (unmodelled ? [] : { name: title })),
    scores: "documents",
  },
  {
    title: "Coverage by family",
    lead: "",
    filter: "family",
    rows: families.map((name) => ({ name })),
    scores: "families",
  },
];

/** @type {(score: Score, row: Row) => { right: string, bar: HTMLElement, judged: string }} */
function shares(score, { size = score[2] }) {
  const [, right, entries, judged, cases] = score;
  const bar = scoreBar(score);
  bar.style.width = `${(100 * entries) / Math.max(size, entries)}%`;
  return { right: `${right} of ${size}`, bar, judged: `${judged} of ${cases}` };
}

/** @type {(row: Row, filters: Record<string, string>) => HTMLElement} */
const rowTitle = ({ name, remark }, filters) =>
  rowHead(matrixLink(filters, name), " ", element("small", {}, remark));

/** @param {Terminal} terminal */
export const coverageOf = (terminal) =>
  GROUPINGS.map(({ title, lead, filter, rows, scores }) => {
    const byName = new Map(pooled(terminal[scores]));
    const lines = rows.flatMap((row) => {
      const score = byName.get(row.name);
      if (!score) return [];
      const { right, bar, judged } = shares(score, row);
      return [
        [
          rowTitle(row, { [filter]: row.name, terminal: terminal.name }),
          tableCell(right, "number"),
          tableCell(bar, "chart"),
          tableCell(judged, "number"),
        ],
      ];
    });
    const heads = [
      columnHead(""),
      columnHead("Entries right", "number"),
      columnHead("", "chart"),
      columnHead("Cases judged", "number"),
    ];
    return (
      lines.length > 0 &&
      section(title, note(lead), legend("swatch"), table(title, "scores coverage", heads, lines))
    );
  });

/** @param {Grouping} grouping */
function coverageOfAll({ title, lead, filter, rows, scores }) {
  const columns = report.terminals.map((terminal) => ({
    terminal,
    byName: new Map(pooled(terminal[scores])),
  }));
  const lines = rows
    .filter((row) => columns.some((it) => it.byName.has(row.name)))
    .map((row) => [
      rowTitle(row, { [filter]: row.name }),
      ...columns.map(({ terminal, byName }) => {
        const score = byName.get(row.name);
        if (!score) return tableCell(element("small", {}, "not run"));
        const { right, bar, judged } = shares(score, row);
        const cell = matrixLink(
          { [filter]: row.name, terminal: terminal.name },
          right,
          bar,
          element("small", {}, judged),
        );
        // The row's own link leads to the same entries, and spares the keyboard thousands of stops.
        cell.tabIndex = -1;
        return tableCell(cell);
      }),
    ]);
  const heads = [columnHead(""), ...report.terminals.map((it) => columnHead(versionedLink(it)))];
  const key = note(
    `${lead} Above each bar are the entries that are right, and below it the cases that were judged.`,
  );
  return (
    lines.length > 0 && section(title, key, legend("swatch"), table(title, "spread", heads, lines))
  );
}

/** @type {() => View} */
export const coverageView = () => ({
  title: "Coverage",
  body: [
    element("h1", {}, "Coverage"),
    element(
      "p",
      { class: "lead" },
      "How much of each document and family a terminal supports, and how much of it vtproof could judge there.",
    ),
    partialRun(report.terminals),
    ...GROUPINGS.map(coverageOfAll),
  ],
});
