// The page's data, and small helpers for its elements.

/**
 * @typedef {{lhs: number, length: number, text: string}} Rule
 * @typedef {{cells: Record<number, string | undefined>, kernel: string[]}} State
 * @typedef {object} Method
 * @property {string} title
 * @property {string} verdict
 * @property {number | null} conflictCount null if the automaton is too large for the page
 * @property {State[]} states
 * @property {string} drawing
 * @property {{state: number, html: string}[]} conflicts
 * @typedef {object} Data
 * @property {Record<string, string>} words
 * @property {string[]} symbols the terminals, `$`, and the nonterminals
 * @property {number} terminals how many, with `$`
 * @property {[string, number][]} spellings each way to type a terminal
 * @property {boolean} joinsLetters whether a terminal must end where its word does
 * @property {Rule[]} rules
 * @property {string} example
 * @property {number} first the method to show first
 * @property {Method[]} methods
 */

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** @type {Data} */
export const data = JSON.parse(byId("data").textContent ?? "");

/**
 * A text of words.json, with each `{}` filled in.
 * @param {string} key
 * @param {(string | number)[]} values
 */
export function say(key, ...values) {
  return data.words[key].replace(/\{\}/g, () => String(values.shift()));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string | number} text
 */
export function make(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: String(text), className });
}

/**
 * Gives `element` a class that no other under `root` then has.
 * @param {Element} root
 * @param {string} className
 * @param {Element | null | undefined} element
 */
export function light(root, className, element) {
  for (const lit of root.querySelectorAll(`.${className}`)) lit.classList.remove(className);
  element?.classList.add(className);
}

/**
 * Scrolls only `frame`, so that the page stays where the reader put it.
 * @param {Element} frame
 * @param {Element | null | undefined} element
 */
export function reveal(frame, element) {
  if (!element) return;
  const [outer, inner] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
  if (inner.top < outer.top + 60 || inner.bottom > outer.bottom) frame.scrollTop += inner.top - outer.top - outer.height / 2;
  if (inner.left < outer.left + 60 || inner.right > outer.right) frame.scrollLeft += inner.left - outer.left - outer.width / 2;
}

/** @type {Record<string, [number, number] | undefined>} */
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
