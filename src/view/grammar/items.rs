//! `lr items`

use serde::{Serialize, Serializer};

use super::{
    Selection, TooLarge,
    data::{self, Object, RuleData},
    drawing,
    error::{LARGEST_VIEW, LargeView},
    messages, parts,
};
use crate::{
    grammar::Grammar,
    locale::{Locale, Style},
    lr::{Automaton, ItemSet, LrItem},
    render::{self, Block, Document, Format, Table, View},
};

const MOST_EDGES_DRAWN: usize = 100_000;
const MOST_LINES_IN_A_BOX: usize = 16;

/// The item sets of an automaton, and their transitions. DOT and SVG always draw every state.
#[derive(Clone, Debug)]
pub struct Items<'a> {
    selection: Selection<'a>,
}

impl<'a> Items<'a> {
    /// The items of an `&Automaton`, or of a [`Selection`] of its states.
    pub fn new(states: impl Into<Selection<'a>>) -> Self {
        Self { selection: states.into() }
    }

    /// Checks that this is worth writing in `format`. Rendering does not check.
    ///
    /// # Errors
    /// All the states were selected, and they are too many to read or to draw.
    pub fn check_size(&self, format: Format) -> Result<(), TooLarge> {
        let automaton = self.selection.automaton;
        match format {
            _ if !self.selection.is_all() => Ok(()),
            Format::Dot | Format::Svg => check_edges(automaton),
            _ => check_symbols(automaton),
        }
    }

    /// The automaton as a drawing.
    pub(super) fn diagram(&self, locale: Locale) -> Document {
        let graph = drawing::automaton(self.selection.automaton, MOST_LINES_IN_A_BOX, locale);
        Block::Graph(graph).into()
    }
}

fn check_edges(automaton: &Automaton) -> Result<(), TooLarge> {
    let edges: usize =
        automaton.states().map(|state| automaton.state(state).transitions.len()).sum();
    if edges > MOST_EDGES_DRAWN { Err(TooLarge { view: LargeView::Diagram }) } else { Ok(()) }
}

fn check_symbols(automaton: &Automaton) -> Result<(), TooLarge> {
    const SYMBOLS_OF_A_TYPICAL_ITEM: usize = 4;
    let mut symbols = 0;
    for set in automaton.item_sets() {
        for item in set.items() {
            symbols += SYMBOLS_OF_A_TYPICAL_ITEM + item.lookahead().map_or(0, <[_]>::len);
        }
        if symbols > LARGEST_VIEW {
            return Err(TooLarge { view: LargeView::Items });
        }
    }
    Ok(())
}

impl View for Items<'_> {
    const FORMATS: &'static [Format] = Format::FOR_DRAWINGS;

    fn document(&self, locale: Locale) -> Document {
        let automaton = self.selection.automaton;
        let mut document = Document::default();
        parts::note_splitting(&mut document, automaton.grammar, locale);
        for set in self.selection.item_sets() {
            document.heading(messages::state_heading(locale, set.state()));
            document.table(items_table(automaton, &set, locale));
        }
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            Format::Dot => self.diagram(style.locale()).to_dot(),
            Format::Svg => self.diagram(style.locale()).to_svg(),
            _ => render::render(self, format, style),
        }
    }
}

/// A row has a label where a part starts, the item, any lookahead, and where the item leads.
fn items_table(automaton: &Automaton, set: &ItemSet, locale: Locale) -> Table {
    let grammar = automaton.grammar;
    let columns = if automaton.method.has_lookaheads() { 4 } else { 3 };
    let mut table = Table::new(vec![""; columns]);
    for (index, item) in set.items().iter().enumerate() {
        let part = match index {
            0 => messages::kernel(locale),
            _ if index == set.kernel().len() => messages::closure(locale),
            _ => String::new(),
        };
        let mut row = vec![part, grammar.spell_item(item.core())];
        if let Some(lookahead) = item.lookahead() {
            row.push(parts::braced(grammar, lookahead.iter().copied()));
        }
        if let Some(symbol) = grammar.after_dot(item.core())
            && let Some(target) = automaton.goto(set.state(), symbol)
        {
            row.push(messages::transition(locale, grammar.name(symbol), target));
        } else {
            row.push(String::new());
        }
        table.push_row(row);
    }
    table
}

#[derive(Serialize)]
struct Data<'a> {
    rules: Vec<RuleData<'a>>,
    states: Vec<StateData<'a>>,
}

#[derive(Serialize)]
struct StateData<'a> {
    state: usize,
    kernel: Vec<ItemData<'a>>,
    closure: Vec<ItemData<'a>>,
    transitions: Object<&'a str, usize>,
}

#[derive(Serialize)]
struct ItemData<'a> {
    rule: usize,
    dot: usize,
    text: String,
    lookahead: Option<Vec<&'a str>>,
}

impl<'a> StateData<'a> {
    fn of(grammar: &'a Grammar, set: &ItemSet) -> Self {
        let item = |item: &LrItem| ItemData {
            rule: grammar.rule_of(item.core()).index(),
            dot: grammar.dot(item.core()),
            text: grammar.spell_item(item.core()),
            lookahead: item.lookahead().map(|terminals| grammar.names(terminals.iter().copied())),
        };
        let transitions =
            set.transitions().map(|(symbol, target)| (grammar.name(symbol), target.index()));
        Self {
            state: set.state().index(),
            kernel: set.kernel().iter().map(item).collect(),
            closure: set.nonkernel().iter().map(item).collect(),
            transitions: transitions.collect(),
        }
    }
}

impl Serialize for Items<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let grammar = self.selection.automaton.grammar;
        let sets = self.selection.item_sets();
        let states = sets.iter().map(|set| StateData::of(grammar, set)).collect();
        Data { rules: data::rules(grammar), states }.serialize(serializer)
    }
}
