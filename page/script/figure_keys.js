// A page has hundreds of figures, so Tab stops at one, and the arrow keys move among them.

/** A figure in the same column is preferred to one that is nearer and to the side. */
const SIDEWAYS_COST = 3;

/**
 * @param {HTMLElement} pane
 * @param {Element | null} spot
 */
export function takeTabStop(pane, spot) {
  pane.querySelector(".spot[tabindex='0']")?.setAttribute("tabindex", "-1");
  spot?.setAttribute("tabindex", "0");
}

/**
 * @param {HTMLElement[]} spots
 * @param {HTMLElement} from
 * @param {number} direction 1 for down, and -1 for up.
 */
function nearestUpOrDown(spots, from, direction) {
  const own = from.getBoundingClientRect();
  let nearest;
  let least = Infinity;
  for (const spot of spots) {
    const other = spot.getBoundingClientRect();
    const ahead = direction * (other.top - own.top);
    const aside = Math.max(0, other.left - own.right, own.left - other.right);
    const distance = ahead + SIDEWAYS_COST * aside;
    if (ahead > own.height / 2 && distance < least) [nearest, least] = [spot, distance];
  }
  return nearest;
}

/** @param {HTMLElement} pane */
export function moveByArrows(pane) {
  pane.addEventListener("keydown", (event) => {
    const spots = [...pane.querySelectorAll("button")];
    const at = spots.findIndex((spot) => spot === event.target);
    /** @type {Record<string, (() => HTMLElement | undefined) | undefined>} */
    const moves = {
      ArrowLeft: () => spots[at - 1],
      ArrowRight: () => spots[at + 1],
      ArrowUp: () => nearestUpOrDown(spots, spots[at], -1),
      ArrowDown: () => nearestUpOrDown(spots, spots[at], 1),
      Home: () => spots[0],
      End: () => spots[spots.length - 1],
    };
    const next = at >= 0 && !event.altKey && moves[event.key]?.();
    if (!next) return;
    event.preventDefault();
    takeTabStop(pane, next);
    next.focus();
  });
}
