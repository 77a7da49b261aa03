// Makes the matrix one stop for Tab, within which the arrow keys move.

const PAGE_ROWS = 15;

/** @type {Record<string, Pair>} */
const STEPS = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-PAGE_ROWS, 0],
  PageDown: [PAGE_ROWS, 0],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** @type {<T>(items: ArrayLike<T>, place: number) => T} */
const nearest = (items, place) => items[Math.max(0, Math.min(items.length - 1, place))];

/** @type {(grid: HTMLElement, stop: Element | null) => void} */
export function moveTabStop(grid, stop) {
  grid.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
  stop?.setAttribute("tabindex", "0");
}

/** @param {HTMLElement} grid Each cell of its rows holds one link. */
export function followArrowKeys(grid) {
  grid.addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLAnchorElement) moveTabStop(grid, target);
  });
  grid.addEventListener("keydown", (event) => {
    const step = STEPS[event.key];
    const cell = event.target instanceof Element && event.target.closest("td, th");
    if (!step || !(cell instanceof HTMLTableCellElement) || event.altKey || event.metaKey) return;
    const rows = [...grid.querySelectorAll("thead tr, tr.entry:not([hidden])")];
    const row = nearest(rows, rows.findIndex((it) => it === cell.parentElement) + step[0]);
    nearest(row.children, cell.cellIndex + step[1])
      .querySelector("a")
      ?.focus();
    event.preventDefault();
  });
}
