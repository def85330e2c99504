//! `lr table --method ll1`

use serde::{Serialize, Serializer};

use super::{
    data::{self, Object, RuleData},
    messages, parts, surprises,
};
use crate::{
    grammar::Grammar,
    ll,
    locale::{Locale, Style},
    render::{self, Block, Document, Format, Table, View},
};

/// The LL(1) table of a grammar.
#[derive(Clone, Debug)]
pub struct Ll1Table<'a> {
    table: ll::Table<'a>,
}

impl<'a> Ll1Table<'a> {
    /// The table of `grammar`, whether or not it has conflicts.
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { table: ll::Table::new(grammar.for_ll1()) }
    }

    /// `corner` is the title of the first column. The conflicts are marked.
    fn grid(&self, corner: &str) -> Table {
        let grammar = self.table.grammar();
        let mut grid = Table::new([corner].into_iter().chain(grammar.names(grammar.terminals())));
        for nonterminal in grammar.nonterminals() {
            let mut row = vec![String::new(); grid.header.len()];
            row[0] = grammar.name(nonterminal).to_owned();
            for cell in self.table.row(nonterminal) {
                let column = cell.terminal().index() + 1;
                let rules: Vec<_> = cell.rules().iter().map(|&id| grammar.spell_rule(id)).collect();
                row[column] = rules.join(" / ");
                if cell.is_conflict() {
                    grid.marked.push((grid.rows.len(), column));
                }
            }
            grid.push_row(row);
        }
        grid
    }
}

impl View for Ll1Table<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let grammar = self.table.grammar();
        let grid = self.grid("");
        let verdict = match grid.marked.len() {
            0 => surprises::of_ll1(grammar, locale).unwrap_or_else(|| messages::is_ll1(locale)),
            conflicts => messages::is_not_ll1(locale, conflicts),
        };
        let mut document = parts::starting_with_rules(grammar, locale);
        if grammar.is_expanded() {
            document.paragraph(messages::expanded_for_ll1(locale));
        }
        document.table(grid).paragraph(verdict);
        document
    }

    fn render(&self, format: Format, style: Style) -> String {
        match format {
            // The table alone, without the list of rules.
            Format::Csv => Document::from(Block::Table(self.grid("nonterminal"))).to_csv(),
            _ => render::render(self, format, style),
        }
    }
}

#[derive(Serialize)]
struct Data<'a> {
    method: &'static str,
    rules: Vec<RuleData<'a>>,
    /// The numbers of the rules, by nonterminal and then by terminal.
    table: Object<&'a str, Object<&'a str, Vec<usize>>>,
    conflicts: usize,
    fits: bool,
}

impl Serialize for Ll1Table<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let grammar = self.table.grammar();
        let entry = |cell: ll::Cell| {
            (grammar.name(cell.terminal()), cell.rules().iter().map(|rule| rule.index()).collect())
        };
        let row = |nonterminal| {
            (
                grammar.name(nonterminal),
                self.table.row(nonterminal).into_iter().map(entry).collect(),
            )
        };
        let data = Data {
            method: "ll1",
            rules: data::rules(grammar),
            table: grammar.nonterminals().map(row).collect(),
            conflicts: self.table.conflicts().count(),
            fits: self.table.is_ll1(),
        };
        data.serialize(serializer)
    }
}
