// Goes forward and back through a parse, and draws the stack and the growing tree.

import { ARROWS, byId, data, light, make, reveal, say } from "./dom.js";
import { parse, splitInput } from "./parser.js";

const MOST_CHIPS = 40;
const MOST_TREE_NODES = 600;

export class Stepper {
  input = /** @type {HTMLInputElement} */ (byId("input"));
  /** @type {import("./dom.js").State[]} */
  states = [];
  /** @type {import("./parser.js").Word[]} */
  words = [];
  /** @type {import("./parser.js").Step[]} */
  steps = [];
  index = 0;

  /** @param {(state: number, symbol: number | null) => void} onStep */
  constructor(onStep) {
    this.onStep = onStep;
    this.input.value = data.example;
    this.input.oninput = () => this.show(this.states);
    byId("restart").onclick = () => this.go(0);
    byId("back").onclick = () => this.go(this.index - 1);
    byId("forward").onclick = () => this.go(this.index + 1);
    byId("finish").onclick = () => this.go(Infinity);
    byId("stepper").onkeydown = (event) => {
      const change = event.target === this.input ? Number(event.key === "Enter") : ARROWS[event.key]?.[0];
      if (change) this.go(this.index + change);
    };
  }

  /** @param {import("./dom.js").State[]} states */
  show(states) {
    this.states = states;
    this.words = splitInput(this.input.value);
    this.steps = parse(states, this.words);
    this.go(0);
  }

  /** @param {number} index */
  go(index) {
    this.index = Math.max(0, Math.min(index, this.steps.length - 1));
    const { stack, position, cell } = this.steps[this.index];
    const rest = [...this.words, { symbol: data.terminals - 1, text: "$" }].slice(Math.min(position, this.words.length));
    const rule = cell.startsWith("r") ? Number.parseInt(cell.slice(1)) : -1;
    const entries = [];
    for (let /** @type {typeof stack | null} */ entry = stack; entry && entries.length < MOST_CHIPS; entry = entry.below) entries.unshift(entry);
    const handle = entries.length - (data.rules[rule]?.length ?? 0);
    const chips = entries.flatMap(({ tree, state }, at) => [
      tree ? make("span", tree.label, at >= handle ? "symbol lit" : "symbol") : "",
      make("span", state, at === entries.length - 1 ? "number lit" : "number"),
    ]);
    byId("stack").replaceChildren(entries[0].below ? "…" : "", ...chips);
    byId("rest").replaceChildren(...rest.slice(0, MOST_CHIPS).map(({ text }, at) => make("span", text, at ? "symbol" : "symbol lit")));
    byId("count").textContent = say("step", this.index + 1, this.steps.length);
    const [text, className] = this.describe(rest[0]);
    Object.assign(byId("action"), { textContent: text, className });
    const ruleRow = byId("rules").querySelectorAll("tbody tr")[rule];
    light(byId("rules"), "current", ruleRow);
    reveal(byId("rules"), ruleRow?.firstElementChild);
    drawForest(entries.flatMap(({ tree }) => tree ?? []));
    this.onStep(stack.state, rest[0].symbol);
  }

  /**
   * The current action in words, and a class for it.
   * @param {import("./parser.js").Word} next
   */
  describe(next) {
    const { stack, cell } = this.steps[this.index];
    const number = Number.parseInt(cell.slice(1));
    if (cell.startsWith("acc")) return [say("accepted"), "accepted"];
    if (next.symbol === null) return [say("unknown", next.text), "refused"];
    if (!cell) {
      const expected = data.symbols.filter((_, symbol) => symbol < data.terminals && this.states[stack.state].cells[symbol]);
      return [say("refused", stack.state, next.text, expected.slice(0, MOST_CHIPS).join("  ")), "refused"];
    }
    if (this.index === this.steps.length - 1) return [say("endless"), "refused"];
    const action = cell.startsWith("s") ? say("shift", next.text, number) : say("reduce", number, data.rules[number].text);
    return [cell.includes("/") ? `${action} ${say("chosen", cell)}` : action, ""];
  }
}

/**
 * Draws the trees on the stack with their leaves in a row, as a bottom-up parser builds them.
 * @param {import("./parser.js").TreeNode[]} roots
 */
function drawForest(roots) {
  const [LEVEL, HEIGHT] = [38, 22];
  const frame = byId("tree");
  // Parsed as HTML, so that the element gets its namespace without naming it.
  frame.innerHTML = "<svg><g></g><g></g></svg>";
  const svg = /** @type {SVGSVGElement} */ (frame.firstElementChild);
  const add = (/** @type {Element} */ parent, /** @type {string} */ tag, /** @type {Record<string, string | number>} */ attributes) => {
    const element = parent.appendChild(document.createElementNS(svg.namespaceURI, tag));
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
    return element;
  };
  let [right, drawn] = [0, 0];
  /** @type {(node: import("./parser.js").TreeNode, room: number) => {x: number, y: number, shape: Element}} */
  const place = (node, room) => {
    const isCut = ++drawn > MOST_TREE_NODES && node.children;
    const children = isCut || node.children?.length === 0 ? [{ label: isCut ? "…" : "ε", children: null }] : (node.children ?? []);
    const width = Math.max(24, 8 * node.label.length + 14);
    const below = children.map((child) => place(child, children.length === 1 ? Math.max(room, width) : 0));
    if (!below.length) right += Math.max(room, width) + 8;
    const x = below.length ? (below[0].x + below[below.length - 1].x) / 2 : right - (Math.max(room, width) + 8) / 2;
    const y = Math.min(LEVEL, ...below.map((child) => child.y)) - LEVEL;
    for (const child of below) add(svg.children[0], "path", { class: "wire", fill: "none", d: `M${x} ${y + HEIGHT}L${child.x} ${Math.min(child.y, y + LEVEL)}V${child.y}` });
    const shape = add(svg.children[1], "g", { class: node.children ? "node" : "link" });
    add(shape, "rect", { x: x - width / 2, y, width, height: HEIGHT, rx: 6 });
    add(shape, "text", { x, y: y + 15.5, "text-anchor": "middle" }).textContent = node.label;
    return { x, y, shape };
  };
  const tops = roots.map((root) => place(root, 0));
  const top = Math.min(0, ...tops.map(({ y }) => y)) - 2;
  const height = HEIGHT + 2 - top;
  const scale = Math.max(0.6, Math.min(1.15, frame.clientHeight / height));
  svg.setAttribute("viewBox", `-2 ${top} ${right + 4} ${height}`);
  svg.setAttribute("height", String(Math.floor(height * scale) - 2));
  light(frame, "lit", tops.at(-1)?.shape);
}
