// What terminals say of themselves, against what they were seen to do.

import { pooled, report } from "./data.js";
import { element, facts, folded, grouped, note, prose } from "./dom.js";
import { reproducer } from "./finding.js";
import { entryLink, entryLinks, versionedLink } from "./links.js";
import { badge } from "./support.js";

export const claimants = report.terminals.filter((terminal) => terminal.claims !== undefined);

/** @type {(claim: Claim, terminal: Terminal) => HTMLElement} */
function brokenClaim({ subject, statement, reason, reproduce }, terminal) {
  const build = () => [
    facts([
      ["Claimed", prose(statement)],
      ["Seen", [entryLink(subject, terminal), ": ", reason]],
      ["Reproduce", reproduce && reproducer(reproduce)],
    ]),
  ];
  const details = folded(
    [badge("fail", "broken"), " ", subject, " ", element("small", {}, reason)],
    build,
  );
  details.className = "claim";
  return details;
}

/** @param {Terminal} terminal */
export function claimLists(terminal) {
  const all = terminal.claims === undefined ? [] : pooled(terminal.claims);
  return grouped(all, (claim) => claim.by).flatMap(([by, claims]) => {
    const having = (/** @type {string} */ outcome) => claims.filter((it) => it.outcome === outcome);
    const lines = (/** @type {string} */ outcome) =>
      grouped(having(outcome), (it) => it.reason ?? "").map(([reason, alike]) =>
        element(
          "div",
          {},
          entryLinks(
            alike.map((it) => it.subject),
            terminal,
          ),
          " ",
          element("small", {}, reason),
        ),
      );
    const counts = ["kept", "broken", "unclaimed", "unjudged"].map(
      (it) => `${having(it).length} ${it}`,
    );
    return [
      element("h3", {}, by),
      note(`${counts.join(", ")}.`),
      ...having("broken").map((it) => brokenClaim(it, terminal)),
      facts([
        ["Works, unclaimed", lines("unclaimed")],
        ["Not judged", lines("unjudged")],
      ]),
    ];
  });
}

/** @type {() => View} */
export const claimsView = () => ({
  title: "Claims",
  body: [
    element("h1", {}, "Claims"),
    element(
      "p",
      { class: "lead" },
      "What each terminal says of itself, in its replies, its terminfo entry or a file of claims, against what it was seen to do.",
    ),
    ...claimants.map((it) =>
      element("section", {}, element("h2", {}, versionedLink(it)), claimLists(it)),
    ),
  ],
});
