
// Shows a token's path through each scanner.

/**
 * @typedef {object} Path
 * @property {number} picture
 * @property {[from: number, to: number][]} edges Those that it takes in the picture.
 * @property {[read: string | null, state: string][]} moves Nothing is read to enter a start state.
 * @property {string} verdict
 *
 * @typedef {object} Atlas
 * @property {{title: string, svg: string}[]} pictures
 * @property {Path[]} paths
 * @property {number[]} taken The path of each token.
 */

/**
 * @param {"hand" | "table"} scanner
 * @param {Atlas} atlas
 * @param {number} token
 */
function showPath(scanner, atlas, token) {
  const path = atlas.paths[atlas.taken[token]];
  const [title, picture, words] = byId(scanner).children;
  const [moves, verdict] = words.children;
  title.textContent = atlas.pictures[path.picture].title;
  // minic drew this from the scanner's own states, and it holds nothing of the program.
  picture.innerHTML = atlas.pictures[path.picture].svg;
  const svg = /** @type {SVGSVGElement} */ (picture.firstElementChild);
  for (const side of ["width", "height"]) svg.style.setProperty(`--${side}`, svg.getAttribute(side));

  for (const [from, to] of path.edges) {
    const parts = `.edge[data-from="${from}"][data-to="${to}"], [data-state="${from}"], [data-state="${to}"]`;
    for (const part of svg.querySelectorAll(parts)) part.classList.add("lit");
  }
  reveal([...svg.querySelectorAll(".state.lit")].slice(-1));
  const spelt = path.moves.flatMap(([read, state], index) => [
    ...(read === null ? [index > 0 ? ", then " : ""] : [" ", element("code", "", read), " "]),
    element("b", "", state),
  ]);
  moves.replaceChildren(...spelt);
  verdict.textContent = path.verdict;
}

/** @param {number} token */
function showToken(token) {
  if (!data.scanning) return;
  const { lexeme, line, column, kind, attribute, declaration, elements } = tokens[token];
  showPath("hand", data.scanning.hand, token);
  showPath("table", data.scanning.table, token);
  markOnly("current", [lines[line - 1]]);
  choose(elements[0]);
  const pair = element("code", "", `‹${[kind, attribute].filter(Boolean).join(", ")}›`);
  const meaning = declaration === null ? "" : `, and names ${declarations[declaration].meaning}`;
  say("", `Line ${line}, column ${column}: `, element("code", "", lexeme), " gives the token ", pair, `${meaning}.`);
}

for (const scanner of ["hand", "table"]) {
  const resize = () => byId(scanner).classList.toggle("enlarged");
  inside(scanner).addEventListener("click", resize);
  inside(scanner).addEventListener("keydown", (event) => event.key === "Enter" && resize());
}
