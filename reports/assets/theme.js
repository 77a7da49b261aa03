// Lets the reader leave the system's colour scheme.

import { element } from "./dom.js";

export function themeButton() {
  const label = "Switch between light and dark";
  const button = element("button", {
    type: "button",
    class: "theme",
    title: label,
    "aria-label": label,
  });
  const { style } = document.documentElement;
  button.addEventListener("click", () => {
    const isDark = style.colorScheme
      ? style.colorScheme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
  });
  return button;
}
