// Completes the first view, whose ranking is already in the page.

import { report } from "./data.js";
import { byId, element } from "./dom.js";
import { searchSections } from "./fuzz.js";
import { searchField } from "./filters.js";
import { levelsOfAll } from "./levels.js";
import { address } from "./links.js";
import { modernBar, modernLegend } from "./support.js";
import { terminalSections } from "./terminal.js";

/** Leads to the features that a query finds. */
function featureSearch() {
  const form = element(
    "form",
    { class: "filters ask", role: "search" },
    searchField("Can I use…"),
    element("button", {}, "Search"),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const search = form.querySelector("input")?.value ?? "";
    location.hash = address({ features: "", ...(search && { search }) });
  });
  return form;
}

export function completeOverview() {
  const overview = byId("first-view");
  const { terminals } = report;
  if (terminals.length === 1) {
    // A ranking of one says less than the terminal's own page.
    byId("ranking").replaceWith(element("div", {}, terminalSections(terminals[0])));
    return overview;
  }
  overview.querySelectorAll("#ranking tbody tr").forEach((row, rank) => {
    row.querySelector("a")?.setAttribute("href", address({ terminal: terminals[rank].name }));
    const { modern } = terminals[rank];
    if (modern) row.querySelector(".chart")?.append(modernBar(modern.counts));
  });
  overview.querySelector("#ranking")?.before(featureSearch());
  overview.querySelector("#ranking")?.append(modernLegend());
  overview.append(element("div", {}, terminals.length ? levelsOfAll() : searchSections()));
  return overview;
}
