//! `lr table`, for an LR method.
//!
//! A real language has millions of cells. So CSV and JSON are written a row at a time, with no
//! document in between.

mod fast;
mod row;

use std::io;

use row::{cells, column_of};
use serde::{Serialize, Serializer};

use super::{
    Selection, TooLarge,
    data::{self, Object, RuleData},
    error::{LARGEST_VIEW, LargeView},
    messages, parts,
};
use crate::{
    grammar::{Grammar, Symbol},
    locale::{Locale, Style},
    lr::{Action, Automaton, StateId},
    render::{self, Document, Format, Table, View, to_csv},
    source::to_json_rows,
};

/// The ACTION and GOTO table of an automaton. CSV and JSON always have every state.
#[derive(Clone, Debug)]
pub struct LrTable<'a> {
    selection: Selection<'a>,
}

impl<'a> LrTable<'a> {
    /// The table of an `&Automaton`, or the rows of a [`Selection`] of its states.
    pub fn new(states: impl Into<Selection<'a>>) -> Self {
        Self { selection: states.into() }
    }

    /// Checks that this is worth writing in `format`. Rendering does not check.
    ///
    /// # Errors
    /// All the states were selected, in a format for people, and they have too many cells to read.
    pub fn check_size(&self, format: Format) -> Result<(), TooLarge> {
        let automaton = self.selection.automaton;
        let cells = automaton.len().saturating_mul(automaton.grammar.symbol_count());
        let is_for_people = !matches!(format, Format::Csv | Format::Json);
        if is_for_people && self.selection.is_all() && cells > LARGEST_VIEW {
            return Err(TooLarge { view: LargeView::Table });
        }
        Ok(())
    }

    fn write_csv(&self, out: &mut dyn io::Write) -> io::Result<()> {
        let automaton = self.selection.automaton;
        // Programs read this header, so it is the same in every locale.
        out.write_all(to_csv([&header(automaton.grammar, Locale::English)]).as_bytes())?;
        fast::write_rows(out, automaton)
    }
}

impl View for LrTable<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let automaton = self.selection.automaton;
        let grammar = automaton.grammar;
        let mut table = Table::new(header(grammar, locale)).right_aligned([0]);
        table.groups = vec![
            (String::new(), 1),
            ("ACTION".into(), grammar.terminal_count()),
            ("GOTO".into(), grammar.nonterminals().len()),
        ];
        for state in self.selection.states() {
            for conflict in automaton.conflicts_in(state) {
                table.marked.push((table.rows.len(), column_of(conflict.terminal())));
            }
            table.push_row(cells(automaton, state));
        }
        let mut document = parts::starting_with_rules(grammar, locale);
        document.table(table).paragraph(messages::verdict(locale, automaton));
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            Format::Csv => {
                let mut bytes = Vec::new();
                self.write_csv(&mut bytes).expect("writing to memory cannot fail");
                String::from_utf8(bytes).expect("only text was written")
            }
            Format::Json => to_json_rows(self, "states"),
            _ => render::render(self, format, style),
        }
    }

    fn render_into(&self, out: &mut dyn io::Write, format: Format, style: Style) -> io::Result<()> {
        match format {
            Format::Csv => self.write_csv(out),
            _ => out.write_all(self.render(format, style).as_bytes()),
        }
    }
}

fn header(grammar: &Grammar, locale: Locale) -> Vec<String> {
    let mut header = vec![messages::state_column(locale)];
    for symbol in grammar.terminals().chain(grammar.nonterminals()) {
        header.push(grammar.name(symbol).to_owned());
    }
    header
}

#[derive(Serialize)]
struct Data<'a> {
    method: &'static str,
    rules: Vec<RuleData<'a>>,
    states: AllStates<'a>,
}

/// A list of every state's data, each made only when its turn comes.
struct AllStates<'a>(&'a Automaton<'a>);

#[derive(Serialize)]
struct StateData<'a> {
    action: ActionRow<'a>,
    goto: Object<&'a str, usize>,
}

impl<'a> StateData<'a> {
    fn of(automaton: &Automaton<'a>, state: StateId) -> Self {
        let grammar = automaton.grammar;
        let gotos = automaton.gotos(state).iter();
        Self {
            action: ActionRow { grammar, row: automaton.row(state) },
            goto: gotos.map(|&(symbol, target)| (grammar.name(symbol), target.index())).collect(),
        }
    }
}

/// `{"+": ["s5", "r2"], "$": ["r2"]}`
struct ActionRow<'a> {
    grammar: &'a Grammar,
    row: Vec<(Symbol, Action)>,
}

/// `["s5", "r2"]`
struct ActionCell<'a>(&'a [(Symbol, Action)]);

impl Serialize for LrTable<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let automaton = self.selection.automaton;
        let data = Data {
            method: automaton.method.name(),
            rules: data::rules(automaton.grammar),
            states: AllStates(automaton),
        };
        data.serialize(serializer)
    }
}

impl Serialize for AllStates<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(automaton) = self;
        serializer.collect_seq(automaton.states().map(|state| StateData::of(automaton, state)))
    }
}

impl Serialize for ActionRow<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let cells = self.row.chunk_by(|(one, _), (next, _)| one == next);
        serializer.collect_map(cells.map(|cell| {
            let (terminal, _) = cell[0];
            (self.grammar.name(terminal), ActionCell(cell))
        }))
    }
}

impl Serialize for ActionCell<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|(_, action)| action.to_string()))
    }
}
