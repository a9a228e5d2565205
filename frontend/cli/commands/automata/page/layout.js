/**
 * Sharing the window among a stage's panels. An automaton may be long and low or tall and narrow, so a few layouts
 * are tried, and the one that shows most is kept.
 *
 * @typedef {string[][]} Grouping The ids of the panels, in one or two groups.
 * @typedef {{groups: Grouping, direction: "rows" | "columns", share: number}} Layout `share` is the first group's.
 */

/** @param {Grouping[]} groupings */
function layOut(groupings) {
  const directions = /** @type {const} */ (["rows", "columns"]);
  const layouts = groupings.flatMap((groups) =>
    directions.flatMap((direction) => [50, 40, 60, 30, 70].map((share) => ({ groups, direction, share }))),
  );
  let [best, most] = [layouts[0], 0];
  for (const layout of layouts) {
    apply(layout);
    const shown = layout.groups.flat().reduce((product, id) => product * legibility(byId(id)), 1);
    // The earlier layouts are the plainer ones, so a later one must be clearly better.
    if (shown > 1.08 * most) [best, most] = [layout, shown];
  }
  apply(best);
}

/** @param {Layout} layout */
function apply({ groups, direction, share }) {
  byId("panels").append(...document.querySelectorAll("section"));
  const boxes = groups.map((ids, nth) => {
    const group = document.createElement("div");
    group.style.setProperty("--share", String(nth === 0 ? share : 100 - share));
    group.append(...ids.map(byId));
    return group;
  });
  byId("stage").className = direction;
  byId("stage").replaceChildren(...boxes);
}

/**
 * @param {HTMLElement} panel
 * @returns {number} From 0 to 1, where 1 is a whole table, or a picture whose text is a little larger than the page's.
 */
function legibility(panel) {
  const room = /** @type {HTMLElement} */ (panel.lastElementChild);
  const picture = room.querySelector("svg");
  // A table scrolls to the row of each step, so hidden rows matter less than hidden columns.
  if (!picture) return (room.clientWidth / room.scrollWidth) ** 2 * Math.sqrt(room.clientHeight / room.scrollHeight);
  const { width, height } = picture.viewBox.baseVal;
  const textSize = 16 * Math.min(room.clientWidth / width, room.clientHeight / height);
  return Math.min(1, textSize / parseFloat(getComputedStyle(room).fontSize) / 1.2);
}
