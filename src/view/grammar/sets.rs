//! `lr sets`

use serde::{Serialize, Serializer};

use super::{data::Object, messages, parts, surprises};
use crate::{
    grammar::Grammar,
    locale::Locale,
    render::{Block, Document, Format, Table, View},
};

/// Nullable, FIRST and FOLLOW, for each nonterminal.
#[derive(Clone, Debug)]
pub struct Sets<'a> {
    grammar: &'a Grammar,
}

impl<'a> Sets<'a> {
    /// The sets of `grammar`.
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar }
    }

    pub(super) fn table(&self, locale: Locale) -> Table {
        let grammar = self.grammar;
        let mut table = Table::new([
            messages::nonterminal(locale),
            messages::nullable(locale),
            "FIRST".into(),
            "FOLLOW".into(),
        ]);
        for symbol in grammar.nonterminals() {
            table.push_row([
                grammar.name(symbol).to_owned(),
                messages::yes_or_no(locale, grammar.is_nullable(symbol)),
                parts::braced(grammar, grammar.first(symbol)),
                parts::braced(grammar, grammar.follow(symbol)),
            ]);
        }
        table
    }
}

impl View for Sets<'_> {
    const FORMATS: &'static [Format] = Format::FOR_TABLES;

    fn document(&self, locale: Locale) -> Document {
        let mut document = Document::default();
        document.table(self.table(locale));
        parts::note_splitting(&mut document, self.grammar, locale);
        document.blocks.extend(surprises::of_follow(self.grammar, locale).map(Block::Paragraph));
        document
    }
}

#[derive(Serialize)]
struct Data<'a> {
    nullable: Vec<&'a str>,
    first: Object<&'a str, Vec<&'a str>>,
    follow: Object<&'a str, Vec<&'a str>>,
}

impl Serialize for Sets<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let grammar = self.grammar;
        let nullable = grammar.nonterminals().filter(|&symbol| grammar.is_nullable(symbol));
        let first = |symbol| (grammar.name(symbol), grammar.names(grammar.first(symbol)));
        let follow = |symbol| (grammar.name(symbol), grammar.names(grammar.follow(symbol)));
        let data = Data {
            nullable: grammar.names(nullable),
            first: grammar.nonterminals().map(first).collect(),
            follow: grammar.nonterminals().map(follow).collect(),
        };
        data.serialize(serializer)
    }
}
