// What terminals say of themselves, against what they were seen to do.

import { pooled, report } from "./data.js";
import { element, facts, grouped, note, section } from "./dom.js";
import { entryLinks } from "./links.js";

/** @type {[Claim["outcome"], string][]} */
const CLAIM_LISTS = [
  ["broken", "Broken"],
  ["unclaimed", "Works, unclaimed"],
  ["unjudged", "Not judged"],
];

export const claimants = report.terminals.filter((terminal) => terminal.claims !== undefined);

/** @param {Terminal} terminal */
export function claimLists(terminal) {
  const all = terminal.claims === undefined ? [] : pooled(terminal.claims);
  return grouped(all, (claim) => claim.by).flatMap(([by, claims]) => {
    const having = (/** @type {string} */ outcome) => claims.filter((it) => it.outcome === outcome);
    const lines = (/** @type {string} */ outcome) =>
      grouped(having(outcome), (it) => it.reason ?? "").map(([reason, alike]) => {
        const subjects = entryLinks(
          alike.map((it) => it.subject),
          terminal,
        );
        return element("div", {}, subjects, " ", element("small", {}, reason));
      });
    const counts = ["kept", "broken", "unclaimed", "unjudged"].map(
      (it) => `${having(it).length} ${it}`,
    );
    return [
      element("h3", {}, by),
      note(`${counts.join(", ")}.`),
      facts(CLAIM_LISTS.map(([outcome, title]) => [title, lines(outcome)])),
    ];
  });
}

export const claimsView = () => [
  element("h1", {}, "Claims"),
  element(
    "p",
    { class: "lead" },
    "What each terminal says of itself, in its replies, its terminfo entry or a file of claims, against what it was seen to do.",
  ),
  ...claimants.map((terminal) => section(terminal.name, claimLists(terminal))),
];
