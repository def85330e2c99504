// ACTION and GOTO. A large table is shown a page of rows at a time.

import { ARROWS, byId, data, light, make, reveal, say } from "./dom.js";

const ROWS_PER_PAGE = Math.max(10, Math.min(100, Math.floor(8000 / data.symbols.length)));

export class TableView {
  table = /** @type {HTMLTableElement} */ (byId("table"));
  pager = /** @type {HTMLSelectElement} */ (byId("page"));
  /** @type {import("./dom.js").State[]} */
  states = [];
  /**
   * Fills a cell in place of its entry, in practice mode.
   * @type {((cell: HTMLElement, state: number, symbol: number) => void) | null}
   */
  fill = null;

  /** @param {(state: number) => void} onSelect */
  constructor(onSelect) {
    const follow = (/** @type {Event} */ { target }) => {
      const cell = target instanceof Element && target.closest("tbody td, tbody th");
      if (!(cell instanceof HTMLTableCellElement)) return;
      // A shift or goto leads to its state, and any other cell to its own row's.
      const leadsTo = this.fill ? undefined : /^s?(\d+)/.exec(cell.textContent ?? "")?.[1];
      onSelect(Number(leadsTo ?? cell.parentElement?.dataset.state));
    };
    this.pager.onchange = () => this.draw();
    this.table.onclick = follow;
    this.table.onkeydown = (event) => (event.key === "Enter" ? follow(event) : this.move(event));
  }

  /** @param {import("./dom.js").State[]} states */
  show(states) {
    this.states = states;
    this.pager.replaceChildren();
    for (let first = 0; first < states.length; first += ROWS_PER_PAGE) {
      this.pager.append(make("option", `${first}–${Math.min(first + ROWS_PER_PAGE, states.length) - 1}`));
    }
    this.pager.hidden = states.length <= ROWS_PER_PAGE;
    this.draw();
  }

  /** The states on the page that is shown. */
  shownStates() {
    const first = Math.max(this.pager.selectedIndex, 0) * ROWS_PER_PAGE;
    return [...this.states.keys()].slice(first, first + ROWS_PER_PAGE);
  }

  draw() {
    this.table.replaceChildren();
    const [head, body] = [this.table.createTHead(), this.table.createTBody()];
    const group = (/** @type {string} */ title, /** @type {number} */ colSpan) => Object.assign(make("th", title, "edge"), { colSpan });
    const edge = (/** @type {number} */ symbol) => (symbol === 0 || symbol === data.terminals ? "edge" : "");
    head.insertRow().append(make("th"), group("ACTION", data.terminals), group("GOTO", data.symbols.length - data.terminals));
    head.insertRow().append(make("th", say("state")), ...data.symbols.map((name, symbol) => make("th", name, edge(symbol))));
    for (const state of this.shownStates()) {
      const row = body.insertRow();
      row.dataset.state = String(state);
      row.append(Object.assign(make("th", state), { scope: "row", tabIndex: body.rows.length === 1 ? 0 : -1 }));
      for (const symbol of data.symbols.keys()) {
        const entry = this.fill ? "" : (this.states[state].cells[symbol] ?? "");
        const cell = row.appendChild(Object.assign(make("td", entry, edge(symbol)), { tabIndex: -1 }));
        cell.classList.toggle("conflict", entry.includes("/"));
        this.fill?.(cell, state, symbol);
      }
    }
  }

  /**
   * @param {number} state
   * @param {number | null} symbol the cell to light too
   */
  select(state, symbol) {
    const page = Math.floor(state / ROWS_PER_PAGE);
    if (page !== this.pager.selectedIndex) {
      this.pager.selectedIndex = page;
      this.draw();
    }
    const row = this.table.tBodies[0].rows[state % ROWS_PER_PAGE];
    const cell = symbol === null ? null : row?.cells[symbol + 1];
    light(this.table, "current", row);
    light(this.table, "lit", cell);
    if (!row?.contains(document.activeElement)) reveal(byId("table-frame"), cell ?? row?.cells[0]);
  }

  /** @param {KeyboardEvent} event */
  move(event) {
    const [arrow, { target }] = [ARROWS[event.key], event];
    const cell = target instanceof Element && target.closest("td, th");
    if (!arrow || !(cell instanceof HTMLTableCellElement) || !(cell.parentElement instanceof HTMLTableRowElement)) return;
    const movesCaret = target instanceof HTMLInputElement && arrow[0] !== 0 && target.selectionStart !== (arrow[0] < 0 ? 0 : target.value.length);
    if (movesCaret) return;
    const next = this.table.tBodies[0].rows[cell.parentElement.sectionRowIndex + arrow[1]]?.cells[cell.cellIndex + arrow[0]];
    (next?.querySelector("input") ?? next)?.focus();
    event.preventDefault();
  }
}
