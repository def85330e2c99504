//! Which symbol a column's title means.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Symbol};

const END_MARKERS: [&str; 5] = ["EOF", "eof", "#", "⊣", "$end"];

pub(super) struct Columns<'g>(FxHashMap<&'g str, Symbol>);

impl<'g> Columns<'g> {
    pub fn of(grammar: &'g Grammar) -> Self {
        // Of two equal titles, the later one wins.
        let mut titles = FxHashMap::default();
        titles.extend(END_MARKERS.map(|marker| (marker, grammar.end())));
        titles.extend(grammar.aliases.iter().map(|(alias, symbol)| (alias.as_str(), *symbol)));
        let symbols = grammar.terminals().chain(grammar.nonterminals());
        titles.extend(symbols.map(|symbol| (grammar.name(symbol), symbol)));
        Self(titles)
    }

    /// A spreadsheet needs an apostrophe before `+` or `=`, and makes `id` into `Id`.
    pub fn symbol(&self, title: &str) -> Option<Symbol> {
        let get = |title: &str| self.0.get(title).copied();
        let unescaped = || get(title.strip_prefix('\'')?);
        let uncapitalized = || if title.len() > 1 { get(&title.to_lowercase()) } else { None };
        get(title).or_else(unescaped).or_else(uncapitalized)
    }

    /// How much a line looks like a header: the number of its cells that are symbols.
    ///
    /// Terminals may be digits, as labels and gotos are, so a header needs a symbol that is not.
    pub fn header_score(&self, cells: &[String]) -> usize {
        let symbols = || cells.iter().filter(|cell| self.symbol(cell).is_some());
        if symbols().any(|cell| cell.parse::<u32>().is_err()) { symbols().count() } else { 0 }
    }
}
