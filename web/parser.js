// Cuts an input into terminals and runs a table on it, as `lrfront lr trace` does.

import { data } from "./dom.js";

/**
 * @typedef {{symbol: number | null, text: string}} Word
 * @typedef {{label: string, children: TreeNode[] | null}} TreeNode a terminal has no children
 * @typedef {{state: number, tree: TreeNode | null, below: Stack | null}} Stack steps share its tail
 * @typedef {{stack: Stack, position: number, cell: string}} Step
 */

const MAX_STEPS = 20000;
const longestFirst = [...data.spellings].reverse().sort(([a], [b]) => b.length - a.length);

/** @param {string} input */
export function splitInput(input) {
  const letters = data.joinsLetters ? /^[\p{L}\p{N}_]+/u : /^$/;
  /** @type {Word[]} */
  const words = [];
  for (let rest = input.trim(); rest; ) {
    const splitsWord = (/** @type {string} */ text) => letters.test(text.slice(-1)) && letters.test(rest.slice(text.length));
    const known = longestFirst.find(([text]) => rest.startsWith(text) && !splitsWord(text));
    const text = known?.[0] ?? letters.exec(rest)?.[0] ?? [...rest.slice(0, 2)][0];
    rest = rest.slice(text.length).trimStart();
    const isEnd = known?.[1] === data.terminals - 1;
    if (!(isEnd && !rest) && (known || text !== "ε")) words.push({ symbol: known && !isEnd ? known[1] : null, text });
  }
  return words;
}

/**
 * Every step, up to the one that accepts or has no action. An endless parse is cut short.
 * @param {import("./dom.js").State[]} states
 * @param {Word[]} words
 */
export function parse(states, words) {
  /** @type {Step[]} */
  const steps = [];
  /** @type {Stack} */
  let stack = { state: 0, tree: null, below: null };
  for (let position = 0; steps.length < MAX_STEPS; ) {
    const { symbol, text } = words[position] ?? { symbol: data.terminals - 1, text: "$" };
    const cell = states[stack.state].cells[symbol ?? -1] ?? "";
    steps.push({ stack, position, cell });
    const number = Number.parseInt(cell.slice(1));
    if (cell.startsWith("s")) {
      stack = { state: number, tree: { label: text, children: null }, below: stack };
      position += 1;
    } else if (cell.startsWith("r")) {
      const { lhs, length } = data.rules[number];
      const children = [];
      for (; children.length < length && stack.tree && stack.below; stack = stack.below) children.unshift(stack.tree);
      stack = { state: Number(states[stack.state].cells[lhs]), tree: { label: data.symbols[lhs], children }, below: stack };
    } else {
      break;
    }
  }
  return steps;
}
