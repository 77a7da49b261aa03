// What the fuzzer found.

import { pooled, report } from "./data.js";
import { counted, element, facts, folded, note } from "./dom.js";
import { findingBody } from "./finding.js";
import { entryLink, entryLinks, link } from "./links.js";
import { badge, intermittentMark } from "./support.js";

/** @type {Record<string, string>} */
const KIND_MEANINGS = {
  screen: "Its screen is not the reference's.",
  reply: "Its replies are not the reference's.",
  split: "Its state depends on how the bytes were split.",
  recovery: "CAN, ST and RIS do not bring it back.",
  echo: "A reply hands a control character of the input back to the host.",
  hang: "It took longer than the time-out.",
  crash: "It died.",
};

/** @param {FuzzFinding} found */
const kindBadge = (found) => badge(found.deFacto === undefined ? "fail" : "differs", found.kind);

/** @type {(search: Search, heading: "h2" | "h3") => HTMLElement} */
export function searchSection(
  { target, version, profile, seed, runs, leftOut, findings },
  heading,
) {
  const item = (/** @type {FuzzFinding} */ found) => {
    const marks = [found.known && "Known. ", found.intermittent !== undefined && "Intermittent. "];
    const reason = element("small", {}, marks, pooled(found.reason));
    return element(
      "li",
      {},
      link({ finding: found.name }, kindBadge(found), element("b", {}, found.entry), reason),
    );
  };
  const effort =
    runs > 0 &&
    `${counted(findings.length, "finding")} in ${counted(runs, "run")} with seed ${seed}, in the profile ${profile}.`;
  const omitted = `${counted(leftOut.length, "entry", "entries")} left out, since the target lacks them or gets them wrong throughout`;
  return element(
    "section",
    { class: "search" },
    element(heading, {}, target, " ", element("small", {}, version)),
    effort && note(effort),
    element("ul", {}, findings.map(item)),
    leftOut.length > 0 && folded(omitted, () => entryLinks(leftOut)),
  );
}

export const searchSections = () => report.searches.map((search) => searchSection(search, "h2"));

/** @type {() => View} */
export const fuzzView = () => ({
  title: "Fuzzing",
  body: [
    element("h1", {}, "Fuzzing"),
    element(
      "p",
      { class: "lead" },
      "Each finding is shrunk to the smallest input that was found to show it.",
    ),
    ...searchSections(),
  ],
});

/**
 * @param {URLSearchParams} fields
 * @returns {import("./sheet.js").Sheet | undefined}
 */
export function fuzzSheet(fields) {
  for (const { target, version, profile, findings } of report.searches) {
    const found = findings.find((it) => it.name === fields.get("finding"));
    if (!found) continue;
    const [rows, columns] = found.size;
    const about = facts([
      [
        "Kind",
        [
          kindBadge(found),
          found.intermittent !== undefined && intermittentMark(),
          " ",
          KIND_MEANINGS[found.kind],
          found.known && " The baseline has it.",
        ],
      ],
      ["Entry", entryLink(found.entry)],
      [
        "Found in",
        `${version ?? target}, in the profile ${profile}, on a screen of ${columns}×${rows}`,
      ],
    ]);
    return {
      title: found.entry,
      subtitle: `${found.kind} in ${target}`,
      body: [about, ...findingBody(found)],
    };
  }
  return undefined;
}
