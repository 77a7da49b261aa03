// The levels that terminals meet, and what keeps them from the others.

import { report } from "./data.js";
import { columnHead, element, note, rowHead, section, table, tableCell } from "./dom.js";
import { entryLinks, matrixLink, terminalLink } from "./links.js";
import { badge } from "./support.js";

const LEVEL_RULE =
  "A level is met when each of its entries, and of the levels below it, has a case that passes and none that fails or is ignored.";

/** @param {Grade} grade */
function gradeBadge({ met, lacking, unjudged }) {
  if (met) return badge("full", "met");
  if (lacking.length) return badge("unsupported", `lacks ${lacking.length}`);
  return unjudged.length
    ? badge("unjudged", `${unjudged.length} unjudged`)
    : badge("unsupported", "not met");
}

/** Every terminal against every level. */
export function levelsOfAll() {
  const graded = report.terminals.filter((terminal) => terminal.levels.length > 0);
  const heads = report.levels.map(({ id, name }) => columnHead([id, element("small", {}, name)]));
  const rows = graded.map((terminal) => [
    rowHead(terminalLink(terminal)),
    ...report.levels.map(({ id }) => {
      const grade = terminal.levels.find((it) => it.id === id);
      return tableCell(
        grade && matrixLink({ level: id, terminal: terminal.name }, gradeBadge(grade)),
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
    return terminal.caveat && section("Levels", note("Only a whole check is graded."));
  /** @type {(lead: string, ids: string[]) => Content} */
  const obstacles = (lead, ids) =>
    ids.length > 0 && element("div", {}, lead, entryLinks(ids, terminal));
  const rows = terminal.levels.map((grade) => {
    const name = report.levels.find((it) => it.id === grade.id)?.name;
    const own = [obstacles("", grade.lacking), obstacles("Not judged: ", grade.unjudged)];
    return [
      rowHead(
        matrixLink({ level: grade.id, terminal: terminal.name }, grade.id),
        element("small", {}, name),
      ),
      tableCell(gradeBadge(grade)),
      tableCell(
        own.some(Boolean) || grade.met ? own : element("small", {}, "Only a level below it."),
      ),
    ];
  });
  const heads = ["Level", "Grade", "In the way"].map((it) => columnHead(it));
  return section("Levels", note(LEVEL_RULE), table("Levels", "grades", heads, rows));
}
