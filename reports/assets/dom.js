// Builds elements. Nothing here parses markup, so a terminal's text can only become text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Content | Content[])[]} content Whatever is false or undefined is left out.
 */
export function element(tag, attributes = {}, ...content) {
  const made = document.createElement(tag);
  for (const name in attributes) made.setAttribute(name, attributes[name]);
  for (const part of content.flat()) if (part) made.append(part);
  return made;
}

/** @param {string} id An element of page.html. */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {(Content | Content[])[]} content */
export const note = (...content) => element("p", { class: "note" }, ...content);

/** Text in which backticks mark code. One without a partner stays as it is. */
export const prose = (text = "") =>
  text.split(/`([^`]+)`/).map((part, place) => (place % 2 ? element("code", {}, part) : part));

/** @param {string} what What the link names, and the report lacks. */
export const stale = (what) =>
  element(
    "p",
    { class: "warning", role: "alert" },
    `This link is stale: the report has no ${what}.`,
  );

/** @type {(title: string, ...content: (Content | Content[])[]) => HTMLElement} */
export const section = (title, ...content) =>
  element("section", {}, element("h2", {}, title), ...content);

/** @type {(count: number, one: string, many?: string) => string} */
export const counted = (count, one, many = `${one}s`) => `${count} ${count === 1 ? one : many}`;

/** @type {(parts: Content[], separator?: string) => Content[]} */
export const separated = (parts, separator = ", ") =>
  parts.flatMap((part, place) => (place ? [separator, part] : [part]));

/** @param {[Content, Content | Content[]][]} pairs Those with nothing to say are left out. */
export function facts(pairs) {
  const said = pairs.filter(([, value]) => [value].flat().some(Boolean));
  const items = said.flatMap(([term, value]) => [
    element("dt", {}, term),
    element("dd", {}, value),
  ]);
  return element("dl", { class: "facts" }, items);
}

/**
 * A table that scrolls by itself where it is too wide, also by keyboard.
 * @param {string} label
 * @param {string} kind Its class.
 * @param {HTMLElement[]} heads
 * @param {HTMLElement[][]} rows
 */
export function table(label, kind, heads, rows) {
  const head = element("thead", {}, element("tr", {}, heads));
  const body = element(
    "tbody",
    {},
    rows.map((cells) => element("tr", {}, cells)),
  );
  const region = { class: "scroller", tabindex: "0", role: "region", "aria-label": label };
  return element("div", region, element("table", { class: kind }, head, body));
}

/** @type {(content: Content | Content[], kind?: string) => HTMLElement} */
export const columnHead = (content, kind = "") =>
  element("th", { scope: "col", class: kind }, content);

/** @param {(Content | Content[])[]} content */
export const rowHead = (...content) => element("th", { scope: "row" }, ...content);

/** @type {(content: Content | Content[], kind?: string) => HTMLElement} */
export const tableCell = (content, kind = "") => element("td", { class: kind }, content);

/**
 * A part that is built when it is first opened.
 * @param {Content | Content[]} summary
 * @param {() => Content[]} build
 */
export function folded(summary, build, isOpen = false) {
  const details = element("details", {}, element("summary", {}, summary));
  const fill = () => {
    if (details.children.length === 1) details.append(element("div", {}, build()));
  };
  details.addEventListener("toggle", fill);
  if (isOpen) fill();
  details.open = isOpen;
  return details;
}

/** @type {<T>(items: T[], key: (item: T) => string) => [string, T[]][]} */
export const grouped = (items, key) => {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return [...groups];
};
