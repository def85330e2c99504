//! `lr table`, for an LR method.
//!
//! A real language has millions of cells. So CSV and JSON are written a row at a time, with no
//! document in between.

use std::fmt::Write;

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
    source::escape_controls,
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

    fn csv(&self) -> String {
        let automaton = self.selection.automaton;
        // Programs read this header, so it is the same in every locale.
        let mut out = to_csv([&header(automaton.grammar, Locale::English)]);
        for state in automaton.states() {
            write_row(&mut out, automaton, state);
            out.push('\n');
        }
        out
    }

    /// Its data, with one state a line.
    fn json(&self) -> serde_json::Result<String> {
        let automaton = self.selection.automaton;
        // `{..., "states":[]}`, whose last list is opened again to be filled.
        let mut out = serde_json::to_string(&Data::of(automaton, [(); 0]))?;
        out.truncate(out.len() - "]}".len());
        for state in automaton.states() {
            out += if state == StateId::START { "\n" } else { ",\n" };
            out += &serde_json::to_string(&StateData::of(automaton, state))?;
        }
        Ok(escape_controls(out + "\n]}\n"))
    }
}

impl View for LrTable<'_> {
    const FORMATS: &'static [Format] =
        &[Format::Text, Format::Markdown, Format::Latex, Format::Csv, Format::Json];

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
            let mut row = String::new();
            write_row(&mut row, automaton, state);
            table.push_row(row.split(','));
        }
        let mut document = parts::starting_with_rules(grammar, locale);
        document.table(table).paragraph(messages::verdict(locale, automaton));
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            Format::Csv => self.csv(),
            Format::Json => self.json().expect("the keys are strings"),
            _ => render::render(self, format, style),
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

/// Column 0 has the state's number.
fn column_of(symbol: Symbol) -> usize {
    symbol.index() + 1
}

/// Writes a state's row as CSV: `4,s5/r2,,r2,7`. No cell needs quotes.
fn write_row(out: &mut String, automaton: &Automaton, state: StateId) {
    const WRITES: &str = "writing to memory cannot fail";
    let mut row = RowWriter { out, column: 0 };
    write!(row.out, "{state}").expect(WRITES);
    // A reduction fills many cells in a row, and is spelled once for them all.
    let mut last_action = None;
    let mut spelling = String::new();
    for (terminal, action) in automaton.row(state) {
        if last_action != Some(action) {
            last_action = Some(action);
            spelling.clear();
            write!(spelling, "{action}").expect(WRITES);
        }
        if row.column == column_of(terminal) {
            row.out.push('/');
        }
        row.move_to(column_of(terminal));
        row.out.push_str(&spelling);
    }
    for &(nonterminal, target) in automaton.gotos(state) {
        row.move_to(column_of(nonterminal));
        write!(row.out, "{target}").expect(WRITES);
    }
    // Every symbol has a column but S'.
    row.move_to(automaton.grammar.symbol_count() - 1);
}

struct RowWriter<'a> {
    out: &'a mut String,
    column: usize,
}

impl RowWriter<'_> {
    /// Most cells are empty, so their commas are written many at a time.
    fn move_to(&mut self, column: usize) {
        const COMMAS: &str = ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,";
        while self.column < column {
            let count = (column - self.column).min(COMMAS.len());
            self.out.push_str(&COMMAS[..count]);
            self.column += count;
        }
    }
}

#[derive(Serialize)]
struct Data<'a, States> {
    method: &'static str,
    rules: Vec<RuleData<'a>>,
    states: States,
}

impl<'a, States> Data<'a, States> {
    fn of(automaton: &Automaton<'a>, states: States) -> Self {
        Self { method: automaton.method.name(), rules: data::rules(automaton.grammar), states }
    }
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
        Data::of(automaton, AllStates(automaton)).serialize(serializer)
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
