// Keeps the reader's place in each step of the history: the view under a sheet, its open parts and its scrolling.

import { byId } from "./dom.js";

/** @typedef {{ view: string, open: number[], scrolls: Pair[] }} Spot */

/** How long scrolling rests before it is noted. Browsers limit how often the history may be rewritten. */
const REST_MS = 150;

let viewAddress = "";
let restTimer = 0;

/** The address of the view, also while a sheet covers it. */
export const currentView = () => viewAddress;

const scrollers = () => [
  document.documentElement,
  ...byId("main").querySelectorAll(".matrix-frame, .scroller"),
];
const folds = () => [...byId("main").querySelectorAll("details")];

/** @returns {Spot} */
export const currentSpot = () => ({
  view: viewAddress,
  open: folds().flatMap((it, place) => (it.open ? place : [])),
  scrolls: scrollers().map((it) => [it.scrollTop, it.scrollLeft]),
});

export function noteSpot() {
  clearTimeout(restTimer);
  history.replaceState(currentSpot(), "");
}

/** For a view whose filters have changed. @param {string} hash */
export function renameView(hash) {
  viewAddress = hash;
  history.replaceState(currentSpot(), "", hash);
}

/** After a view has been built. @type {(hash: string, spot?: Spot) => void} */
export function enterView(hash, spot) {
  viewAddress = hash;
  // Opening one fold may bring others.
  for (let place = 0; spot && place < folds().length; place++) {
    const fold = folds()[place];
    fold.open = spot.open.includes(place);
    if (fold.open) fold.dispatchEvent(new Event("toggle"));
  }
  scrollers().forEach((it, place) => {
    [it.scrollTop, it.scrollLeft] = spot?.scrolls[place] ?? [0, 0];
  });
}

/** A note that is still due is of the step that has just been left. */
const holdSpot = () => clearTimeout(restTimer);

function noteSpotSoon() {
  clearTimeout(restTimer);
  restTimer = window.setTimeout(noteSpot, REST_MS);
}

history.scrollRestoration = "manual";
for (const type of ["scroll", "toggle"]) addEventListener(type, noteSpotSoon, true);
// A link is followed straight after its click, and a reload comes without warning.
addEventListener("click", noteSpot, true);
addEventListener("beforeunload", noteSpot);
addEventListener("popstate", holdSpot);
