// Lets the reader leave the system's colour scheme, and remembers that.

import { element } from "./dom.js";

const SCHEME_KEY = "vtproof-colour-scheme";

/** A browser may deny a page its storage. */
function storage() {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function themeButton() {
  const label = "Switch between light and dark";
  const button = element("button", {
    type: "button",
    class: "theme",
    title: label,
    "aria-label": label,
  });
  const { style } = document.documentElement;
  style.colorScheme = storage()?.getItem(SCHEME_KEY) ?? "";
  button.addEventListener("click", () => {
    const isDark = style.colorScheme
      ? style.colorScheme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
    storage()?.setItem(SCHEME_KEY, style.colorScheme);
  });
  return button;
}
