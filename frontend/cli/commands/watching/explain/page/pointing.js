
// Pointing at something in one column lights up what belongs to it in the others.

/**
 * @typedef {object} Kin
 * @property {HTMLElement[]} lit The same thing, in each column.
 * @property {HTMLElement[]} related Its other uses, and the code that it is only a part of.
 */

/**
 * Gives a class to these elements and to no others.
 * @param {string} className
 * @param {HTMLElement[]} elements
 */
function markOnly(className, elements) {
  for (const old of byId("columns").querySelectorAll(`.${className}`)) old.classList.remove(className);
  for (const marked of elements) marked.classList.add(className);
}

/**
 * Scrolls each panel to the first of the elements in it, unless that can be seen already.
 * @param {Element[]} elements
 * @param {Element | null} still A panel to leave as it is.
 */
function reveal(elements, still = null) {
  const done = new Set([still]);
  for (const target of elements) {
    const panel = target.closest("section > div");
    if (!panel || done.has(panel)) continue;
    done.add(panel);
    const [box, view] = [target.getBoundingClientRect(), panel.getBoundingClientRect()];
    if (box.top < view.top || box.bottom > view.bottom) {
      panel.scrollTop += box.top - view.top - Math.max(0, view.height - box.height) / 3;
    }
    if (box.left < view.left || box.right > view.right) panel.scrollLeft += box.left - view.left - view.width / 2;
  }
}

/**
 * @param {number} token
 * @returns {HTMLElement[]} Its declaration and its entry, where it has them.
 */
function symbolRows(token) {
  const { entry, declaration } = tokens[token];
  return [...(declaration === null ? [] : [declarations[declaration].row]), ...(entry === null ? [] : [entries[entry]])];
}

/**
 * @param {number} token
 * @returns {Kin} The instructions that come from the least text around it, and those that come from more.
 */
function codeOf(token) {
  const around = instructions.filter((it) => it.first <= token && token < it.end);
  const least = around.reduce((least, it) => Math.min(least, it.end - it.first), Infinity);
  return {
    lit: around.filter((it) => it.end - it.first === least).map((it) => it.row),
    related: around.filter((it) => it.end - it.first > least).map((it) => it.row),
  };
}

/**
 * @param {number} token
 * @returns {Kin}
 */
function kinOfToken(token) {
  const { declaration, elements } = tokens[token];
  const uses = declaration === null ? [] : tokens.filter((it) => it.declaration === declaration);
  const code = codeOf(token);
  return {
    lit: [...elements, ...symbolRows(token), ...code.lit],
    related: [...uses.filter((it) => it !== tokens[token]).flatMap((it) => it.elements), ...code.related],
  };
}

/**
 * @param {number} position
 * @returns {Kin}
 */
function kinOfInstruction(position) {
  const { first, end, text, row } = instructions[position];
  const origin = tokens.slice(first, end);
  const operand = text.split(" ").pop()?.toLowerCase();
  const named = origin.length === 1 ? 0 : origin.findIndex((it) => it.lexeme.toLowerCase() === operand);
  return { lit: [row, ...origin.flatMap((it) => it.elements), ...(named < 0 ? [] : symbolRows(first + named))], related: [] };
}

/**
 * @param {HTMLElement} row
 * @param {(token: (typeof tokens)[number]) => boolean} isUse
 * @returns {Kin}
 */
function kinOfSymbol(row, isUse) {
  const code = instructions.filter((it) => it.first < it.end && isUse(tokens[it.first]));
  const own = code.filter((it) => it.end - it.first === 1 || it.text.startsWith("call "));
  return { lit: [row, ...tokens.filter(isUse).flatMap((it) => it.elements), ...own.map((it) => it.row)], related: [] };
}

/** @type {Map<Element, () => Kin>} Everything that can be pointed at. */
const targets = new Map();
/** @type {Map<Element, number>} */
const tokenAt = new Map();
for (const [number, token] of tokens.entries()) {
  for (const part of token.elements) {
    targets.set(part, () => kinOfToken(number));
    tokenAt.set(part, number);
  }
}
instructions.forEach(({ row }, position) => targets.set(row, () => kinOfInstruction(position)));
declarations.forEach(({ row }, number) => targets.set(row, () => kinOfSymbol(row, (it) => it.declaration === number)));
entries.forEach((row, number) => targets.set(row, () => kinOfSymbol(row, (it) => it.entry === number)));

/** @type {Element | null} What stays lit when the pointer is elsewhere. */
let chosen = null;

/**
 * @param {Element | null} target
 * @returns {HTMLElement[]} What is now lit.
 */
function light(target) {
  const { lit, related } = (target && targets.get(target)?.()) ?? { lit: [], related: [] };
  markOnly("lit", lit);
  markOnly("related", related);
  return lit;
}

/** @param {Element | null} target */
function choose(target) {
  chosen = target;
  reveal([...(target ? [target] : []), ...light(target)]);
}

/**
 * Wires up the pointer and the up and down keys.
 * @param {(token: number) => void} showToken Hears of a token that was clicked, or reached by a key.
 */
function enablePointing(showToken) {
  /** @param {Element} target */
  function pick(target) {
    const token = tokenAt.get(target);
    if (token !== undefined) showToken(token);
    choose(target);
  }

  /** @param {Event} event */
  function targetOf(event) {
    const target = /** @type {Element} */ (event.target).closest(".line > span, .row");
    return target && targets.has(target) ? target : null;
  }

  for (const panel of ["source", "tokens", "symbols", "code"].map(inside)) {
    /** @type {Element | null} */
    let under = null;
    // Not `mouseover`, which also comes when a step scrolls the panel beneath a resting pointer.
    panel.addEventListener("mousemove", (event) => {
      if (under === targetOf(event)) return;
      under = targetOf(event);
      const lit = light(under ?? chosen);
      if (under) reveal(lit, panel);
    });
    panel.addEventListener("mouseleave", () => {
      under = null;
      light(chosen);
    });
    panel.addEventListener("click", (event) => {
      const target = targetOf(event);
      if (target) pick(target);
    });
    panel.addEventListener("keydown", (event) => {
      if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
      event.preventDefault();
      const own = [...panel.querySelectorAll(".line > span, .row")].filter((it) => targets.has(it));
      const from = own.indexOf(chosen && panel.contains(chosen) ? chosen : (panel.querySelector(".lit") ?? panel));
      const next = own[from < 0 ? 0 : from + (event.key === "ArrowDown" ? 1 : -1)];
      if (next) pick(next);
    });
  }
}
