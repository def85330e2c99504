// Practice mode: the reader fills in the table, and is marked.

import { byId, data, make, say } from "./dom.js";

const MOST_HINTS = 5;

/**
 * One spelling for the many ways to write a cell.
 * @param {string} text
 */
function normalized(text) {
  const entries = text.toLowerCase().replace(/([a-z])\s+(\d)/g, "$1$2").split(/[\s/,;]+/).filter(Boolean);
  const plain = entries.map((entry) => entry.replace(/^(ok|aceita|accept|r0)$/, "acc").replace(/^e(?=\d)/, "s").replace(/^g(?=\d)/, ""));
  return [...new Set(plain)].sort().join("/");
}

export class Practice {
  /**
   * What was typed for each method, by "state symbol".
   * @type {Map<object, Map<string, string>>}
   */
  typed = new Map();
  isMarked = false;

  /** @param {import("./table.js").TableView} table */
  constructor(table) {
    this.table = table;
    byId("practice").onclick = () => this.toggle();
    byId("mark").onclick = () => this.mark();
  }

  answers() {
    const answers = this.typed.get(this.table.states) ?? new Map();
    this.typed.set(this.table.states, answers);
    return answers;
  }

  toggle() {
    const isOn = !this.table.fill;
    this.table.fill = isOn ? (cell, state, symbol) => this.fill(cell, state, symbol) : null;
    byId("practice").setAttribute("aria-pressed", String(isOn));
    byId("mark").hidden = !isOn;
    // The conflicts would give the answers away.
    byId("conflicts-section").hidden = isOn;
    this.reset();
    this.table.draw();
  }

  reset() {
    this.isMarked = false;
    byId("feedback").replaceChildren(this.table.fill ? make("p", say("instructions")) : "");
  }

  /**
   * @param {number} state
   * @param {number} symbol
   */
  verdict(state, symbol) {
    const [right, written] = [this.table.states[state].cells[symbol], this.answers().get(`${state} ${symbol}`)].map((text) => normalized(text ?? ""));
    if (right === written) return right ? "right" : "empty";
    return written ? "wrong" : "missing";
  }

  /**
   * @param {HTMLElement} cell
   * @param {number} state
   * @param {number} symbol
   */
  fill(cell, state, symbol) {
    const [key, input] = [`${state} ${symbol}`, cell.appendChild(make("input"))];
    Object.assign(input, { value: this.answers().get(key) ?? "", ariaLabel: `${state}, ${data.symbols[symbol]}`, autocapitalize: "off", spellcheck: false });
    input.oninput = () => {
      this.answers().set(key, input.value);
      delete cell.dataset.verdict;
    };
    if (this.isMarked) cell.dataset.verdict = this.verdict(state, symbol);
  }

  /**
   * Why the cell is as it should be, without giving its entry.
   * @param {number} state
   * @param {number} symbol
   */
  hint(state, symbol) {
    const { states } = this.table;
    const reason = (/** @type {string} */ entry) => {
      if (entry === "acc") return say("whyAccept");
      if (entry.startsWith("r")) return say("whyReduce", data.rules[Number(entry.slice(1))].text);
      return say("whyShift", states[Number(entry.replace("s", ""))].kernel.join(",  "));
    };
    return say("hint", state, data.symbols[symbol], states[state].cells[symbol]?.split("/").map(reason).join("; ") ?? say("whyEmpty"));
  }

  /** Marks the page that is shown. */
  mark() {
    const cells = this.table.shownStates().flatMap((state) => data.symbols.map((_, symbol) => ({ state, symbol, verdict: this.verdict(state, symbol) })));
    const having = (/** @type {string} */ verdict) => cells.filter((cell) => cell.verdict === verdict);
    const [right, wrong, missing] = [having("right"), having("wrong"), having("missing")];
    const total = cells.filter(({ state, symbol }) => this.table.states[state].cells[symbol]).length;
    const score = wrong.length + missing.length ? say("score", right.length, total, wrong.length, missing.length) : say("perfect", total);
    const hints = make("ul");
    hints.append(...[...wrong, ...missing].slice(0, MOST_HINTS).map(({ state, symbol }) => make("li", this.hint(state, symbol))));
    byId("feedback").replaceChildren(make("p", score, "score"), hints);
    this.isMarked = true;
    this.table.draw();
  }
}
