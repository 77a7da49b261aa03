// Addresses within the page. The fragment is a query string, whose first name says what to show.

import { caseName, entryPlaces, versionOf } from "./data.js";
import { element, separated } from "./dom.js";

/** @param {Record<string, string>} fields One with no value is written as its name alone. */
export function address(fields) {
  const readable = (/** @type {string} */ text) => encodeURIComponent(text).replaceAll("%3A", ":");
  const parts = Object.entries(fields).map(([name, it]) => (it ? `${name}=${readable(it)}` : name));
  return `#${parts.join("&")}`;
}

/** @type {(fields: Record<string, string>, ...content: (Content | Content[])[]) => HTMLAnchorElement} */
export const link = (fields, ...content) => element("a", { href: address(fields) }, ...content);

/** @param {Terminal} terminal */
export const terminalLink = ({ name }) => link({ terminal: name }, name);

/** @type {(terminal: Terminal, fields?: Record<string, string>) => Content[]} */
export const versionedLink = (terminal, fields = {}) => [
  link({ ...fields, terminal: terminal.name }, terminal.name),
  " ",
  element("small", { class: "version" }, versionOf(terminal)),
];

/** @type {(filters: Record<string, string>, ...content: Content[]) => HTMLAnchorElement} */
export const matrixLink = (filters, ...content) => link({ matrix: "", ...filters }, ...content);

/**
 * Plain text, if the report does not have the entry.
 * @param {string} id
 * @param {Terminal} [terminal]
 */
export function entryLink(id, terminal) {
  if (!entryPlaces.has(id)) return element("span", {}, id);
  return link({ entry: id, ...(terminal && { terminal: terminal.name }) }, id);
}

/** @type {(ids: string[], terminal?: Terminal) => Content[]} */
export const entryLinks = (ids, terminal) => separated(ids.map((id) => entryLink(id, terminal)));

/** @type {(entry: string, terminal: Terminal, id: string, text?: string) => HTMLAnchorElement} */
export const caseLink = (entry, terminal, id, text = caseName(id)) =>
  link({ entry, terminal: terminal.name, case: caseName(id) }, text);
