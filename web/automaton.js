// The drawing of the automaton: pan, zoom, and the state that is lit.

import { ARROWS, byId, light } from "./dom.js";

export class AutomatonView {
  frame = byId("automaton");
  x = 0;
  y = 0;
  scale = 1;
  /** @type {Map<number, PointerEvent>} */
  pointers = new Map();
  dragged = 0;

  /** @param {(state: number) => void} onSelect */
  constructor(onSelect) {
    byId("zoom-in").onclick = () => this.zoom(1.3);
    byId("zoom-out").onclick = () => this.zoom(1 / 1.3);
    byId("fit").onclick = () => this.fit();
    this.frame.onkeydown = (event) => this.key(event);
    this.frame.onpointerdown = (event) => {
      this.pointers.set(event.pointerId, event);
      this.dragged = 0;
    };
    this.frame.onpointermove = (event) => this.drag(event);
    this.frame.onpointerup = this.frame.onpointerleave = this.frame.onpointercancel = (event) => this.pointers.delete(event.pointerId);
    this.frame.onclick = ({ target }) => {
      const state = target instanceof Element && target.closest("[data-state]")?.getAttribute("data-state");
      if (state && this.dragged < 5) onSelect(Number(state));
    };
    this.frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      const { left, top } = this.frame.getBoundingClientRect();
      this.zoom(Math.exp(-event.deltaY / 500), event.clientX - left, event.clientY - top);
    }, { passive: false });
  }

  /** @param {string} drawing */
  show(drawing) {
    this.frame.innerHTML = drawing;
    this.fit();
    // All of a large automaton would be too small to read.
    if (this.scale < 0.55) this.zoom(0.8 / this.scale);
  }

  /** @param {number} state */
  select(state) {
    const box = this.frame.querySelector(`.node[data-state="${state}"]`);
    light(this.frame, "lit", box);
    if (!box) return;
    const [outer, inner] = [this.frame.getBoundingClientRect(), box.getBoundingClientRect()];
    if (inner.left < outer.left || inner.right > outer.right || inner.top < outer.top || inner.bottom > outer.bottom) {
      const left = state === 0 ? 12 : (outer.width - inner.width) / 2;
      this.pan(outer.left + left - inner.left, outer.top + (outer.height - inner.height) / 2 - inner.top);
    }
  }

  fit() {
    const svg = this.frame.querySelector("svg");
    if (!svg) return;
    const { width, height } = svg.viewBox.baseVal;
    this.scale = Math.min(this.frame.clientWidth / width, this.frame.clientHeight / height, 1.4);
    [this.x, this.y] = [0, 0];
    this.pan((this.frame.clientWidth - width * this.scale) / 2, (this.frame.clientHeight - height * this.scale) / 2);
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  pan(right, down) {
    this.x += right;
    this.y += down;
    this.frame.querySelector("svg")?.style.setProperty("transform", `translate(${this.x}px, ${this.y}px) scale(${this.scale})`);
  }

  /**
   * Keeps the point (x, y) of the frame where it is.
   * @param {number} factor
   */
  zoom(factor, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 2) {
    const applied = Math.min(Math.max(this.scale * factor, 0.005), 4) / this.scale;
    this.scale *= applied;
    this.pan((x - this.x) * (1 - applied), (y - this.y) * (1 - applied));
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const before = this.pointers.get(event.pointerId);
    if (!before) return;
    this.pointers.set(event.pointerId, event);
    const other = [...this.pointers.values()].find((pointer) => pointer !== event);
    const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
    this.dragged += Math.hypot(right, down);
    if (other) {
      const gap = (/** @type {PointerEvent} */ to) => Math.hypot(to.clientX - other.clientX, to.clientY - other.clientY) + 1;
      this.zoom(gap(event) / gap(before));
    } else {
      this.pan(right, down);
    }
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const arrow = ARROWS[event.key];
    if (arrow) this.pan(-60 * arrow[0], -60 * arrow[1]);
    else if (event.key === "+" || event.key === "=") this.zoom(1.3);
    else if (event.key === "-") this.zoom(1 / 1.3);
    else if (event.key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
