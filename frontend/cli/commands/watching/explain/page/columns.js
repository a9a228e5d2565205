
// Builds the four columns. Users' text reaches the page only through `element`, as text.

/**
 * @typedef {[before: string, lexeme: string, line: number, column: number, kind: string, attribute: string,
 *   entry: number | null, declaration: number | null]} TokenData Declarations are numbered through all scopes.
 * @typedef {[entry: number | null, name: string, kind: string, description: string]} DeclarationData
 * @typedef {[text: string] | [text: string, position: number, firstToken: number, endToken: number, effect: number]} CodeData
 * @typedef {object} Message
 * @property {{line: number | null, column: number | null, severity: string, message: string}} about
 * @property {string} text
 *
 * @typedef {object} Recorded
 * @property {{tokens: TokenData[], rest: string, entries: [lexeme: string, kind: string][],
 *   scopes: {name: string, depth: number, names: DeclarationData[]}[]}} text
 * @property {{hand: Atlas, table: Atlas} | null} scanning None for stack code.
 * @property {CodeData[]} code
 * @property {Message[]} messages
 * @property {number} messageCount
 * @property {Run | null} run None if the program has errors.
 * @property {string[]} strings The texts that the code and the run give by number.
 */

const data = /** @type {Recorded} */ (pageData());

/**
 * @param {string} tag
 * @param {string} className
 * @param {...(string | Node)} children
 * @returns {HTMLElement}
 */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} panel
 * @returns {HTMLElement} The part of it that scrolls.
 */
function inside(panel) {
  return /** @type {HTMLElement} */ (byId(panel).querySelector("div"));
}

/**
 * @param {string} panel
 * @param {string} className
 * @param {string[]} cells
 * @returns {HTMLElement} A new last row of the panel.
 */
function addRow(panel, className, cells) {
  const row = element("div", `row ${className}`, ...cells.map((cell) => element("span", "", cell)));
  row.title = cells.join("  ");
  return inside(panel).appendChild(row);
}

/** @type {HTMLElement[]} The lines of the source, from line 1. */
const lines = [];

/**
 * Continues the source.
 * @param {string} text
 * @param {string | null} kind The kind of token, or none for blanks and comments.
 * @returns {HTMLElement[]} The token's part on each of its lines.
 */
function addSource(text, kind) {
  return text.split("\n").flatMap((part, index) => {
    if (index > 0 || lines.length === 0) {
      const line = inside("source").appendChild(element("div", "line"));
      line.dataset.line = String(lines.push(line));
    }
    const span = kind === null ? [] : [element("span", kind === "line" ? "" : kind, part)];
    lines[lines.length - 1].append(span[0] ?? part);
    return span;
  });
}

const tokens = data.text.tokens.map(([before, lexeme, line, column, kind, attribute, entry, declaration]) => {
  addSource(before, null);
  const spans = addSource(lexeme, kind);
  const row = data.scanning ? [addRow("tokens", "", [`${line}:${column}`, lexeme, kind, attribute])] : [];
  return { lexeme, line, column, kind, attribute, entry, declaration, spans, elements: [...spans, ...row] };
});
addSource(data.text.rest.replace(/\n$/, ""), null);
// A line too long for its column goes on further in than it began, so that the program keeps its shape.
// Tab stops are counted from there, so it is a whole number of tabs.
for (const line of lines) {
  const indent = (line.textContent ?? "").replaceAll("\t", "    ").search(/[^ ]|$/);
  line.style.setProperty("--hang", `${Math.min(indent - (indent % 4) + 4, 12)}ch`);
}
inside("source").style.setProperty("--margin", `${String(lines.length).length}ch`);

const declarations = data.text.scopes.flatMap((scope) => {
  if (scope.names.length > 0) inside("symbols").append(element("h3", "", `Declared in ${scope.name}`));
  return scope.names.map(([entry, name, kind, description]) => {
    const row = addRow("symbols", "", [String(entry ?? ""), name, kind, description]);
    return { row, meaning: `the ${kind} declared in ${scope.name}` };
  });
});

inside("symbols").append(element("h3", "", "The scanner’s entries, keywords first"));
const entries = data.text.entries.map((cells, entry) => addRow("symbols", "entry", [String(entry), ...cells]));

/** @type {{text: string, first: number, end: number, effect: string, row: HTMLElement}[]} By position. */
const instructions = [];
for (const [text, position, first = 0, end = 0, effect = 0] of data.code) {
  const row = addRow("code", position === undefined ? "declaration" : "", [String(position ?? ""), text]);
  if (position !== undefined) instructions[position] = { text: text.trim(), first, end, effect: data.strings[effect], row };
}
inside("code").style.setProperty("--margin", `${String(instructions.length).length}ch`);
if (!data.run) inside("code").append(element("p", "faint", "There is no code until the errors are mended."));

// Stack code is its own source, and has no Pascal tokens.
byId("tokens").hidden = byId("symbols").hidden = !data.scanning;
