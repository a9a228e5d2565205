/**
 * @typedef {{say: string, source: string[], lit: string[], reveal: string[], groups: string[][]}} Step
 * @typedef {{title: string, groupings: Grouping[], steps: Step[]}} Stage
 * @typedef {{to: number, step: Step}} Move
 * @typedef {{name: string, acceptance: string, moves: (Move | null)[]}} State
 * @typedef {{start: Move, classes: [number, number][][], states: State[], example: string}} Run
 */

const { stages, run, readsBytes } = /** @type {{stages: Stage[], run: Run, readsBytes: boolean}} */ (pageData());
const runStage = stages[stages.length - 1];
const box = /** @type {HTMLInputElement} */ (byId("string"));
const parts = findParts();
const steps = stepper(show);

/** @type {Stage | undefined} */
let shownStage;

/** The symbols of the typed string, and whether it is accepted. */
let tape = { symbols: /** @type {string[]} */ ([]), isAccepted: false };

/** @returns {Map<string, HTMLElement | SVGElement>} Each state, arrow, row and cell, by its key. */
function findParts() {
  const found = new Map();
  for (const panel of document.querySelectorAll("section")) {
    for (const group of panel.querySelectorAll("g")) {
      const { state, from, to } = group.dataset;
      found.set(`${panel.id} ${state ?? `${from}-${to}`}`, group);
    }
    for (const row of panel.querySelector("tbody")?.rows ?? []) {
      found.set(`${panel.id} ${row.sectionRowIndex}`, row);
      for (const cell of row.cells) found.set(`${panel.id} ${row.sectionRowIndex}:${cell.cellIndex}`, cell);
    }
  }
  return found;
}

/**
 * @param {Stage} stage
 * @returns {number} The number of steps before it.
 */
function firstStepOf(stage) {
  return stages.slice(0, stages.indexOf(stage)).reduce((sum, earlier) => sum + earlier.steps.length, 0);
}

/** @param {number} number */
function show(number) {
  const stage = stages.findLast((it) => firstStepOf(it) <= number) ?? stages[0];
  const index = number - firstStepOf(stage);
  const step = stage.steps[index];
  if (stage !== shownStage) arrange(stage);
  byId("say").textContent = step.say;
  showTape(stage === runStage ? index : null);

  for (const part of parts.values()) part.classList.remove("source", "lit", "later", "grouped");
  const revealed = new Set(stage.steps.slice(0, index + 1).flatMap((it) => it.reveal));
  mark(stage.steps.flatMap((it) => it.reveal).filter((key) => !revealed.has(key)), "later");
  mark(step.source, "source");
  mark(step.lit, "lit");
  // The golden angle keeps neighbouring groups far apart in hue, however many there are.
  step.groups.forEach((group, nth) => {
    for (const part of mark(group, "grouped")) part.style.setProperty("--hue", String(250 + 137.5 * nth));
  });
  for (const panel of byId("stage").querySelectorAll("section > div")) bringIntoView(panel);
}

/**
 * @param {string[]} keys
 * @param {string} className
 * @returns {(HTMLElement | SVGElement)[]} The parts that were marked.
 */
function mark(keys, className) {
  const marked = keys.flatMap((key) => parts.get(key) ?? []);
  for (const part of marked) part.classList.add(className);
  return marked;
}

/**
 * Scrolls a panel, and nothing around it, to what the step is about.
 * @param {Element} panel
 */
function bringIntoView(panel) {
  const part = panel.querySelector("tr.source td.lit") ?? panel.querySelector(".state.lit, tr.lit, tr.source");
  if (!part) return;
  const [inner, outer] = [part.getBoundingClientRect(), panel.getBoundingClientRect()];
  if (inner.top < outer.top + inner.height || inner.bottom > outer.bottom) {
    panel.scrollTop += inner.top + inner.height / 2 - (outer.top + outer.height / 2);
  }
  if (inner.width < outer.width && (inner.left < outer.left || inner.right > outer.right)) {
    panel.scrollLeft += inner.left + inner.width / 2 - (outer.left + outer.width / 2);
  }
}

/**
 * Puts the stage's panels on the page.
 * @param {Stage} stage
 */
function arrange(stage) {
  shownStage = stage;
  layOut(stage.groupings);
  [...byId("stages").children].forEach((button, nth) => (button.ariaCurrent = String(stages[nth] === stage)));
}

/** @param {number | null} index How many symbols have been read, or null outside the run. */
function showTape(index) {
  byId("tape").hidden = index === null;
  if (index === null) return;
  const cells = tape.symbols.map((symbol, nth) => {
    const cell = document.createElement("span");
    cell.textContent = symbol === " " ? "␣" : symbol;
    cell.className = nth + 1 === index ? "lit" : nth < index ? "read" : "";
    return cell;
  });
  const verdict = document.createElement("b");
  verdict.textContent = verdict.className = tape.isAccepted ? "accept" : "reject";
  verdict.style.visibility = index === runStage.steps.length - 1 ? "visible" : "hidden";
  byId("tape").replaceChildren(...cells, verdict);
  byId("tape").scrollLeft = (cells[index - 1]?.offsetLeft ?? 0) - byId("tape").offsetLeft - byId("tape").clientWidth / 2;
}

/** Makes the last stage out of the recorded moves that the typed string takes. */
function pickMoves() {
  const symbols = readsBytes ? [...new TextEncoder().encode(box.value)].map((it) => String.fromCharCode(it)) : [...box.value];
  let state = run.states[run.start.to];
  let isStuck = false;
  const picked = [run.start.step];
  for (const symbol of symbols) {
    const code = symbol.codePointAt(0) ?? 0;
    const move = state.moves[run.classes.findIndex((it) => it.some(([low, high]) => low <= code && code <= high))];
    if (!move) {
      const say = `${state.name} has no move on "${symbol}", so the string is rejected.`;
      picked.push({ say, source: [`dfa ${run.states.indexOf(state)}`], lit: [], reveal: [], groups: [] });
      isStuck = true;
      break;
    }
    picked.push(move.step);
    state = run.states[move.to];
  }
  if (!isStuck) {
    const last = picked[picked.length - 1];
    picked[picked.length - 1] = { ...last, say: `${last.say}\nThe string ends, and ${state.name} is ${state.acceptance || "not accepting"}.` };
  }
  runStage.steps = picked;
  tape = { symbols, isAccepted: !isStuck && state.acceptance !== "" };
}

/** @param {number} step */
function restart(step) {
  pickMoves();
  steps.reset(firstStepOf(runStage) + runStage.steps.length, step);
}

for (const svg of document.querySelectorAll("svg")) {
  svg.style.setProperty("--width", svg.getAttribute("width"));
  svg.style.setProperty("--height", svg.getAttribute("height"));
}
stages.forEach((stage, nth) => {
  const button = document.createElement("button");
  button.textContent = `${nth + 1}. ${stage.title}`;
  button.addEventListener("click", () => steps.go(firstStepOf(stage)));
  byId("stages").append(button);
});
document.addEventListener("keydown", (event) => {
  const stage = stages[Number(event.key) - 1];
  if (stage && event.target !== box && !event.altKey && !event.ctrlKey && !event.metaKey) steps.go(firstStepOf(stage));
});
window.addEventListener("resize", () => {
  shownStage = undefined;
  steps.go(steps.current());
});
// Typing follows the string as it grows. Enter goes back to its start, and hands the keys to the stepper.
box.addEventListener("input", () => restart(Infinity));
box.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  event.preventDefault();
  steps.go(firstStepOf(runStage));
  byId("next").focus();
});
box.value = run.example;
restart(0);
