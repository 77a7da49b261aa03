// Matches what people type against names and bytes, as `src/guide/search.rs` does.

import { entryPlaces, pooled, report } from "./data.js";

/** A word this short keeps an `s` at its end. */
const SHORT = 3;

/** @param {string} text */
const fold = (text) =>
  report.spellings.reduce((all, [from, to]) => all.replaceAll(from, to), text.toLowerCase());

/** @param {string} word */
const singular = (word) =>
  word.endsWith("s") && word.length > SHORT + 1 ? word.slice(0, -1) : word;

/** @type {(pattern: string, text: string) => boolean} A result from elsewhere may have any syntax. */
function fits(pattern, text) {
  try {
    return pattern !== "" && new RegExp(pattern).test(text);
  } catch {
    return false;
  }
}

/** @type {(query: string) => (findable: Findable) => boolean} */
function finder(query) {
  const text = query.trim();
  const words = text.split(/\s+/).map(fold).map(singular);
  // The case of a final byte tells one function from another.
  const bytes = /[A-Z]$/.test(text) ? fold(text).slice(0, -1) + text.at(-1) : fold(text);
  /** @type {(word: string, name: string) => boolean} */
  const isIn = (word, name) =>
    /^[a-z]*$/.test(word) ? name.startsWith(word) : name.includes(word);
  return (it) =>
    words.every((word) => it.names.some((name) => isIn(word, name))) ||
    (/^(esc|csi|osc|dcs)/.test(bytes) && fits(it.bytes, bytes));
}

/** Whether a query finds each of `report.entries`. Their rules are searched only if no name fits. */
export function foundEntries(query = "") {
  if (!query.trim()) return report.entries.map(() => true);
  const byName = pooled(report.findables).map(finder(query));
  const words = query.toLowerCase().split(/\s+/);
  const inRule = (/** @type {Entry} */ it) =>
    words.every((word) => `${it.family} ${it.rule}`.toLowerCase().includes(word));
  return byName.includes(true) ? byName : report.entries.map(inRule);
}

/** The same for `report.features`, which are also found by their entries' ids and bytes. */
export function foundFeatures(query = "") {
  if (!query.trim()) return report.features.map(() => true);
  const [finds, findables] = [finder(query), pooled(report.findables)];
  const findsEntry = (/** @type {string} */ id) => {
    const place = entryPlaces.get(id);
    return place !== undefined && finds(findables[place]);
  };
  const byName = report.features.map((it) => finds(it.findable));
  return byName.includes(true) ? byName : report.features.map((it) => it.entries.some(findsEntry));
}
