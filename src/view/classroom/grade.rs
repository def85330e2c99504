//! A grade: a line for each mistake, in the student's own numbers, and then the total.

use serde::Serialize;

use super::messages;
use crate::{
    classroom::{
        Grade,
        grading::{Mistake, MistakeKind, Numbering, Reason, WrongCell},
    },
    grammar::Symbol,
    locale::Locale,
    lr::{Action, Automaton, StateId},
    render::{Block, Document, Format, View},
    source::clipped,
    view::grammar::{conflicts::lookahead_reason, messages::resolution as outcome},
};

/// A document lists at most this many mistakes. JSON has them all.
const MOST_LISTED: usize = 1000;
/// A state is named by this many items of its kernel.
const KERNEL_ITEMS: usize = 3;
/// The number of a state that has no row.
const NO_LABEL: &str = "?";

/// A [`Grade`], to be shown.
#[derive(Debug, Serialize)]
pub struct Feedback<'a> {
    #[serde(skip)]
    grade: &'a Grade<'a>,
    correct: bool,
    entries: usize,
    right: usize,
    /// The student's number for each state.
    states: Vec<Option<String>>,
    mistakes: Vec<MistakeView>,
}

#[derive(Debug, Serialize)]
struct MistakeView {
    kind: MistakeKind,
    state: String,
    /// A whole row has none.
    symbol: Option<String>,
    found: String,
    expected: String,
    reason: String,
}

impl<'a> Feedback<'a> {
    /// `locale` is the language of each `reason` in the JSON.
    pub fn new(grade: &'a Grade<'a>, locale: Locale) -> Self {
        let explainer = Explainer::new(grade, locale);
        Self {
            grade,
            correct: grade.is_right(),
            entries: grade.entries(),
            right: grade.right_entries(),
            states: grade.labels().iter().map(|label| label.map(|n| n.to_string())).collect(),
            mistakes: grade.mistakes().iter().map(|mistake| explainer.mistake(mistake)).collect(),
        }
    }

    fn total(&self, locale: Locale) -> String {
        let title = self.grade.automaton().method.title();
        let mistakes = match self.grade.mistake_count() {
            0 => return messages::all_right(locale, title, self.right, self.entries),
            1 => messages::one_mistake(locale),
            count => messages::mistakes(locale, count),
        };
        messages::some_right(locale, mistakes, title, self.right, self.entries)
    }
}

impl View for Feedback<'_> {
    const FORMATS: &'static [Format] = Format::FOR_PROSE;

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        if !self.correct {
            let explainer = Explainer::new(self.grade, locale);
            let listed = self.grade.mistakes().iter().take(MOST_LISTED);
            let lines = listed.map(|mistake| explainer.mistake(mistake).line(locale));
            document.push(Block::List(lines.collect()));
        }
        document.paragraph(self.total(locale));
        document
    }
}

impl MistakeView {
    fn line(&self, locale: Locale) -> String {
        let Self { kind, state, symbol, found, expected, reason } = self;
        let mut place = messages::state(locale, state);
        if let Some(symbol) = symbol {
            place += &format!(", `{symbol}`");
        }
        let fault = match (kind, symbol) {
            (MistakeKind::Missing, None) => messages::missing_row(locale),
            (_, None) => messages::extra_row(locale),
            (MistakeKind::Wrong, Some(_)) => messages::wrong_cell(locale, found, expected),
            (MistakeKind::Missing, Some(_)) => messages::missing_cell(locale, expected),
            (MistakeKind::Extra, Some(_)) => messages::extra_cell(locale, found),
        };
        format!("{place}: {fault}: {reason}.")
    }
}

/// Spells out mistakes, with the items that explain them.
struct Explainer<'a> {
    automaton: &'a Automaton<'a>,
    labels: &'a [Option<u32>],
    numbering: &'a Numbering,
    locale: Locale,
}

impl<'a> Explainer<'a> {
    fn new(grade: &'a Grade<'a>, locale: Locale) -> Self {
        Self {
            automaton: grade.automaton(),
            labels: grade.labels(),
            numbering: grade.numbering(),
            locale,
        }
    }

    fn mistake(&self, mistake: &Mistake) -> MistakeView {
        let grammar = self.automaton.grammar;
        let locale = self.locale;
        let of_row = |state: String, reason: String| MistakeView {
            kind: mistake.kind(),
            state,
            symbol: None,
            found: String::new(),
            expected: String::new(),
            reason,
        };
        match mistake {
            &Mistake::MissingRow { state } => {
                let prefix = grammar.spell(&self.automaton.prefix(state));
                of_row(NO_LABEL.into(), messages::no_row_for(locale, self.kernel(state), prefix))
            }
            Mistake::ExtraRow { label } => {
                of_row(label.to_string(), messages::no_state_for_row(locale))
            }
            Mistake::UnknownColumn { label, title, found } => MistakeView {
                symbol: Some(title.clone()),
                found: clipped(found, 40),
                ..of_row(label.to_string(), messages::unknown_column(locale, title))
            },
            Mistake::Cell(cell) => {
                let expected = cell.expected.iter().map(|&action| self.entry(cell.symbol, action));
                let reasons = cell.reasons.iter().map(|&reason| self.reason(cell, reason));
                MistakeView {
                    symbol: Some(grammar.name(cell.symbol).into()),
                    found: clipped(cell.found.as_deref().unwrap_or_default(), 40),
                    expected: expected.collect::<Vec<_>>().join("/"),
                    ..of_row(cell.label.to_string(), reasons.collect::<Vec<_>>().join("; "))
                }
            }
        }
    }

    /// How the student should have written `action` under `symbol`.
    fn entry(&self, symbol: Symbol, action: Action) -> String {
        let target = match action {
            Action::Shift(target) => target,
            Action::Reduce(rule) => return format!("r{}", self.numbering.number(rule)),
            Action::Accept => return action.to_string(),
        };
        let label = self.labels[target.index()].map_or(NO_LABEL.into(), |label| label.to_string());
        if self.automaton.grammar.is_terminal(symbol) { format!("s{label}") } else { label }
    }

    fn reason(&self, cell: &WrongCell, reason: Reason) -> String {
        let grammar = self.automaton.grammar;
        let locale = self.locale;
        let name = grammar.name(cell.symbol);
        match reason {
            Reason::Lacks(action) => self.why_it_has(cell, action),
            Reason::LosesByPrecedence(resolution) => {
                messages::precedence_says(locale, outcome(locale, resolution))
            }
            Reason::Unreadable => messages::unreadable(locale),
            Reason::NoTransition => messages::no_transition(locale, name),
            Reason::CannotAccept => messages::cannot_accept(locale),
            Reason::NotInFollow { lhs } => messages::not_in_follow(locale, name, grammar.name(lhs)),
            Reason::NotALookahead { lhs } => {
                messages::not_a_lookahead(locale, name, grammar.name(lhs))
            }
            Reason::NotComplete { rule } => {
                messages::not_complete(locale, self.numbering.number(rule))
            }
        }
    }

    /// Why the right cell has `action`.
    fn why_it_has(&self, cell: &WrongCell, action: Action) -> String {
        let grammar = self.automaton.grammar;
        let locale = self.locale;
        let items = self.automaton.items_behind(action);
        let item = grammar.spell_item(items[0]);
        match action {
            Action::Shift(target) => {
                let name = grammar.name(cell.symbol);
                messages::calls_for_shift(locale, item, name, self.kernel(target))
            }
            Action::Accept => messages::calls_for_accept(locale, item),
            Action::Reduce(rule) => {
                let reason = lookahead_reason(self.automaton, rule, cell.symbol, None, locale);
                messages::calls_for_reduction(locale, item, reason)
            }
        }
    }

    fn kernel(&self, state: StateId) -> String {
        let items = self.automaton.state(state).kernel.iter().take(KERNEL_ITEMS);
        let quoted = items.map(|&item| format!("`{}`", self.automaton.grammar.spell_item(item)));
        quoted.collect::<Vec<_>>().join(", ")
    }
}
