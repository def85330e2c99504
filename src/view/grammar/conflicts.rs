//! `lr conflicts`: each conflict, explained for someone who is learning.

use serde_json::{Value, json};

use super::describe;
use crate::{
    grammar::{Grammar, Item, RuleId, Symbol},
    locale::{Locale, capitalized, tr},
    lr::{
        Action, Automaton, Method, StateId, conflict,
        conflict::{Conflict, Remedy},
        example::Parse,
        table,
        table::Resolution,
    },
    render::{Block, Document, Table},
};

/// People read no more than this. JSON has them all.
const MOST_EXPLAINED: usize = 500;

pub(crate) struct Conflicts<'a> {
    automaton: &'a Automaton<'a>,
    only: Option<StateId>,
    all: Vec<Conflict>,
}

impl<'a> Conflicts<'a> {
    /// With `only`, that state's conflicts get the whole budget.
    pub fn new(automaton: &'a Automaton<'a>, max_states: usize, only: Option<StateId>) -> Self {
        let is_wanted = |state| only.is_none_or(|only| only == state);
        Self {
            automaton,
            only,
            all: conflict::explain(automaton, max_states, is_wanted, usize::MAX, conflict::BUDGET),
        }
    }

    /// Only the first `most`, within `budget` steps.
    pub fn of_first(
        automaton: &'a Automaton<'a>,
        max_states: usize,
        most: usize,
        budget: usize,
    ) -> Self {
        Self {
            automaton,
            only: None,
            all: conflict::explain(automaton, max_states, |_| true, most, budget),
        }
    }

    /// Each conflict's state and explanation.
    pub fn explanations(&self, locale: Locale) -> impl Iterator<Item = (StateId, Document)> {
        self.all
            .iter()
            .take(MOST_EXPLAINED)
            .map(move |conflict| (conflict.state, self.explain(conflict, locale)))
    }

    pub fn document(&self, locale: Locale) -> Document {
        let grammar = self.automaton.grammar;
        let mut document =
            Document { blocks: super::splitting_note(grammar, locale).into_iter().collect() };
        document.paragraph(super::verdict(self.automaton, locale));
        document
            .blocks
            .extend(self.explanations(locale).flat_map(|(_, explanation)| explanation.blocks));
        if let more @ 1.. = self.all.len().saturating_sub(MOST_EXPLAINED) {
            document.paragraph(tr!(
                locale,
                "There are {more} more; `--format json` has them all.",
                "Há mais {more}; `--format json` tem todos."
            ));
        }
        let row = |(state, token, rule, resolution): (StateId, Symbol, RuleId, Resolution)| {
            vec![
                state.0.to_string(),
                grammar.name(token).to_owned(),
                grammar.spell_rule(rule),
                outcome(resolution, locale).to_owned(),
            ]
        };
        let header = locale
            .pick(["State", "Token", "Rule", "Outcome"], ["Estado", "Token", "Regra", "Resultado"]);
        let settled = Table {
            rows: self.settled().map(row).collect(),
            right_aligned: vec![0],
            ..Table::new(header)
        };
        if !settled.rows.is_empty() {
            document
                .heading(locale.pick("Settled by precedence", "Resolvidos por precedência"))
                .table(settled);
        }
        document
    }

    fn settled(&self) -> impl Iterator<Item = (StateId, Symbol, RuleId, Resolution)> {
        let cells = self
            .automaton
            .contested_cells()
            .filter(|(state, ..)| self.only.is_none_or(|only| only == *state));
        cells.flat_map(|(state, token, cell)| {
            cell.resolutions
                .into_iter()
                .map(move |(rule, resolution)| (state, token, rule, resolution))
        })
    }

    fn explain(&self, conflict: &Conflict, locale: Locale) -> Document {
        let (grammar, mut document) = (self.automaton.grammar, Document::default());
        let (state, token, cell) =
            (conflict.state.0, grammar.name(conflict.token), table::spell(&conflict.actions));
        let kind = kind(conflict);
        document.heading(tr!(
            locale,
            "State {state} on `{token}`: {kind} conflict ({cell})",
            "Estado {state} com `{token}`: conflito {kind} ({cell})"
        ));
        let rows = conflict.actions.iter().flat_map(|&action| {
            items_behind(self.automaton, conflict.state, conflict.token, action)
                .into_iter()
                .map(move |item| vec![action.to_string(), grammar.spell_item(item)])
        });
        document.table(Table { rows: rows.collect(), ..Table::new(["", ""]) });
        for &action in &conflict.actions {
            if let Action::Reduce(rule) = action {
                let witness = conflict
                    .parses
                    .iter()
                    .find(|parse| parse.action == action)
                    .and_then(|parse| parse.witness);
                let reason =
                    lookahead_reason(self.automaton, rule, conflict.token, witness, locale);
                document.paragraph(format!("{action}: {reason}."));
            }
        }
        if conflict.is_ambiguous == Some(true) {
            let sentence =
                marked(grammar, &conflict.parses[0].tree.sentence(), conflict.parses[0].position);
            document.paragraph(tr!(
                locale,
                "The grammar is ambiguous: `{sentence}` has two trees, which part at the dot.",
                "A gramática é ambígua: `{sentence}` tem duas árvores, que divergem no ponto."
            ));
            for parse in &conflict.parses {
                document.push(Block::Caption(format!(
                    "{}:",
                    capitalized(&describe(grammar, parse.action, locale))
                )));
                document.push(Block::Tree(parse.tree.drawn(grammar)));
            }
        } else {
            document.push(Block::List(
                conflict
                    .actions
                    .iter()
                    .map(|&action| self.example_line(conflict, action, locale))
                    .collect(),
            ));
        }
        document.paragraph(conclusion(conflict, locale));
        document
    }

    fn example_line(&self, conflict: &Conflict, action: Action, locale: Locale) -> String {
        let grammar = self.automaton.grammar;
        let Some(input) = input(conflict, action) else {
            return tr!(
                locale,
                "{action}: no input reaches this state.",
                "{action}: nenhuma entrada chega a este estado."
            );
        };
        let start = marked(grammar, &input, input.len() - 1);
        match conflict.parses.iter().find(|parse| parse.action == action) {
            Some(parse) => {
                let sentence = grammar.spell(&parse.tree.sentence());
                tr!(
                    locale,
                    "{action} is right after `{start}`, in the sentence `{sentence}`.",
                    "{action} é a ação certa após `{start}`, na sentença `{sentence}`."
                )
            }
            None => tr!(
                locale,
                "{action} is offered after `{start}`, but no sentence was found that needs it.",
                "{action} é oferecida após `{start}`, mas não se achou sentença que precise dela."
            ),
        }
    }

    pub fn json(&self) -> Value {
        let grammar = self.automaton.grammar;
        let conflict = |conflict: &Conflict| {
            let names = |symbols: Vec<Symbol>| grammar.names(symbols);
            let inputs: Vec<_> =
                conflict.actions.iter().map(|&action| input(conflict, action).map(names)).collect();
            let ambiguous = conflict.parses.iter().filter(|_| conflict.is_ambiguous == Some(true));
            let items = conflict.actions.iter().flat_map(|&action| {
                items_behind(self.automaton, conflict.state, conflict.token, action)
            });
            json!({
                "state": conflict.state.0,
                "token": grammar.name(conflict.token),
                "kind": kind(conflict),
                "actions": conflict.actions.iter().map(Action::to_string).collect::<Vec<_>>(),
                "items": items.map(|item| grammar.spell_item(item)).collect::<Vec<_>>(),
                "ambiguous": conflict.is_ambiguous,
                "example": ambiguous.clone().next().map(|parse| names(parse.tree.sentence())).or_else(|| inputs[0].clone()),
                "trees": ambiguous.map(|parse| parse.tree.s_expression(grammar)).collect::<Vec<_>>(),
                "inputs": inputs,
                "removed_by": if let Remedy::Method(method) = conflict.remedy { Some(method.key()) } else { None },
            })
        };
        let settled = self.settled().map(|(state, token, rule, resolution)| {
            json!({"state": state.0, "token": grammar.name(token), "rule": rule.0, "outcome": outcome(resolution, Locale::English)})
        });
        let conflicts: Vec<_> = self.all.iter().map(conflict).collect();
        json!({"method": self.automaton.method.key(), "conflicts": conflicts, "resolved": settled.collect::<Vec<_>>()})
    }
}

fn kind(conflict: &Conflict) -> &'static str {
    if let Action::Reduce(_) = conflict.actions[0] { "reduce/reduce" } else { "shift/reduce" }
}

/// An input for `action`, up to and with the conflict's token.
fn input(conflict: &Conflict, action: Action) -> Option<Vec<Symbol>> {
    let parsed = conflict.parses.iter().find(|parse| parse.action == action);
    let mut input = parsed
        .map(|parse: &Parse| parse.tree.sentence()[..parse.position].to_vec())
        .or_else(|| conflict.prefix.clone())?;
    input.push(conflict.token);
    Some(input)
}

fn marked(grammar: &Grammar, sentence: &[Symbol], position: usize) -> String {
    let mut words = grammar.names(sentence.iter().copied());
    words.insert(position, "•");
    words.join(" ")
}

/// The items of `state` that call for `action` on `token`.
pub(crate) fn items_behind(
    automaton: &Automaton,
    state: StateId,
    token: Symbol,
    action: Action,
) -> Vec<Item> {
    let grammar = automaton.grammar;
    match action {
        Action::Shift(target) => {
            debug_assert_eq!(automaton.goto(state, token), Some(target));
            automaton[target].kernel.iter().map(|item| Item(item.0 - 1)).collect()
        }
        Action::Accept => vec![grammar.item(RuleId(0), 1)],
        Action::Reduce(rule) => vec![grammar.item(rule, grammar[rule].rhs.len())],
    }
}

/// Why the method reduces by `rule` under `token`. `witness` is an item that puts it there.
pub(crate) fn lookahead_reason(
    automaton: &Automaton,
    rule: RuleId,
    token: Symbol,
    witness: Option<Item>,
    locale: Locale,
) -> String {
    let (grammar, symbol) = (automaton.grammar, automaton.grammar[rule].lhs);
    let (lhs, name) = (grammar.name(symbol), grammar.name(token));
    let (claim, witness) = match automaton.method {
        Method::Lr0 => {
            return tr!(
                locale,
                "LR(0) reduces under every token, without looking ahead",
                "LR(0) reduz com qualquer token, sem olhar adiante"
            );
        }
        Method::Slr => (
            tr!(locale, "`{name}` is in FOLLOW({lhs})", "`{name}` está em FOLLOW({lhs})"),
            grammar.follow_witness(symbol, token),
        ),
        Method::Lalr | Method::Lr1 => (
            tr!(
                locale,
                "`{name}` can follow `{lhs}` in this state",
                "`{name}` pode seguir `{lhs}` neste estado"
            ),
            witness,
        ),
    };
    let Some(item) = witness.filter(|_| token != grammar.end()) else {
        return if token == grammar.end() {
            tr!(
                locale,
                "{claim}, because `{lhs}` can end the input",
                "{claim}, porque `{lhs}` pode terminar a entrada"
            )
        } else {
            claim
        };
    };
    let (text, before) =
        (grammar.spell_item(item), grammar.after_dot(Item(item.0 - 1)).unwrap_or(symbol));
    let outer = grammar.name(before);
    if before == symbol {
        tr!(locale, "{claim}, because of `{text}`", "{claim}, por causa de `{text}`")
    } else {
        tr!(
            locale,
            "{claim}, because of `{text}`, where `{outer}` can end in `{lhs}`",
            "{claim}, por causa de `{text}`, onde `{outer}` pode terminar em `{lhs}`"
        )
    }
}

fn conclusion(conflict: &Conflict, locale: Locale) -> String {
    match (conflict.remedy, conflict.is_ambiguous) {
        (_, Some(true)) => tr!(
            locale,
            "No LR method removes an ambiguity. Rewrite the rules, or declare a precedence with `%left` or `%right`.",
            "Nenhum método LR remove uma ambiguidade. Reescreva as regras, ou declare uma precedência com `%left` ou `%right`."
        ),
        (Remedy::Method(method), _) => {
            let (title, key) = (method.title(), method.key());
            tr!(
                locale,
                "{title} removes this conflict: try `--method {key}`.",
                "{title} remove este conflito: tente `--method {key}`."
            )
        }
        (remedy, is_ambiguous) => {
            let methods = match remedy {
                Remedy::Unknown => locale.pick("The LR(1) automaton passes `--max-states`, so it is not known whether LR(1) removes this conflict.", "O autômato LR(1) passa de `--max-states`; não se sabe se LR(1) remove este conflito."),
                _ => locale.pick("No stronger method removes this conflict, not even LR(1).", "Nenhum método mais forte remove este conflito, nem LR(1)."),
            };
            let search = match is_ambiguous {
                Some(_) => locale.pick("No sentence has two trees that part here: the parser would need to look further ahead.", "Nenhuma sentença tem duas árvores que divergem aqui: o analisador precisaria olhar mais adiante."),
                None => locale.pick("The search found no sentence with two trees within its budget; there may still be one. `--state` gives one state the whole budget.", "A busca não achou sentença com duas árvores dentro do seu limite; ainda pode existir uma. `--state` dá o limite todo a um só estado."),
            };
            format!("{methods} {search}")
        }
    }
}

pub(crate) fn outcome(resolution: Resolution, locale: Locale) -> &'static str {
    match resolution {
        Resolution::TokenBindsTighter => {
            locale.pick("shift: the token binds tighter", "empilha: o token tem maior precedência")
        }
        Resolution::RuleBindsTighter => {
            locale.pick("reduce: the rule binds tighter", "reduz: a regra tem maior precedência")
        }
        Resolution::Left => {
            locale.pick("reduce: same precedence, %left", "reduz: mesma precedência, %left")
        }
        Resolution::Right => {
            locale.pick("shift: same precedence, %right", "empilha: mesma precedência, %right")
        }
        Resolution::Neither => {
            locale.pick("error: same precedence, %nonassoc", "erro: mesma precedência, %nonassoc")
        }
    }
}
