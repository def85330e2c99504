//! `lr conflicts`

use serde::{Serialize, Serializer};

use super::{Selection, data, drawing, messages, parts};
use crate::{
    grammar::{Grammar, Item, RuleId, Symbol},
    locale::{Locale, capitalized},
    lr::{
        self, Action, Ambiguity, Automaton, Explanation, Remedy, SearchLimits, Settled, StateId,
        spell_actions,
    },
    render::{Block, Document, Format, Table, View},
};

/// People read no more than this. JSON has them all.
const MOST_EXPLAINED: usize = 500;

/// Each conflict of an automaton, with its cause and an example, and what precedence settled.
#[derive(Debug)]
pub struct Conflicts<'a> {
    selection: Selection<'a>,
    explanations: Vec<Explanation>,
}

impl<'a> Conflicts<'a> {
    /// Explains the conflicts of an `&Automaton`, or of a [`Selection`] of its states, which then
    /// get all the steps that `limits` allow.
    pub fn new(states: impl Into<Selection<'a>>, limits: SearchLimits) -> Self {
        let selection = states.into();
        let automaton = selection.automaton;
        let conflicts = selection.states().flat_map(|state| automaton.conflicts_in(state));
        Self { selection, explanations: lr::explain(automaton, conflicts, limits) }
    }

    /// Each conflict's state, and its part of the document.
    pub(super) fn sections(&self, locale: Locale) -> impl Iterator<Item = (StateId, Document)> {
        let automaton = self.selection.automaton;
        self.explanations.iter().take(MOST_EXPLAINED).map(move |explanation| {
            (explanation.conflict.state(), Section { automaton, explanation, locale }.document())
        })
    }

    fn settled(&self) -> impl Iterator<Item = Settled> {
        self.selection.states().flat_map(|state| self.selection.automaton.settled_in(state))
    }

    fn settled_table(&self, locale: Locale) -> Table {
        let grammar = self.selection.automaton.grammar;
        let header = [
            messages::state(locale),
            messages::token(locale),
            messages::rule(locale),
            messages::outcome(locale),
        ];
        let mut table = Table::new(header).right_aligned([0]);
        for settled in self.settled() {
            table.push_row([
                settled.state.to_string(),
                grammar.name(settled.terminal).to_owned(),
                grammar.spell_rule(settled.rule),
                messages::resolution(locale, settled.resolution).to_owned(),
            ]);
        }
        table
    }
}

impl View for Conflicts<'_> {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let automaton = self.selection.automaton;
        let mut document = Document::default();
        parts::note_splitting(&mut document, automaton.grammar, locale);
        document.paragraph(messages::verdict(locale, automaton));
        for (_, section) in self.sections(locale) {
            document.blocks.extend(section.blocks);
        }
        let left_out = self.explanations.len().saturating_sub(MOST_EXPLAINED);
        if left_out > 0 {
            document.paragraph(messages::more_conflicts(locale, left_out));
        }
        let settled = self.settled_table(locale);
        if !settled.rows.is_empty() {
            document.heading(messages::settled_by_precedence(locale)).table(settled);
        }
        document
    }
}

/// One conflict, explained for someone who is learning.
struct Section<'a> {
    automaton: &'a Automaton<'a>,
    explanation: &'a Explanation,
    locale: Locale,
}

impl Section<'_> {
    fn document(&self) -> Document {
        let Self { automaton, explanation, locale } = *self;
        let conflict = &explanation.conflict;
        let mut document = Document::default();
        document.heading(messages::conflict_heading(
            locale,
            conflict.state(),
            automaton.grammar.name(conflict.terminal()),
            conflict.kind().name(),
            spell_actions(conflict.actions()),
        ));
        document.table(self.items_table());
        self.add_reasons(&mut document);
        if explanation.ambiguity == Ambiguity::Proved {
            self.add_two_trees(&mut document);
        } else {
            let examples = conflict.actions().iter().map(|&action| self.example(action));
            document.push(Block::List(examples.collect()));
        }
        document.paragraph(messages::conclusion(locale, explanation));
        document
    }

    /// Each action, beside the items that call for it and their lines in the author's text.
    fn items_table(&self) -> Table {
        let grammar = self.automaton.grammar;
        let mut table = Table::new(["", "", ""]);
        for &action in self.explanation.conflict.actions() {
            for item in self.automaton.items_behind(action) {
                let line = messages::line(self.locale, grammar.line_of(grammar.rule_of(item)));
                table.push_row([action.to_string(), grammar.spell_item(item), line]);
            }
        }
        table
    }

    /// Why each reduction stands under the conflict's terminal.
    fn add_reasons(&self, document: &mut Document) {
        let conflict = &self.explanation.conflict;
        for &action in conflict.actions() {
            let Action::Reduce(rule) = action else { continue };
            let witness = self.explanation.parse_taking(action).and_then(|parse| parse.witness);
            let reason =
                lookahead_reason(self.automaton, rule, conflict.terminal(), witness, self.locale);
            document.paragraph(format!("{action}: {reason}."));
        }
    }

    fn add_two_trees(&self, document: &mut Document) {
        let grammar = self.automaton.grammar;
        let parses = &self.explanation.parses;
        let sentence = with_dot(grammar, &parses[0].tree.sentence(), parses[0].position);
        document.paragraph(messages::ambiguous(self.locale, sentence));
        for parse in parses {
            let action = messages::action(self.locale, grammar, parse.action);
            document.push(Block::Caption(format!("{}:", capitalized(&action))));
            document.push(Block::Tree(drawing::tree(&parse.tree, grammar)));
        }
    }

    fn example(&self, action: Action) -> String {
        let grammar = self.automaton.grammar;
        let Some(input) = self.explanation.input_for(action) else {
            return messages::no_input_reaches(self.locale, action);
        };
        let start = with_dot(grammar, &input, input.len() - 1);
        match self.explanation.parse_taking(action) {
            Some(parse) => {
                let sentence = grammar.spell(&parse.tree.sentence());
                messages::right_in_sentence(self.locale, action, start, sentence)
            }
            None => messages::offered_in_vain(self.locale, action, start),
        }
    }
}

/// `id + id • + id`
fn with_dot(grammar: &Grammar, sentence: &[Symbol], position: usize) -> String {
    let mut words = grammar.names(sentence.iter().copied());
    words.insert(position, "•");
    words.join(" ")
}

/// Why the method reduces by `rule` under `terminal`. `witness` is an item that puts it there.
pub(crate) fn lookahead_reason(
    automaton: &Automaton,
    rule: RuleId,
    terminal: Symbol,
    witness: Option<Item>,
    locale: Locale,
) -> String {
    let reason = automaton.lookahead_reason(rule, terminal, witness);
    messages::lookahead_reason(locale, automaton.grammar, rule, terminal, reason)
}

#[derive(Serialize)]
struct Data<'a> {
    method: &'static str,
    conflicts: Vec<ConflictData<'a>>,
    resolved: Vec<SettledData<'a>>,
}

#[derive(Serialize)]
struct ConflictData<'a> {
    state: usize,
    token: &'a str,
    kind: &'static str,
    actions: Vec<String>,
    items: Vec<String>,
    /// The line of each item.
    lines: Vec<usize>,
    /// `None` if the search could not tell.
    ambiguous: Option<bool>,
    /// The sentence that has two trees, or else the first of the inputs.
    example: Option<Vec<&'a str>>,
    trees: Vec<String>,
    /// One for each action.
    inputs: Vec<Option<Vec<&'a str>>>,
    removed_by: Option<&'static str>,
}

#[derive(Serialize)]
struct SettledData<'a> {
    state: usize,
    token: &'a str,
    rule: usize,
    outcome: &'static str,
}

impl<'a> ConflictData<'a> {
    fn of(automaton: &Automaton<'a>, explanation: &Explanation) -> Self {
        let grammar = automaton.grammar;
        let conflict = &explanation.conflict;
        let mut items = Vec::new();
        let mut inputs = Vec::new();
        for &action in conflict.actions() {
            items.extend(automaton.items_behind(action));
            inputs.push(explanation.input_for(action).map(|input| grammar.names(input)));
        }
        let mut example = inputs[0].clone();
        let mut trees = Vec::new();
        if explanation.ambiguity == Ambiguity::Proved {
            let parses = &explanation.parses;
            example = Some(grammar.names(parses[0].tree.sentence()));
            trees = parses.iter().map(|parse| parse.tree.s_expression(grammar)).collect();
        }
        Self {
            state: conflict.state().index(),
            token: grammar.name(conflict.terminal()),
            kind: conflict.kind().name(),
            actions: data::actions(conflict.actions()),
            items: items.iter().map(|&item| grammar.spell_item(item)).collect(),
            lines: items.iter().map(|&item| grammar.line_of(grammar.rule_of(item))).collect(),
            ambiguous: match explanation.ambiguity {
                Ambiguity::Proved => Some(true),
                Ambiguity::RuledOut => Some(false),
                Ambiguity::Unknown => None,
            },
            example,
            trees,
            inputs,
            removed_by: match explanation.remedy {
                Remedy::Method(method) => Some(method.name()),
                Remedy::None | Remedy::Unknown => None,
            },
        }
    }
}

impl Serialize for Conflicts<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let automaton = self.selection.automaton;
        let conflicts =
            self.explanations.iter().map(|explanation| ConflictData::of(automaton, explanation));
        let resolved = self.settled().map(|settled| SettledData {
            state: settled.state.index(),
            token: automaton.grammar.name(settled.terminal),
            rule: settled.rule.index(),
            outcome: messages::resolution(Locale::English, settled.resolution),
        });
        let data = Data {
            method: automaton.method.name(),
            conflicts: conflicts.collect(),
            resolved: resolved.collect(),
        };
        data.serialize(serializer)
    }
}
