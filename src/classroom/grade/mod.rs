//! Marks a student's ACTION and GOTO table, whatever numbers it gives the states.

mod answer;
mod matching;

use answer::{Answer, Entry};
use matching::Matching;
use serde_json::{Value, json};

use crate::{
    diagnostic::Diagnostic,
    grammar::Symbol,
    locale::{Locale, tr},
    lr::{Action, Automaton, Method, StateId},
    render::{Block, Document},
    source::{Source, clipped},
    view::grammar::conflicts::{items_behind, lookahead_reason, outcome},
};

const MOST_LISTED: usize = 1000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Wrong,
    Missing,
    Extra,
}

/// A cell that is not right, in the student's own numbers. A whole row has no symbol.
#[derive(Debug)]
struct Mistake {
    kind: Kind,
    state: String,
    symbol: Option<String>,
    found: String,
    expected: String,
    reason: String,
}

#[derive(Debug)]
pub(crate) struct Grade {
    mistakes: Vec<Mistake>,
    /// The cells that should have an entry, and how many of those are right.
    cells: usize,
    right: usize,
    /// The student's name for each state.
    labels: Vec<Option<String>>,
}

pub(crate) fn grade(
    automaton: &Automaton,
    source: &Source,
    locale: Locale,
) -> Result<Grade, Box<Diagnostic>> {
    let answer = Answer::read(automaton.grammar, source, locale)?;
    let matching = Matching::best(automaton, &answer);
    let labels = automaton
        .states()
        .map(|state| matching.row_of[state.index()].map(|row| answer.rows[row].label.clone()))
        .collect();
    let mut marker = Marker {
        automaton,
        answer: &answer,
        matching: &matching,
        locale,
        grade: Grade { mistakes: Vec::new(), cells: 0, right: 0, labels },
    };
    automaton.states().for_each(|state| marker.state(state));
    marker.leftovers();
    Ok(marker.grade)
}

struct Marker<'a> {
    automaton: &'a Automaton<'a>,
    answer: &'a Answer,
    matching: &'a Matching,
    locale: Locale,
    grade: Grade,
}

impl Marker<'_> {
    fn kernel(&self, state: StateId) -> String {
        let items = self.automaton[state]
            .kernel
            .iter()
            .take(3)
            .map(|&item| format!("`{}`", self.automaton.grammar.spell_item(item)));
        items.collect::<Vec<_>>().join(", ")
    }

    fn state(&mut self, state: StateId) {
        let (grammar, locale, expected) =
            (self.automaton.grammar, self.locale, matching::cells(self.automaton, state));
        self.grade.cells += expected.len();
        let Some(row) = self.matching.row_of[state.index()].map(|row| &self.answer.rows[row])
        else {
            let (kernel, prefix) =
                (self.kernel(state), grammar.spell(&self.automaton.prefix(state)));
            let reason = tr!(
                locale,
                "no row is the state of {kernel}, reached after `{prefix}`",
                "nenhuma linha é o estado de {kernel}, alcançado após `{prefix}`"
            );
            return self.whole_row(Kind::Missing, "?", reason);
        };
        let symbols: std::collections::BTreeSet<Symbol> =
            expected.keys().chain(row.cells.keys()).copied().collect();
        for symbol in symbols {
            let (right, written) =
                (expected.get(&symbol).map_or(&[][..], Vec::as_slice), row.cells.get(&symbol));
            let entries = written.map_or(&[][..], |cell| &cell.entries);
            if self.matching.agree(right, entries) {
                self.grade.right += 1;
                continue;
            }
            let lacking = right
                .iter()
                .filter(|&&action| !entries.contains(&self.matching.entry(action)))
                .map(|&action| self.why(state, symbol, action));
            let surplus = entries.iter().filter(|&&entry| {
                !right.iter().any(|&action| self.matching.entry(action) == entry)
            });
            let reasons: Vec<_> = lacking
                .chain(surplus.filter_map(|&entry| self.why_not(state, symbol, entry)))
                .collect();
            let spell = |action: &Action| match action {
                Action::Shift(target) => {
                    let label = self.grade.labels[target.index()].as_deref().unwrap_or("?");
                    format!("{}{label}", if grammar.is_terminal(symbol) { "s" } else { "" })
                }
                other => other.to_string(),
            };
            self.grade.mistakes.push(Mistake {
                kind: if entries.is_empty() {
                    Kind::Missing
                } else if right.is_empty() {
                    Kind::Extra
                } else {
                    Kind::Wrong
                },
                state: row.label.clone(),
                symbol: Some(grammar.name(symbol).into()),
                found: written.map(|cell| clipped(&cell.text, 40)).unwrap_or_default(),
                expected: right.iter().map(spell).collect::<Vec<_>>().join("/"),
                reason: reasons.join("; "),
            });
        }
    }

    fn whole_row(&mut self, kind: Kind, label: &str, reason: String) {
        self.grade.mistakes.push(Mistake {
            kind,
            state: label.into(),
            symbol: None,
            found: String::new(),
            expected: String::new(),
            reason,
        });
    }

    fn leftovers(&mut self) {
        let (locale, answer) = (self.locale, self.answer);
        for (index, row) in answer.rows.iter().enumerate() {
            if !row.cells.is_empty() && !self.matching.is_used[index] {
                self.whole_row(
                    Kind::Extra,
                    &row.label,
                    tr!(
                        locale,
                        "this row matches no state of the automaton",
                        "esta linha não corresponde a nenhum estado do autômato"
                    ),
                );
            }
            for (column, text) in &row.strays {
                let reason = tr!(
                    locale,
                    "`{column}` is not a symbol of the grammar",
                    "`{column}` não é um símbolo da gramática"
                );
                let (state, symbol, found) =
                    (row.label.clone(), Some(column.clone()), clipped(text, 40));
                self.grade.mistakes.push(Mistake {
                    kind: Kind::Extra,
                    state,
                    symbol,
                    found,
                    expected: String::new(),
                    reason,
                });
            }
        }
    }

    /// Why the cell has `action`.
    fn why(&self, state: StateId, symbol: Symbol, action: Action) -> String {
        let (grammar, locale) = (self.automaton.grammar, self.locale);
        let (item, name) = (
            grammar.spell_item(items_behind(self.automaton, state, symbol, action)[0]),
            grammar.name(symbol),
        );
        match action {
            Action::Shift(target) => {
                let kernel = self.kernel(target);
                tr!(
                    locale,
                    "`{item}` has the dot before `{name}`, which leads to the state of {kernel}",
                    "`{item}` tem o ponto antes de `{name}`, o que leva ao estado de {kernel}"
                )
            }
            Action::Accept => tr!(locale, "`{item}` accepts under `$`", "`{item}` aceita com `$`"),
            Action::Reduce(rule) => {
                let reason = lookahead_reason(self.automaton, rule, symbol, None, locale);
                tr!(
                    locale,
                    "`{item}` is complete, and {reason}",
                    "`{item}` está completo, e {reason}"
                )
            }
        }
    }

    /// Why the cell does not have `entry`. Nothing for a shift whose only fault is its target.
    fn why_not(&self, state: StateId, symbol: Symbol, entry: Entry) -> Option<String> {
        let (automaton, grammar, locale) = (self.automaton, self.automaton.grammar, self.locale);
        let name = grammar.name(symbol);
        let cell = if grammar.is_terminal(symbol) {
            automaton.cell(state, symbol)
        } else {
            Default::default()
        };
        let is_settled = cell.resolutions.iter().find(|&&(rule, _)| match entry {
            Entry::Reduce(written) => written == rule,
            _ => {
                matches!(entry, Entry::To(_))
                    && !matches!(cell.actions.first(), Some(Action::Shift(_)))
            }
        });
        Some(match entry {
            _ if let Some(&(_, resolution)) = is_settled => format!(
                "{} {}",
                locale.pick("precedence says", "a precedência diz"),
                outcome(resolution, locale)
            ),
            Entry::Unreadable => tr!(
                locale,
                "write ACTION as `s5`, `r2` or `acc`, and GOTO as `5`",
                "escreva ACTION como `s5`, `r2` ou `acc`, e GOTO como `5`"
            ),
            Entry::To(_) if automaton.goto(state, symbol).is_some() => return None,
            Entry::To(_) => tr!(
                locale,
                "no item of this state has the dot before `{name}`",
                "nenhum item deste estado tem o ponto antes de `{name}`"
            ),
            Entry::Accept => tr!(
                locale,
                "only the state after the start symbol accepts, and only under `$`",
                "só aceita o estado após o símbolo inicial, e só com `$`"
            ),
            Entry::Reduce(rule)
                if automaton[state].reductions.iter().any(|&(own, _)| own == rule) =>
            {
                let lhs = grammar.name(grammar[rule].lhs);
                match automaton.method {
                    Method::Lr0 | Method::Slr => tr!(
                        locale,
                        "`{name}` is not in FOLLOW({lhs})",
                        "`{name}` não está em FOLLOW({lhs})"
                    ),
                    _ => tr!(
                        locale,
                        "`{name}` cannot follow `{lhs}` in this state",
                        "`{name}` não pode seguir `{lhs}` neste estado"
                    ),
                }
            }
            Entry::Reduce(crate::grammar::RuleId(rule)) => tr!(
                locale,
                "no item of this state completes rule {rule}",
                "nenhum item deste estado completa a regra {rule}"
            ),
        })
    }
}

impl Grade {
    pub fn is_right(&self) -> bool {
        self.mistakes.is_empty()
    }

    pub fn document(&self, method: Method, locale: Locale) -> Document {
        let line = |Mistake { kind, state, symbol, found, expected, reason }: &Mistake| {
            let place = tr!(locale, "State {state}", "Estado {state}")
                + &symbol.as_ref().map_or(String::new(), |symbol| format!(", `{symbol}`"));
            let fault = match (kind, symbol) {
                (Kind::Missing, None) => tr!(locale, "missing", "falta"),
                (_, None) => tr!(locale, "extra", "sobra"),
                (Kind::Wrong, _) => tr!(
                    locale,
                    "wrong, `{found}` should be `{expected}`",
                    "errado, `{found}` deveria ser `{expected}`"
                ),
                (Kind::Missing, _) => tr!(locale, "missing `{expected}`", "falta `{expected}`"),
                (Kind::Extra, _) => tr!(locale, "extra `{found}`", "sobra `{found}`"),
            };
            format!("{place}: {fault}: {reason}.")
        };
        let (Self { right, cells, .. }, title) = (self, method.title());
        let mistakes =
            locale.count(self.mistakes.len(), ["mistake", "mistakes"], ["erro", "erros"]);
        let total = if self.is_right() {
            tr!(
                locale,
                "The {title} table is right: {right} of {cells} entries.",
                "A tabela {title} está correta: {right} de {cells} entradas."
            )
        } else {
            tr!(
                locale,
                "{mistakes}; {right} of the {cells} entries of the {title} table are right.",
                "{mistakes}; {right} das {cells} entradas da tabela {title} estão corretas."
            )
        };
        let list = (!self.is_right())
            .then(|| Block::List(self.mistakes.iter().take(MOST_LISTED).map(line).collect()));
        Document { blocks: list.into_iter().chain([Block::Paragraph(total)]).collect() }
    }

    pub fn json(&self) -> Value {
        let mistake = |Mistake { kind, state, symbol, found, expected, reason }: &Mistake| json!({"kind": format!("{kind:?}").to_lowercase(), "state": state, "symbol": symbol, "found": found, "expected": expected, "reason": reason});
        let mistakes: Vec<_> = self.mistakes.iter().map(mistake).collect();
        json!({"correct": self.is_right(), "entries": self.cells, "right": self.right, "states": self.labels, "mistakes": mistakes})
    }
}
