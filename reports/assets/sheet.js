// The dialog that shows an entry or a finding over a view, which keeps its place meanwhile.

import { byId, element } from "./dom.js";

export const sheet = /** @type {HTMLDialogElement} */ (byId("sheet"));

/** @typedef {{ title: string, subtitle: string, name?: string, body: Content[] }} Sheet `name` is for the tab. */

/** @param {Sheet} shown An element of its body with the class `sought` gets the focus. */
export function openSheet({ title, subtitle, body }) {
  const close = element("button", { type: "button" }, "Close");
  close.addEventListener("click", () => sheet.close());
  const heading = element("h2", { id: "sheet-title" }, title, " ", element("span", {}, subtitle));
  const content = element("div", { tabindex: "-1" }, body);
  sheet.replaceChildren(element("header", {}, heading, close), content);
  if (!sheet.open) sheet.showModal();
  const sought = sheet.querySelector(".sought");
  const focus = sought instanceof HTMLElement ? sought : content;
  focus.focus({ preventScroll: true });
  if (sought) sought.scrollIntoView({ block: sought.matches("summary") ? "start" : "nearest" });
}

// The dialog has no padding, so only its backdrop is hit as the dialog itself.
sheet.addEventListener("mousedown", ({ target }) => target === sheet && sheet.close());
