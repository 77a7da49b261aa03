// What to mend first in a terminal.

import { entryPlaces, pooled, report } from "./data.js";
import { counted, element, folded, note, section } from "./dom.js";
import { caseLink, entryLinks } from "./links.js";
import { badge, intermittentMark } from "./support.js";

const MOST_CAUSES_LISTED = 15;

/** @type {(cause: Cause, terminal: Terminal) => HTMLElement} */
function causeItem(
  { cause, verdict, entry, id, reason, intermittent, others, cases, programs },
  terminal,
) {
  const name = report.entries[entryPlaces.get(entry) ?? -1]?.name;
  const title = cause.startsWith(entry) && name ? `${entry}: ${name}` : cause;
  const extent = [
    counted(cases, "case"),
    others.length > 0 && ", also in ",
    entryLinks(others, terminal),
  ];
  return element(
    "li",
    {},
    element("span", {}, badge(verdict), intermittent && intermittentMark()),
    element(
      "div",
      {},
      caseLink(entry, terminal, id, title),
      " ",
      element("small", {}, ...extent),
      element("code", {}, reason),
    ),
    element("small", {}, programs.join(", ")),
  );
}

/** @param {Terminal} terminal */
export function causesOf(terminal) {
  const causes = pooled(terminal.causes);
  /** @type {(part: Cause[]) => HTMLElement} */
  const list = (part) =>
    element(
      "ol",
      { class: "causes" },
      part.map((it) => causeItem(it, terminal)),
    );
  const rest = causes.slice(MOST_CAUSES_LISTED);
  return section(
    "What to fix first",
    note(
      causes.length
        ? "Crashes, hangs and lost text lead. The others go by how many of the recorded programs would show them, which are named."
        : "No case has a finding.",
    ),
    list(causes.slice(0, MOST_CAUSES_LISTED)),
    rest.length > 0 && folded(counted(rest.length, "more cause"), () => [list(rest)]),
  );
}
