
// The modes, which decide what one step is and what the lower panels show.

/**
 * @typedef {object} Mode
 * @property {string} name
 * @property {string} panels The id of the lower panels.
 * @property {number} count
 * @property {(step: number) => void} show
 * @property {() => number} resume The step to show on coming to this mode.
 */

/**
 * Writes the line between the upper and the lower panels.
 * @param {string} className
 * @param {...(string | Node)} parts
 */
function say(className, ...parts) {
  byId("say").className = `panel ${className}`;
  byId("say").replaceChildren(...parts);
}

/**
 * @param {string} message
 * @returns {(string | Node)[]} Its parts, with what stands between backquotes set as code.
 */
function withCode(message) {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 1 ? element("code", "", part) : part));
}

/** Each message, with the token that it points at or just after. */
const messages = data.messages.map(({ about, text }, number) => {
  const [line, column] = [about.line ?? 0, about.column ?? 0];
  const token = tokens.findLast((it) => it.line < line || (it.line === line && it.column <= column));
  for (const span of token?.spans ?? []) span.classList.add(`has-${about.severity}`);
  const box = inside("messages").appendChild(element("pre", about.severity, text));
  box.addEventListener("click", () => steps.go(number));
  return { about, token, box };
});
if (data.messageCount > messages.length) {
  inside("messages").append(element("p", "faint", `Only ${messages.length} of the ${data.messageCount} are shown.`));
}

/** @param {number} number */
function showMessage(number) {
  const { about, token, box } = messages[number];
  for (const other of messages) other.box.classList.toggle("current", other.box === box);
  const current = about.line === null ? [] : [lines[Math.min(about.line, lines.length) - 1]];
  markOnly("current", current);
  choose(token?.elements[0] ?? null);
  reveal([box, ...current]);
  say(about.severity === "error" ? "failed" : "", about.line ? `Line ${about.line}: ` : "", ...withCode(about.message));
}

/**
 * @param {string} name
 * @param {string} panels
 * @param {number} count
 * @param {(step: number) => void} show
 * @returns {Mode} One that remembers its own place.
 */
function listMode(name, panels, count, show) {
  let place = 0;
  return { name, panels, count, show: (step) => show((place = step)), resume: () => place };
}

/**
 * @param {Run} run
 * @returns {Mode[]} Two ways through the run, which share their place.
 */
function runModes(run) {
  let place = 0;
  return [
    {
      name: "Run by line",
      panels: "running",
      // In stack code a line is an instruction.
      count: data.scanning ? run.lineSteps.length : 0,
      show: (index) => showStep(run, (place = run.lineSteps[index]), run.lineSteps[index - 1] ?? 0),
      resume: () => run.lineSteps.findLastIndex((step) => step <= place),
    },
    {
      name: "Run by instruction",
      panels: "running",
      count: run.steps.length,
      show: (step) => showStep(run, (place = step), Math.max(0, step - 1)),
      resume: () => place,
    },
  ];
}

const scanMode = listMode("Scan by token", "scanning", data.scanning ? tokens.length : 0, showToken);
const messageMode = listMode(`${data.run ? "Warnings" : "Errors"} (${data.messageCount})`, "reading", messages.length, showMessage);
const modes = [scanMode, ...(data.run ? runModes(data.run) : []), messageMode].filter((it) => it.count > 0);
let mode = data.run ? modes[0] : messageMode;
const steps = stepper((step) => mode.show(step));

/**
 * @param {Mode} next
 * @param {number} step
 */
function enter(next, step = next.resume()) {
  mode = next;
  for (const panels of ["scanning", "running", "reading"]) byId(panels).hidden = panels !== mode.panels;
  modes.forEach((it, index) => (byId("modes").children[index].ariaCurrent = String(it === mode)));
  if (mode.panels === "running") inside("symbols").scrollTop = 0;
  steps.reset(mode.count, step);
}

for (const [index, it] of modes.entries()) {
  const button = byId("modes").appendChild(element("button", "", `${index + 1}. ${it.name}`));
  button.title = `Key ${index + 1}`;
  button.addEventListener("click", () => enter(it));
}
document.addEventListener("keydown", (event) => {
  const next = modes[Number(event.key) - 1];
  if (next && !event.altKey && !event.ctrlKey && !event.metaKey) enter(next);
  if (event.key === "Escape") choose(null);
});
enablePointing((token) => {
  if (scanMode.count > 0) enter(scanMode, token);
});

if (data.run && data.run.ending.kind !== "halted") {
  const isCut = data.run.ending.kind === "cut";
  const recorded = (data.run.steps.length - 1).toLocaleString("en");
  Object.assign(byId("notice"), {
    hidden: false,
    className: data.run.ending.kind,
    textContent: isCut ? `Only the first ${recorded} instructions of the run are recorded.` : "The run ends in an error.",
  });
}
enter(mode);
// The columns lose their place when a projector is plugged in, or when an enlarged diagram gives way to them.
new ResizeObserver(() => reveal([...byId("columns").querySelectorAll(".current, .lit")])).observe(byId("columns"));
