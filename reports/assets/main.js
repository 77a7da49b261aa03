// Shows what the address names: a view, and perhaps a sheet over it.

import { changesView } from "./changes.js";
import { claimants, claimsView } from "./claims.js";
import { coverageView } from "./coverage.js";
import { report } from "./data.js";
import { byId, stale } from "./dom.js";
import { entrySheet } from "./entry.js";
import { featureSheet, featuresView } from "./features.js";
import { fuzzSheet, fuzzView } from "./fuzz.js";
import { link } from "./links.js";
import { matrixView } from "./matrix.js";
import { completeOverview } from "./overview.js";
import { currentSpot, currentView, enterView, noteSpot } from "./place.js";
import { openSheet, sheet } from "./sheet.js";
import { terminalView } from "./terminal.js";
import { themeButton } from "./theme.js";

const reportTitle = document.title;
const overviewElement = completeOverview();
const [hasResults, hasSeveral] = [report.terminals.length > 0, report.terminals.length > 1];
let viewTitle = "";

/** @type {{ name: string, tab: string | false, build: (fields: URLSearchParams) => View }[]} */
const VIEWS = [
  {
    name: "overview",
    tab: hasResults && "Overview",
    build: () => ({ title: "", body: [overviewElement] }),
  },
  { name: "features", tab: hasResults && "Features", build: featuresView },
  { name: "matrix", tab: hasResults && "Sequences", build: matrixView },
  { name: "coverage", tab: hasSeveral && "Coverage", build: coverageView },
  { name: "claims", tab: hasSeveral && claimants.length > 0 && "Claims", build: claimsView },
  { name: "changes", tab: report.changeSets.length > 0 && "Changes", build: changesView },
  { name: "fuzz", tab: hasResults && report.searches.length > 0 && "Fuzzing", build: fuzzView },
  { name: "terminal", tab: false, build: terminalView },
];

/** Each with the view that lies under it when a link from outside opens it. */
const SHEETS = [
  { name: "entry", build: entrySheet, over: "#overview" },
  { name: "feature", build: featureSheet, over: "#features" },
  { name: "finding", build: fuzzSheet, over: hasResults ? "#fuzz" : "#overview" },
];

/** @param {string} hash */
function parseAddress(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const [name = ""] = fields.keys();
  return { name, fields };
}

const wantedSheet = () => SHEETS.find((it) => it.name === parseAddress(location.hash).name);

/** @param {string} title */
const entitle = (title) => (document.title = title ? `${title} · ${reportTitle}` : reportTitle);

/** @type {(hash: string, spot?: import("./place.js").Spot) => void} */
function showView(hash, spot) {
  if (hash === currentView()) return spot && enterView(hash, spot);
  const { name, fields } = parseAddress(hash);
  const view = VIEWS.find((it) => it.name === name);
  const { title, body } = (view ?? VIEWS[0]).build(fields);
  const main = byId("main");
  main.replaceChildren(
    ...[!view && stale(`view “${name}”`), ...body].filter((part) => part instanceof Node),
  );
  document.body.dataset.view = view?.name ?? "overview";
  for (const tab of byId("views").querySelectorAll("a"))
    tab.ariaCurrent = tab.hash === `#${name}` ? "page" : null;
  if (currentView()) main.focus({ preventScroll: true });
  viewTitle = title;
  enterView(hash, spot);
}

function route() {
  const [wanted, spot] = [wantedSheet(), history.state ?? undefined];
  if (wanted) {
    showView(spot?.view || currentView() || wanted.over, spot);
    const { fields } = parseAddress(location.hash);
    const lacking = stale(`${wanted.name} “${fields.get(wanted.name)}”`);
    const shown = wanted.build(fields) ?? { title: "Not found", subtitle: "", body: [lacking] };
    entitle(shown.name ?? shown.title);
    openSheet(shown);
  } else {
    sheet.close();
    showView(location.hash || "#overview", spot);
    entitle(viewTitle);
  }
  noteSpot();
}

sheet.addEventListener("close", () => {
  // The event comes late: by then a link may have led elsewhere, or to another sheet.
  if (sheet.open || !wantedSheet()) return;
  history.pushState(currentSpot(), "", currentView());
  entitle(viewTitle);
});

addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement;
  if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping || sheet.open || !hasResults)
    return;
  event.preventDefault();
  if (!["features", "matrix", "changes"].includes(document.body.dataset.view ?? "")) {
    noteSpot();
    history.pushState(null, "", "#features");
    route();
  }
  document.querySelector("input")?.focus();
});

byId("views").append(...VIEWS.flatMap(({ name, tab }) => (tab ? link({ [name]: "" }, tab) : [])));
byId("masthead").append(themeButton());
addEventListener("hashchange", route);
route();
