// What changed between two results of a terminal, or since its baseline.

import { report } from "./data.js";
import {
  columnHead,
  counted,
  element,
  folded,
  grouped,
  note,
  rowHead,
  section,
  table,
  tableCell,
} from "./dom.js";
import { caseLink, entryLink } from "./links.js";
import { badge } from "./support.js";

/** A longer list starts folded. */
const MOST_CHANGES_SHOWN = 30;

/** @param {Terminal} terminal */
const versioned = ({ name, version }) => (version ? `${name} (${version})` : name);

/** @type {{ title: string, terminal: Terminal, changes: Changes }[]} */
export const changeSets = [
  ...report.terminals.flatMap((terminal) => {
    const { changes } = terminal;
    return changes ? { title: `${versioned(terminal)} since its baseline`, terminal, changes } : [];
  }),
  ...report.comparisons.map(({ before, after, changes }) => {
    const [old, terminal] = [report.terminals[before], report.terminals[after]];
    return { title: `From ${versioned(old)} to ${versioned(terminal)}`, terminal, changes };
  }),
];

/** @type {(what: string, changes: Change[], terminal: Terminal) => Content} */
function changeList(what, changes, terminal) {
  const row = (/** @type {Change} */ { id, entry, was, now }) => [
    rowHead(entryLink(entry, terminal)),
    tableCell(caseLink(entry, terminal, id)),
    tableCell(badge(was)),
    tableCell(badge(now)),
  ];
  const heads = ["Entry", "Case", "Was", "Now"].map((it) => columnHead(it));
  const entries = counted(grouped(changes, (it) => it.entry).length, "entry", "entries");
  const summary = `${counted(changes.length, what)} in ${entries}`;
  const build = () => [table(summary, "changes", heads, changes.map(row))];
  return changes.length > 0 && folded(summary, build, changes.length <= MOST_CHANGES_SHOWN);
}

export const changeSections = (sets = changeSets) =>
  sets.map(({ title, terminal, changes: { regressions, improvements, added } }) => {
    const counts = [
      counted(regressions.length, "regression"),
      counted(improvements.length, "improvement"),
      counted(added, "new case"),
    ];
    return section(
      title,
      note(`${counts.join(", ")}.`),
      changeList("regression", regressions, terminal),
      changeList("improvement", improvements, terminal),
    );
  });

export const changesView = () => [
  element("h1", {}, "Changes"),
  element(
    "p",
    { class: "lead" },
    "A regression is a case that passed and no longer does. An improvement is the reverse.",
  ),
  ...changeSections(),
];
