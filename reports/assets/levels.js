// The levels that terminals meet, and what keeps them from the others.

import { report } from "./data.js";
import { columnHead, element, note, rowHead, section, table, tableCell } from "./dom.js";
import { entryLinks, matrixLink, versionedLink } from "./links.js";
import { badge } from "./support.js";

const LEVEL_RULE =
  "A level includes the levels below it. It is met when each entry has a case that shows it at work, and none that fails, crashes, hangs or is ignored. " +
  "Cases in which xterm itself is declared to go wrong do not count. " +
  "The level modern goes by cases, not whole entries: each entry must have been judged, and an optional feature may be ignored.";

/** @param {Grade} grade */
function gradeBadges({ met, lacking, unjudged }) {
  return [
    met && badge("full", "met"),
    lacking.length > 0 && badge("unsupported", `lacks ${lacking.length}`),
    unjudged.length > 0 && badge("unjudged", `${unjudged.length} unjudged`),
  ];
}

/** Every terminal against every level. */
export function levelsOfAll() {
  const graded = report.terminals.filter((terminal) => terminal.levels.length > 0);
  const levels = report.levels.filter(({ id }) =>
    graded.some((it) => it.levels.some((grade) => grade.id === id)),
  );
  const heads = levels.map(({ id, name }) => columnHead([id, element("small", {}, name)]));
  const rows = graded.map((terminal) => [
    rowHead(...versionedLink(terminal)),
    ...levels.map(({ id }) => {
      const grade = terminal.levels.find((it) => it.id === id);
      return tableCell(
        grade
          ? matrixLink({ level: id, terminal: terminal.name }, ...gradeBadges(grade))
          : element("small", {}, "not run"),
      );
    }),
  ]);
  return (
    graded.length > 0 &&
    section(
      "Levels",
      note(LEVEL_RULE),
      table("Levels", "levels", [columnHead("Terminal"), ...heads], rows),
    )
  );
}

/** @param {Terminal} terminal */
export function levelsOf(terminal) {
  if (!terminal.levels.length)
    return (
      terminal.caveat &&
      section("Levels", note("A level is graded only when all its cases were run."))
    );
  /** @type {(lead: string, ids: string[]) => Content} */
  const obstacles = (lead, ids) =>
    ids.length > 0 && element("div", {}, lead, entryLinks(ids, terminal));
  const rows = report.levels.flatMap(({ id, name }) =>
    terminal.levels
      .filter((grade) => grade.id === id)
      .map((grade) => [
        rowHead(matrixLink({ level: id, terminal: terminal.name }, id), element("small", {}, name)),
        tableCell(gradeBadges(grade)),
        tableCell([obstacles("", grade.lacking), obstacles("Not judged: ", grade.unjudged)]),
      ]),
  );
  const heads = ["Level", "Grade", "In the way"].map((it) => columnHead(it));
  return section("Levels", note(LEVEL_RULE), table("Levels", "grades", heads, rows));
}
