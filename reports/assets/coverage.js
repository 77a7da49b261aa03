// Coverage both ways: how much a terminal supports, and how much could be judged there.

import { families, pooled, report } from "./data.js";
import { columnHead, element, note, rowHead, section, table, tableCell } from "./dom.js";
import { matrixLink, terminalLink } from "./links.js";
import { legend, scoreBar, scoreCells, scoreHeads } from "./support.js";

/** @typedef {{ filter: string, heading: string, names: string[], scores: "documents" | "families" }} Grouping */

/** @type {Grouping[]} */
const GROUPINGS = [
  { filter: "document", heading: "Document", names: report.documents, scores: "documents" },
  { filter: "family", heading: "Family", names: families, scores: "families" },
];

/** @param {Terminal} terminal */
export const coverageOf = (terminal) =>
  GROUPINGS.map(({ filter, heading, scores }) => {
    const rows = pooled(terminal[scores]).map(([name, score]) => [
      rowHead(matrixLink({ [filter]: name, terminal: terminal.name }, name)),
      ...scoreCells(score),
    ]);
    const title = `Coverage by ${filter}`;
    return section(
      title,
      legend("swatch"),
      table(title, "scores coverage", [columnHead(heading), ...scoreHeads()], rows),
    );
  });

/** @param {Grouping} grouping */
function coverageOfAll({ filter, heading, names, scores }) {
  const columns = report.terminals.map((terminal) => ({
    terminal,
    byName: new Map(pooled(terminal[scores])),
  }));
  const rows = names.map((name) => [
    rowHead(matrixLink({ [filter]: name }, name)),
    ...columns.map(({ terminal, byName }) => {
      const score = byName.get(name);
      if (!score) return tableCell(element("small", {}, "not run"));
      const [, right, entries, judged, cases] = score;
      const judging = element("small", {}, `${judged}/${cases}`);
      const cell = matrixLink(
        { [filter]: name, terminal: terminal.name },
        `${right}/${entries}`,
        scoreBar(score),
        judging,
      );
      // The row's own link leads to the same entries, and spares the keyboard thousands of stops.
      cell.tabIndex = -1;
      return tableCell(cell);
    }),
  ]);
  const heads = [
    columnHead(heading),
    ...report.terminals.map((it) => columnHead(terminalLink(it))),
  ];
  const key = note(
    "Above each bar, the entries that are right. Below it, the cases that were judged.",
  );
  return section(
    `By ${filter}`,
    key,
    legend("swatch"),
    table(`Coverage by ${filter}`, "spread", heads, rows),
  );
}

export const coverageView = () => [
  element("h1", {}, "Coverage"),
  element(
    "p",
    { class: "lead" },
    "How much of each document and family a terminal supports, and how much of it vtproof could judge there.",
  ),
  ...GROUPINGS.map(coverageOfAll),
];
