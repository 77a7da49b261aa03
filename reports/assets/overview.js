// Completes the first view, whose ranking is already in the page.

import { report } from "./data.js";
import { byId, element } from "./dom.js";
import { searchSections } from "./fuzz.js";
import { levelsOfAll } from "./levels.js";
import { address } from "./links.js";
import { scoreBar } from "./support.js";
import { terminalSections } from "./terminal.js";

export function completeOverview() {
  const overview = byId("overview");
  const { terminals } = report;
  if (terminals.length === 1) {
    // A ranking of one says less than the terminal's own page.
    overview.querySelector(".meanings")?.remove();
    byId("ranking").replaceWith(element("div", {}, terminalSections(terminals[0])));
    return overview;
  }
  overview.querySelectorAll("#ranking tbody tr").forEach((row, rank) => {
    row.querySelector("a")?.setAttribute("href", address({ terminal: terminals[rank].name }));
    row.querySelector(".chart")?.append(scoreBar(terminals[rank].score));
  });
  overview.append(element("div", {}, terminals.length ? levelsOfAll() : searchSections()));
  return overview;
}
