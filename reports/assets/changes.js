// What changed between two results of a terminal, or since its baseline.

import { casesIn, caseName, cellOf, pooled, report, versionOf } from "./data.js";
import { counted, element, folded, note, prose, section } from "./dom.js";
import { choice, followFilters, option, searchField } from "./filters.js";
import { findingBody, pooledText } from "./finding.js";
import { caseLink, link } from "./links.js";
import { badge, intermittentMark } from "./support.js";

/** A longer list starts folded, unless it is of faults. */
const MOST_CHANGES_SHOWN = 30;

/** In the order of the page. `isAside` lists start folded. */
const KINDS = [
  { kind: "fault", title: "New crashes, hangs and failures", one: "new fault", isGrave: true },
  {
    kind: "added",
    title: "Faults in cases that the earlier run lacks",
    one: "fault in a new case",
    many: "faults in new cases",
    isGrave: true,
  },
  { kind: "worse", title: "Passed, and now differ or are ignored", one: "other worsening" },
  { kind: "better", title: "Now pass", one: "improvement" },
  {
    kind: "unseen",
    title: "Passed, and now were not seen",
    one: "case gone unseen",
    many: "cases gone unseen",
    isAside: true,
    lead: "These were blocked, unobservable or skipped. That may be the doing of a fault above, or of how the terminal was run.",
  },
  { kind: "accepted", title: "Known to come and go", one: "accepted finding", isAside: true },
  { kind: "revised", title: "Judged anew by vtproof", one: "revised case", isAside: true },
];

/** @param {Terminal} terminal */
const versioned = (terminal) =>
  versionOf(terminal) ? `${terminal.name} (${versionOf(terminal)})` : terminal.name;

/** @param {ChangeSet} set */
function titleOf({ before, after }) {
  const later = versioned(report.terminals[after]);
  return before === undefined
    ? `${later} since its baseline`
    : `From ${versioned(report.terminals[before])} to ${later}`;
}

/** @param {ChangeSet} set */
function countsOf(set) {
  const changes = pooled(set.changes);
  const counts = KINDS.map((it) => ({
    ...it,
    count: changes.filter(({ kind }) => kind === it.kind).length,
  }));
  const said = counts.filter((it) => it.count > 0 || it.kind === "fault");
  return element(
    "p",
    { class: "counts" },
    said.map(({ kind, one, many, count, isGrave }) => {
      const chip = link({ changes: "", kind }, counted(count, one, many));
      chip.className = isGrave && count ? "fail" : "consumed";
      return chip;
    }),
  );
}

/** @param {ChangeSet} set */
const coverageWarning = ({ added, missing }) =>
  added + missing > 0 &&
  element(
    "p",
    { class: "warning" },
    `The two runs cover different cases: ${added} only in the later one, and ${missing} only in the earlier. Those are not compared.`,
  );

/** @type {(label: string, change: Change, terminal?: Terminal) => HTMLElement} */
function side(label, { entry, id }, terminal) {
  const cell = terminal && cellOf(terminal, entry);
  const found = cell && casesIn(cell).find((it) => it.id === id);
  if (!terminal || !found)
    return element(
      "div",
      {},
      element("h4", {}, label),
      note(terminal ? "This run does not have the case." : "A baseline keeps only the verdict."),
    );
  const heading = element(
    "h4",
    {},
    `${label} `,
    badge(found.verdict),
    " ",
    caseLink(entry, terminal, id, versioned(terminal)),
  );
  return element(
    "div",
    {},
    heading,
    found.isFinding
      ? findingBody(found, terminal)
      : note(prose(pooledText(found.reason) || "It did what the reference does.")),
  );
}

/** @type {(change: Change, set: ChangeSet) => HTMLElement} */
function changeRow(change, { before, after }) {
  const { id, entry, was, now, intermittent } = change;
  const summary = [
    element("span", { class: "name" }, element("b", {}, entry), " ", caseName(id)),
    element(
      "span",
      {},
      element("small", {}, "Was "),
      was ? badge(was) : badge("absent", "not run"),
    ),
    element(
      "span",
      {},
      element("small", {}, "Now "),
      badge(now),
      intermittent && intermittentMark(),
    ),
  ];
  const row = folded(summary, () => [
    side("Now", change, report.terminals[after]),
    side("Was", change, report.terminals[before ?? -1]),
  ]);
  row.className = "change";
  return row;
}

/** @type {(set: ChangeSet, filters: Record<string, string>) => Content[]} */
function changeLists(set, { kind: wanted, search = "" }) {
  const changes = pooled(set.changes).filter((it) =>
    it.id.toLowerCase().includes(search.trim().toLowerCase()),
  );
  return KINDS.filter((it) => !wanted || it.kind === wanted).map(
    ({ kind, title, lead, isGrave, isAside }) => {
      const own = changes.filter((it) => it.kind === kind);
      const reasons =
        kind === "revised"
          ? Object.entries(set.revisions).map(([at, why]) => note(`Revision ${at}: ${why}`))
          : [];
      const build = () => [lead && note(lead), ...reasons, ...own.map((it) => changeRow(it, set))];
      const isOpen =
        !!(wanted || search || isGrave) || (!isAside && own.length <= MOST_CHANGES_SHOWN);
      return own.length > 0 && folded(element("h3", {}, `${title} (${own.length})`), build, isOpen);
    },
  );
}

/** For a terminal's own page. @param {Terminal} terminal */
export const changeSummaries = (terminal) =>
  report.changeSets
    .filter((it) => report.terminals[it.after] === terminal)
    .map((it) => section(titleOf(it), countsOf(it), coverageWarning(it)));

/** @type {(fields: URLSearchParams) => View} */
export function changesView(fields) {
  const kinds = choice(
    "kind",
    "Kind",
    KINDS.map((it) => option(it.kind, it.title)),
  );
  const form = element(
    "form",
    { class: "filters", role: "search" },
    searchField("Entry or case", "SGR.38"),
    kinds,
  );
  const sets = element("div", { class: "change-sets" });
  const notices = followFilters("changes", form, fields, (filters) =>
    sets.replaceChildren(
      ...report.changeSets.map((it) =>
        section(titleOf(it), countsOf(it), coverageWarning(it), changeLists(it, filters)),
      ),
    ),
  );
  return { title: "Changes", body: [element("h1", {}, "Changes"), notices, form, sets] };
}
