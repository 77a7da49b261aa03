// The cases of one entry on one terminal, the gravest first.

import { caseName, casesIn, pooled } from "./data.js";
import { counted, element, folded, grouped, note, prose, stale } from "./dom.js";
import { commandOf, findingBody, pooledText, reproducer } from "./finding.js";
import { caseLink, entryLink, versionedLink } from "./links.js";
import { badge, intermittentMark, supportOf } from "./support.js";

/** @typedef {import("./data.js").NamedCase} NamedCase */
/** @typedef {{ entry: Entry, terminal: Terminal, sought: string | null }} Place */

const MOST_FINDINGS_LISTED = 8;

/** @type {(found: NamedCase, place: Place, isOpen: boolean) => HTMLElement} */
function caseFinding(found, { entry, terminal, sought }, isOpen) {
  const [rows, columns] = terminal.size;
  const hasNoScreens = found.evidence === undefined;
  const build = () => [
    ...findingBody(found, terminal),
    note(
      `For a screen of ${columns}×${rows}. `,
      hasNoScreens && "The result keeps no screens for this case. ",
      caseLink(entry.id, terminal, found.id, "Link to this finding"),
    ),
  ];
  const mark = found.intermittent !== undefined && intermittentMark();
  const details = folded([badge(found.verdict), mark, " ", caseName(found.id)], build, isOpen);
  details.className = "finding";
  if (caseName(found.id) === sought) details.firstElementChild?.classList.add("sought");
  return details;
}

/** @type {(verdict: string, cases: NamedCase[], place: Place, isOpen: boolean) => HTMLElement} */
function caseGroup(verdict, cases, { entry, terminal, sought }, isOpen) {
  const item = (/** @type {NamedCase} */ it) => {
    const name = caseLink(entry.id, terminal, it.id);
    if (caseName(it.id) === sought) name.className = "sought";
    const why = it.idle ? "It would also pass if the entry were ignored." : pooledText(it.reason);
    const blame = it.blockedBy ? [" See ", entryLink(it.blockedBy, terminal), "."] : [];
    const remark = it.inapplicable && " The case does not apply.";
    return element("li", {}, name, " ", element("small", {}, prose(why), blame, remark));
  };
  const build = () => {
    const command = commandOf(cases[0]);
    return [command && reproducer(command), element("ul", { class: "cases" }, cases.map(item))];
  };
  const holdsSought = cases.some((it) => caseName(it.id) === sought);
  return folded([badge(verdict), " ", counted(cases.length, "case")], build, isOpen || holdsSought);
}

/** @type {(cell: Cell, place: Place) => Content[]} */
export function casesOf(cell, place) {
  const cases = casesIn(cell);
  const findings = cases.filter((it) => it.isFinding);
  const sought = cases.find((it) => caseName(it.id) === place.sought);
  const opened = sought ?? findings[0];
  const others = grouped(
    cases.filter((it) => !it.isFinding),
    (it) => it.verdict,
  );
  const { name, meaning } = supportOf(cell);
  const [first, rest] = [
    findings.slice(0, MOST_FINDINGS_LISTED),
    findings.slice(MOST_FINDINGS_LISTED),
  ];
  const listed = (/** @type {NamedCase[]} */ all) =>
    all.map((it) => caseFinding(it, place, it === opened));
  return [
    !!place.sought && !sought && stale(`case “${place.sought}” of ${place.entry.id}`),
    element("h3", {}, badge(name), " ", versionedLink(place.terminal)),
    note(`${meaning[0].toUpperCase()}${meaning.slice(1)}. Cases: ${pooled(cell[2]).tally}.`),
    ...listed(first),
    rest.length > 0 &&
      folded(
        counted(rest.length, "more finding"),
        () => listed(rest),
        rest.some((it) => it === sought),
      ),
    ...others.map(([verdict, group]) =>
      caseGroup(verdict, group, place, !opened && (verdict !== "pass" || others.length === 1)),
    ),
  ];
}
