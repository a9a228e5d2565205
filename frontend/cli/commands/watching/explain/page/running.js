
// Replays the recorded run. Going back replays the changes from the start, which takes no time to speak of.

/**
 * @typedef {[step: number, kind: "leave"]
 *   | [step: number, kind: "enter", name: number, line: number | null, floor: number, slots: [name: number, role: number][]]
 *   | [step: number, kind: "set", depth: number, slot: number, before: number, middle: number, after: number]} Change
 *   A value keeps so many characters before and after its new middle. Names, roles and middles are strings.
 *
 * @typedef {object} Run
 * @property {[position: number, kept: number, ...pushed: number[]][]} steps The next instruction, and the stack.
 * @property {number[]} lineSteps The steps at which a line begins, and the last.
 * @property {Change[]} changes
 * @property {number} shownCalls Only so many of the innermost calls are up to date.
 * @property {[step: number, kind: string, text: string][]} console
 * @property {{kind: "halted" | "failed" | "cut", summary: string, detail: string}} ending
 *
 * @typedef {{name: string, role: string, value: string, step: number, start: number, end: number}} Variable
 *   It last changed at that step, between those places in its text.
 * @typedef {{name: string, line: number | null, floor: number, variables: Variable[]}} Frame
 * @typedef {{step: number, changes: number, stack: {value: string, step: number}[], frames: Frame[]}} Replay
 */

/** Of a deeper stack, only so many values at the top are shown. */
const SHOWN_VALUES = 50;

/** @type {Replay | null} */
let replay = null;

/**
 * @param {Run} run
 * @param {number} step
 * @returns {Replay} The machine as it was at that step.
 */
function replayTo(run, step) {
  if (!replay || replay.step > step) replay = { step: -1, changes: 0, stack: [], frames: [] };
  while (replay.step < step) {
    const [, kept, ...pushed] = run.steps[++replay.step];
    replay.stack.length = kept;
    for (const value of pushed) replay.stack.push({ value: data.strings[value], step: replay.step });
  }
  while (run.changes[replay.changes]?.[0] <= step) applyChange(replay.frames, run.changes[replay.changes++]);
  return replay;
}

/**
 * @param {Frame[]} frames
 * @param {Change} change
 */
function applyChange(frames, change) {
  if (change[1] === "leave") {
    frames.pop();
  } else if (change[1] === "enter") {
    const [, , name, line, floor, slots] = change;
    const unset = { value: "", step: 0, start: 0, end: 0 };
    const variables = slots.map(([name, role]) => ({ name: data.strings[name], role: data.strings[role], ...unset }));
    frames.push({ name: data.strings[name], line, floor, variables });
  } else {
    const [step, , depth, slot, before, middle, after] = change;
    const variable = frames[depth].variables[slot];
    const [old, text] = [variable.value, data.strings[middle]];
    const value = old.slice(0, before) + text + old.slice(old.length - after);
    Object.assign(variable, { value, step, start: before, end: before + text.length });
  }
}

/**
 * @param {Replay} machine
 * @param {number} since What has changed after this step is lit.
 */
function showStack({ stack, frames }, since) {
  const hidden = Math.max(0, stack.length - SHOWN_VALUES);
  const cells = stack.slice(hidden).map(({ value, step }, index) => {
    const owner = frames.findLastIndex((frame) => frame.floor <= hidden + index);
    const waits = owner < frames.length - 1 ? (owner === 0 ? "main" : `depth ${owner}`) : "";
    return element("div", step > since ? "cell lit" : "cell", element("span", "", value), element("small", "", waits));
  });
  const rest = hidden > 0 ? `and ${hidden.toLocaleString("en")} more` : cells.length > 0 ? "" : "empty";
  inside("stack").replaceChildren(...cells.reverse(), element("div", "faint", rest));
}

/**
 * @param {Frame} frame
 * @param {number} depth
 * @param {number} since
 * @returns {HTMLElement}
 */
function frameRow(frame, depth, since) {
  const variables = element("div", "");
  for (const { name, role, value, step, start, end } of frame.variables) {
    const changed = element("mark", "", value.slice(start, end));
    const shown = step > since ? [value.slice(0, start), changed, value.slice(end)] : [value];
    variables.appendChild(element("span", role, `${name} = `, ...shown)).title = role;
  }
  const place = element("small", "", depth === 0 ? "" : `depth ${depth}, called on line ${frame.line}`);
  return element("div", "frame", element("b", "", frame.name), variables, place);
}

/**
 * The innermost call comes first, and the globals last.
 * @param {Run} run
 * @param {Frame[]} frames
 * @param {number} since
 */
function showFrames(run, frames, since) {
  const outermost = Math.max(1, frames.length - run.shownCalls);
  const shown = frames.slice(outermost).map((frame, index) => frameRow(frame, outermost + index, since)).reverse();
  if (outermost > 1) shown.push(element("div", "faint", `Outer calls not shown: ${(outermost - 1).toLocaleString("en")}`));
  shown.push(frameRow(frames[0], 0, since));
  shown[0].classList.add("current");
  inside("frames").replaceChildren(...shown);
  reveal([...inside("frames").querySelectorAll("mark")]);
}

/**
 * @param {Run} run
 * @param {number} step
 * @param {number} since
 */
function showConsole(run, step, since) {
  /** @type {{className: string, text: string}[]} Neighbours of a kind are joined, or there would be thousands. */
  const stretches = [];
  for (const [at, kind, text] of run.console) {
    if (at > step) break;
    const className = at > since ? `${kind} lit` : kind;
    if (stretches.at(-1)?.className !== className) stretches.push({ className, text: "" });
    stretches[stretches.length - 1].text += text;
  }
  const written = element("pre", "written");
  for (const { className, text } of stretches) written.append(element("span", className, text));
  const panel = inside("console");
  const ending = element("pre", run.ending.kind, step === run.steps.length - 1 ? run.ending.detail : "");
  panel.replaceChildren(written, ending);
  panel.scrollTop = Math.min(written.offsetHeight, panel.scrollHeight);
}

/**
 * @param {Run} run
 * @param {number} step
 * @param {number} since The step before, in the unit of stepping.
 */
function showStep(run, step, since) {
  const machine = replayTo(run, step);
  showStack(machine, since);
  showFrames(run, machine.frames, since);
  showConsole(run, step, since);

  const [position] = run.steps[step];
  const { first, text, effect } = instructions[position];
  const line = tokens[first]?.line ?? lines.length;
  // The keywords' entries are of no interest to a run, so the symbol table stays among the declarations.
  const current = [lines[line - 1], ...kinOfInstruction(position).lit.filter((it) => !it.matches(".entry"))];
  choose(null);
  markOnly("current", current);
  reveal(current);
  if (step === run.steps.length - 1) say(run.ending.kind, ...withCode(`Line ${line}: ${run.ending.summary}.`));
  else say("", `Line ${line}, next: `, element("code", "", text), ` ${effect}.`);
}
