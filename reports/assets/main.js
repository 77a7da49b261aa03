// Shows what the address names: a view, and perhaps a sheet over it.

import { changeSets, changesView } from "./changes.js";
import { claimants, claimsView } from "./claims.js";
import { coverageView } from "./coverage.js";
import { report, terminalNamed } from "./data.js";
import { byId, element, note } from "./dom.js";
import { entrySheet } from "./entry.js";
import { fuzzSheet, fuzzView } from "./fuzz.js";
import { link } from "./links.js";
import { matrixView } from "./matrix.js";
import { completeOverview } from "./overview.js";
import { openSheet, sheet } from "./sheet.js";
import { terminalSections } from "./terminal.js";
import { themeButton } from "./theme.js";

const reportTitle = document.title;
const overviewElement = completeOverview();
const [hasResults, hasSeveral] = [report.terminals.length > 0, report.terminals.length > 1];

/** The address of the view, also while a sheet covers it. */
let viewAddress = "";

const filteredMatrix = matrixView((filtered) => {
  viewAddress = filtered;
  history.replaceState(null, "", filtered);
});

/** @param {URLSearchParams} fields */
function terminalView(fields) {
  const terminal = terminalNamed(fields.get("terminal"));
  if (!terminal) return [element("p", { class: "empty" }, "This report has no such terminal.")];
  return [element("h1", {}, terminal.name), ...terminalSections(terminal)];
}

/** @type {{ name: string, tab: string | false, build: (fields: URLSearchParams) => Content[] }[]} */
const VIEWS = [
  { name: "overview", tab: hasResults && "Overview", build: () => [overviewElement] },
  { name: "matrix", tab: hasResults && "Matrix", build: (fields) => [filteredMatrix(fields)] },
  { name: "coverage", tab: hasSeveral && "Coverage", build: coverageView },
  { name: "claims", tab: hasSeveral && claimants.length > 0 && "Claims", build: claimsView },
  { name: "changes", tab: changeSets.length > 0 && "Changes", build: changesView },
  { name: "fuzz", tab: hasResults && report.searches.length > 0 && "Fuzzing", build: fuzzView },
  { name: "terminal", tab: false, build: terminalView },
];

const SHEETS = new Map([
  ["entry", entrySheet],
  ["finding", fuzzSheet],
]);

/** @param {string} hash */
function parseAddress(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const [name = ""] = fields.keys();
  return { name, fields };
}

/** @param {string} hash */
function showView(hash) {
  if (hash === viewAddress) return;
  const { name, fields } = parseAddress(hash);
  const view = VIEWS.find((it) => it.name === name) ?? VIEWS[0];
  const main = byId("main");
  main.replaceChildren(...view.build(fields).filter((part) => part instanceof Node));
  document.body.dataset.view = view.name;
  for (const tab of byId("views").querySelectorAll("a"))
    tab.ariaCurrent = tab.hash === `#${view.name}` ? "page" : null;
  if (viewAddress) {
    main.focus({ preventScroll: true });
    scrollTo(0, 0);
  }
  viewAddress = hash;
}

function route() {
  const { name, fields } = parseAddress(location.hash);
  const buildSheet = SHEETS.get(name);
  if (!buildSheet) {
    sheet.close();
    showView(location.hash || "#overview");
    document.title = reportTitle;
    return;
  }
  if (!viewAddress) showView(name === "finding" && hasResults ? "#fuzz" : "#overview");
  const shown = buildSheet(fields) ?? {
    title: "Not found",
    subtitle: "",
    body: [note(`This report has no such ${name}.`)],
  };
  document.title = `${shown.title} · ${reportTitle}`;
  openSheet(shown);
}

sheet.addEventListener("close", () => {
  // The event comes late: by then a link may have led elsewhere, or to another sheet.
  if (sheet.open || !SHEETS.has(parseAddress(location.hash).name)) return;
  history.pushState(null, "", viewAddress);
  document.title = reportTitle;
});

addEventListener("keydown", (event) => {
  const isTyping = event.target instanceof HTMLInputElement;
  if (event.key !== "/" || event.ctrlKey || event.metaKey || isTyping || sheet.open || !hasResults)
    return;
  event.preventDefault();
  if (document.body.dataset.view !== "matrix") {
    history.pushState(null, "", "#matrix");
    route();
  }
  document.querySelector("input")?.focus();
});

byId("views").append(...VIEWS.flatMap(({ name, tab }) => (tab ? link({ [name]: "" }, tab) : [])));
byId("masthead").append(themeButton());
addEventListener("hashchange", route);
route();
