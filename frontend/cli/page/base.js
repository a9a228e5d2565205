"use strict";

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @returns {unknown} What minic recorded for this page. */
function pageData() {
  return JSON.parse(byId("data").textContent ?? "null");
}

/**
 * @typedef {object} Stepper
 * @property {(step: number) => void} go Shows a step, or the nearest that there is.
 * @property {(count: number, step: number) => void} reset Sets the number of steps, and shows one.
 * @property {() => number} current The step that is shown.
 */

/**
 * Wires up the buttons, the slider and the keys. Nothing is shown until `reset` is called.
 * @param {(step: number) => void} show Draws a step, counted from 0.
 * @returns {Stepper}
 */
function stepper(show) {
  const slider = /** @type {HTMLInputElement} */ (byId("slider"));
  let [current, last] = [0, 0];

  /** @param {number} step */
  function go(step) {
    current = Math.max(0, Math.min(step, last));
    slider.max = String(last);
    slider.value = String(current);
    byId("counter").textContent = `${current + 1} of ${last + 1}`;
    // A disabled button would drop the keyboard's focus, so these only look disabled.
    for (const id of ["first", "back"]) byId(id).ariaDisabled = String(current === 0);
    for (const id of ["next", "last"]) byId(id).ariaDisabled = String(current === last);
    show(current);
  }

  /** @type {[button: string, keys: string[], target: () => number][]} A presenter's clicker sends the page keys. */
  const moves = [
    ["first", ["Home"], () => 0],
    ["back", ["ArrowLeft", "PageUp"], () => current - 1],
    ["next", ["ArrowRight", "PageDown"], () => current + 1],
    ["last", ["End"], () => last],
  ];
  for (const [button, , target] of moves) byId(button).addEventListener("click", () => go(target()));
  slider.addEventListener("input", () => go(Number(slider.value)));
  document.addEventListener("keydown", (event) => {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type === "text";
    const move = moves.find(([, keys]) => keys.includes(event.key));
    if (move && !isTyping && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      go(move[2]());
    }
  });
  byId("theme").addEventListener("click", switchTheme);

  return {
    go,
    reset(count, step) {
      last = Math.max(0, count - 1);
      go(step);
    },
    current: () => current,
  };
}

/** @returns {void} */
function switchTheme() {
  const settings = document.documentElement.dataset;
  const isDark = settings.theme ? settings.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  settings.theme = isDark ? "light" : "dark";
}
