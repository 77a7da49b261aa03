// Can I use it: features against terminals, and the page of one feature.

import { casesIn, cellOf, entryPlaces, report, terminalNamed, versionOf } from "./data.js";
import {
  columnHead,
  counted,
  element,
  facts,
  grouped,
  note,
  prose,
  rowHead,
  separated,
  stale,
  table,
  tableCell,
} from "./dom.js";
import { followFilters, searchField, terminalFilter } from "./filters.js";
import { pooledText } from "./finding.js";
import { caseLink, entryLink, link, matrixLink, versionedLink } from "./links.js";
import { foundEntries, foundFeatures } from "./search.js";
import { badge, supportOf } from "./support.js";

/** @type {Record<string, string>} */
const ANSWERS = {
  yes: "It works; nothing contradicts a document, and nothing that programs send is ignored.",
  partly: "It works, but a part is wrong or ignored.",
  no: "It is ignored, or never right.",
  unknown: "vtproof could not see whether it works, or did not run it.",
};

/** @type {(feature: Feature, terminal: Terminal) => string} */
const answerOf = (feature, terminal) => terminal.features[report.features.indexOf(feature)];

const answerLegend = () =>
  element(
    "ul",
    { class: "legend" },
    Object.entries(ANSWERS).map(([word, meaning]) => element("li", {}, badge(word), " ", meaning)),
  );

/** @type {(features: Feature[], terminals: Terminal[]) => HTMLElement} */
function featureTable(features, terminals) {
  const head = (/** @type {Terminal} */ it) => {
    const label = link({ terminal: it.name }, it.name, " ", element("small", {}, versionOf(it)));
    label.title = label.textContent ?? "";
    return columnHead(label);
  };
  const row = (/** @type {Feature} */ feature) => [
    rowHead(link({ feature: feature.id }, feature.name)),
    ...terminals.map((terminal) => {
      const answer = answerOf(feature, terminal);
      const cell = link({ feature: feature.id, terminal: terminal.name }, answer);
      // The row's own link leads to every cell's evidence, and spares the keyboard many stops.
      Object.assign(cell, {
        className: answer,
        tabIndex: -1,
        title: `${feature.name} in ${terminal.name}: ${answer}`,
      });
      return tableCell(cell);
    }),
  ];
  const rows = grouped(features, (it) => it.group).flatMap(([group, members]) => [
    [element("th", { class: "group", scope: "rowgroup" }, group)],
    ...members.map(row),
  ]);
  const kind = terminals.length > 5 ? "features dense" : "features";
  return table(
    "Features against terminals",
    kind,
    [columnHead("Feature"), ...terminals.map(head)],
    rows,
  );
}

/** @type {(fields: URLSearchParams) => View} */
export function featuresView(fields) {
  const form = element(
    "form",
    { class: "filters", role: "search" },
    searchField("Can I use…"),
    terminalFilter(),
  );
  const [status, found] = [element("p", { class: "note", role: "status" }), element("div")];
  const notices = followFilters("features", form, fields, ({ search, terminal }) => {
    const [matches, chosen] = [foundFeatures(search), terminalNamed(terminal)];
    const features = report.features.filter((_, at) => matches[at]);
    const entries = foundEntries(search).filter(Boolean).length;
    const alsoFound =
      search && entries ? [" and ", matrixLink({ search }, counted(entries, "sequence"))] : [];
    status.replaceChildren(counted(features.length, "feature"), ...alsoFound);
    found.replaceChildren(
      features.length
        ? featureTable(features, chosen ? [chosen] : report.terminals)
        : element("p", { class: "empty" }, "No feature matches."),
    );
  });
  return {
    title: "Features",
    body: [
      element("h1", { class: "unseen" }, "Features"),
      notices,
      form,
      status,
      found,
      answerLegend(),
    ],
  };
}

/** The features that a terminal has, by their answers. @param {Terminal} terminal */
export function featuresOf(terminal) {
  const having = (/** @type {string} */ answer) =>
    report.features
      .filter((it) => answerOf(it, terminal) === answer)
      .map((it) => link({ feature: it.id, terminal: terminal.name }, it.name));
  return facts(Object.keys(ANSWERS).map((answer) => [badge(answer), separated(having(answer))]));
}

/** What stands behind an answer. @type {(feature: Feature, terminal: Terminal) => Content[]} */
function evidenceFor(feature, terminal) {
  return feature.entries.flatMap((id) => {
    const cell = cellOf(terminal, id);
    if (!cell) return [];
    const { name } = supportOf(cell);
    const cases = casesIn(cell);
    const lead =
      name === "partial"
        ? cases.find((it) => it.verdict === "unsupported")
        : name !== "full" && name !== "unconfirmed" && cases[0];
    const why =
      lead && (lead.idle ? "it would pass these cases without it too" : pooledText(lead.reason));
    const label = element(
      "span",
      { class: "entry" },
      element("i", { class: `sign ${name}`, role: "img", "aria-label": name, title: name }),
      entryLink(id, terminal),
    );
    return lead && why
      ? element("div", {}, label, " ", element("small", {}, caseLink(id, terminal, lead.id, why)))
      : label;
  });
}

/** @type {(fields: URLSearchParams) => import("./sheet.js").Sheet | undefined} */
export function featureSheet(fields) {
  const feature = report.features.find((it) => it.id === fields.get("feature"));
  if (!feature) return undefined;
  const [wanted, order] = [fields.get("terminal"), Object.keys(ANSWERS)];
  const rank = (/** @type {Terminal} */ it) =>
    it.name === wanted ? -1 : order.indexOf(answerOf(feature, it));
  const terminals = [...report.terminals].sort((a, b) => rank(a) - rank(b));
  const rows = terminals.map((it) => [
    rowHead(...versionedLink(it)),
    tableCell(badge(answerOf(feature, it))),
    tableCell(evidenceFor(feature, it)),
  ]);
  const tally = order.map(
    (word) => `${terminals.filter((it) => answerOf(feature, it) === word).length} ${word}`,
  );
  const about = facts([
    ["How to use it", prose(feature.use)],
    ["How to detect it", prose(feature.detect)],
    ["Used by", feature.programs.join(", ") || "None of the recorded programs."],
    ["Also called", feature.names.join(", ")],
    [
      "Sequences",
      separated(
        feature.entries.map((id) => (entryPlaces.has(id) ? entryLink(id) : `${id} (not run)`)),
      ),
    ],
  ]);
  const heads = ["Terminal", "Has it", "Evidence"].map((it) => columnHead(it));
  const body = [
    !!wanted && !terminalNamed(wanted) && stale(`terminal “${wanted}”`),
    about,
    note(`${tally.join(", ")}.`),
    table("Terminals", "answers", heads, rows),
  ];
  return { title: feature.name, subtitle: feature.group, body };
}
