// Joins the parts of the page, and switches between the methods.

import { AutomatonView } from "./automaton.js";
import { ARROWS, byId, data, make, say } from "./dom.js";
import { Practice } from "./practice.js";
import { Stepper } from "./stepper.js";
import { TableView } from "./table.js";

/**
 * @param {number} state
 * @param {number | null} symbol
 */
function selectState(state, symbol = null) {
  automatonView.select(state);
  tableView.select(state, symbol);
}

const automatonView = new AutomatonView(selectState);
const tableView = new TableView(selectState);
const practice = new Practice(tableView);
const stepper = new Stepper(selectState);

const tabs = data.methods.map(({ title, conflictCount }, index) => {
  const tab = Object.assign(make("button", title), { type: "button", role: "tab", id: `tab-${index}` });
  tab.append(conflictCount === 0 ? make("span", "✓", "accepted") : make("span", conflictCount ? `✗ ${conflictCount}` : "?", "refused"));
  tab.onclick = () => showMethod(index);
  tab.onkeydown = ({ key }) => {
    const next = (index + (ARROWS[key]?.[0] ?? 0) + tabs.length) % tabs.length;
    if (next === index) return;
    showMethod(next);
    tabs[next].focus();
  };
  return tab;
});

/** @param {number} index */
function showMethod(index) {
  const method = data.methods[index];
  tabs.forEach((tab, other) => Object.assign(tab, { ariaSelected: String(other === index), tabIndex: other === index ? 0 : -1 }));
  byId("panel").setAttribute("aria-labelledby", tabs[index].id);
  byId("panel").classList.toggle("empty", !method.states.length);
  Object.assign(byId("verdict"), { textContent: method.verdict, className: method.conflictCount === 0 ? "accepted" : "refused" });
  if (!method.states.length) return;
  practice.reset();
  automatonView.show(method.drawing);
  tableView.show(method.states);
  stepper.show(method.states);
  showConflicts(method);
}

/** @param {import("./dom.js").Method} method */
function showConflicts({ conflicts, conflictCount }) {
  const articles = conflicts.map(({ state, html }) => {
    const article = Object.assign(make("article"), { innerHTML: html });
    const link = Object.assign(make("a", `${say("automaton")} ↑`), { href: "#automaton" });
    link.onclick = () => selectState(state);
    article.querySelector("h3")?.append(link);
    return article;
  });
  const isPartial = (conflictCount ?? 0) > conflicts.length;
  byId("conflicts").replaceChildren(...articles, make("p", !conflicts.length ? say("noConflict") : isPartial ? say("moreConflicts") : ""));
}

byId("theme").onclick = () => {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
};
byId("tabs").append(...tabs);
showMethod(data.first);
