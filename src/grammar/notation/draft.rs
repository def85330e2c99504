//! A grammar as it was written: what every reader gives, whatever its notation.

use rustc_hash::FxHashSet;

use super::problem::LikelyProblem;
use crate::{
    grammar::{Associativity, Splitting},
    source::Span,
};

/// A symbol as written.
#[derive(Clone, Debug)]
pub(super) struct Name {
    /// Without its quotes.
    pub text: String,
    pub is_quoted: bool,
    pub span: Span,
}

impl Name {
    pub fn bare(text: impl Into<String>, span: Span) -> Self {
        Self { text: text.into(), is_quoted: false, span }
    }

    pub fn quoted(text: impl Into<String>, span: Span) -> Self {
        Self { is_quoted: true, ..Self::bare(text, span) }
    }

    pub fn key(&self) -> Key<'_> {
        Key { text: &self.text, is_quoted: self.is_quoted }
    }

    /// Whether it is `text`, written with no quotes.
    pub fn is_bare(&self, text: &str) -> bool {
        !self.is_quoted && self.text == text
    }
}

/// Two names with the same key are the same symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Key<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
}

/// The end marker, where a notation can name it.
pub(super) const END: Key = Key { text: "$", is_quoted: false };

#[derive(Clone, Debug)]
pub(super) struct DraftRule {
    pub lhs: Name,
    pub rhs: Vec<Name>,
    /// The terminal after its `%prec`.
    pub precedence: Option<Name>,
}

impl DraftRule {
    pub fn new(lhs: Name, rhs: Vec<Name>) -> Self {
        Self { lhs, rhs, precedence: None }
    }

    /// From its first symbol to its last. `None` if it has none, or if they come from a macro and
    /// stand in another order in the text.
    pub fn rhs_span(&self) -> Option<Span> {
        let first = self.rhs.first()?.span;
        let last = self.rhs.last()?.span;
        (first <= last).then(|| first.to(last))
    }
}

/// `%left + -`
#[derive(Debug)]
pub(super) struct Level {
    pub associativity: Associativity,
    pub terminals: Vec<Name>,
}

/// Another way to write a terminal in an input, as in `%token LE "<="`.
#[derive(Debug)]
pub(super) struct Alias {
    pub spelling: String,
    pub terminal: Name,
}

#[derive(Debug, Default)]
pub(super) struct Draft {
    pub rules: Vec<DraftRule>,
    /// From the loosest to the tightest.
    pub levels: Vec<Level>,
    /// The default is the first rule's left side.
    pub start: Option<Name>,
    /// The name of rule 0's left side, if the text has that rule.
    pub augmented: Option<String>,
    /// Symbols with no rule that look like nonterminals.
    pub suspects: Vec<Name>,
    /// Other likely slips.
    pub doubts: Vec<LikelyProblem>,
    pub aliases: Vec<Alias>,
    pub splitting: Splitting,
}

/// What a directive such as `%left` declares; `None` for any other.
pub(super) fn associativity(directive: &str) -> Option<Associativity> {
    match directive {
        "%left" => Some(Associativity::Left),
        "%right" => Some(Associativity::Right),
        "%nonassoc" | "%binary" => Some(Associativity::None),
        "%precedence" => Some(Associativity::Unspecified),
        _ => None,
    }
}

impl Draft {
    /// Each symbol of each right side.
    pub fn used_names(&self) -> impl Iterator<Item = &Name> {
        self.rules.iter().flat_map(|rule| &rule.rhs)
    }

    /// Takes as suspects the bare names that have no rule, and are not among the `declared`.
    pub fn suspect_undeclared(&mut self, mut declared: FxHashSet<String>) {
        declared.extend(self.rules.iter().map(|rule| rule.lhs.text.clone()));
        let is_suspect = |name: &&Name| !name.is_quoted && !declared.contains(&name.text);
        self.suspects = self.used_names().filter(is_suspect).cloned().collect();
    }

    /// Every name but those that the aliases and suspects hold.
    pub fn names_mut(&mut self) -> impl Iterator<Item = &mut Name> {
        let in_rules = self.rules.iter_mut().flat_map(|rule| {
            [&mut rule.lhs].into_iter().chain(&mut rule.rhs).chain(&mut rule.precedence)
        });
        let in_levels = self.levels.iter_mut().flat_map(|level| &mut level.terminals);
        in_rules.chain(in_levels).chain(&mut self.start)
    }

    /// In yacc `'+'` and `"+"` are two terminals, so the second keeps its marks in its text. This
    /// drops that `prefix` and `suffix` wherever the grammar does not have both.
    pub fn drop_marks(&mut self, prefix: &str, suffix: &str) {
        let taken: FxHashSet<_> =
            self.names_mut().filter(|name| name.is_quoted).map(|name| name.text.clone()).collect();
        for name in self.names_mut().filter(|name| name.is_quoted) {
            let content = name.text.strip_prefix(prefix).and_then(|rest| rest.strip_suffix(suffix));
            if let Some(content) = content.filter(|&content| !taken.contains(content)) {
                name.text = content.to_owned();
            }
        }
    }
}
