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
import { badge, intermittentMark } from "./support.js";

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

/** @type {(what: string, changes: Change[], terminal: Terminal, rare: Set<string>) => Content} */
function changeList(what, changes, terminal, rare) {
  const row = (/** @type {Change} */ { id, entry, was, now }) => [
    rowHead(entryLink(entry, terminal)),
    tableCell(caseLink(entry, terminal, id)),
    tableCell(badge(was)),
    tableCell([badge(now), rare.has(id) && intermittentMark()]),
  ];
  const heads = ["Entry", "Case", "Was", "Now"].map((it) => columnHead(it));
  const entries = counted(grouped(changes, (it) => it.entry).length, "entry", "entries");
  const summary = `${counted(changes.length, what)} in ${entries}`;
  const build = () => [table(summary, "changes", heads, changes.map(row))];
  return changes.length > 0 && folded(summary, build, changes.length <= MOST_CHANGES_SHOWN);
}

export const changeSections = (sets = changeSets) =>
  sets.map(({ title, terminal, changes }) => {
    const { regressions, improvements, added, missing, accepted = [], revised = [] } = changes;
    const counts = [
      counted(regressions.length, "regression"),
      counted(improvements.length, "improvement"),
      counted(added, "new case"),
      missing && counted(missing, "missing case"),
      accepted.length && `${accepted.length} accepted`,
      revised.length && `${revised.length} revised`,
    ];
    const rare = new Set(changes.intermittent);
    return section(
      title,
      note(`${counts.filter(Boolean).join(", ")}.`),
      changeList("regression", regressions, terminal, rare),
      changeList("improvement", improvements, terminal, rare),
      changeList("accepted finding", accepted, terminal, rare),
      changeList("revised case", revised, terminal, rare),
      Object.entries(changes.revisions ?? {}).map(([at, why]) => note(`Revision ${at}: ${why}`)),
    );
  });

export const changesView = () => [
  element("h1", {}, "Changes"),
  element(
    "p",
    { class: "lead" },
    "A regression is a case that passed and no longer does, or that has a new fail, crash or hang. ",
    "An improvement is a case that now passes. Known intermittent findings are accepted, and cases ",
    "that vtproof has judged anew are revised; neither is a regression.",
  ),
  ...changeSections(),
];
