//! `lr convert`

use super::messages;
use crate::{
    grammar::{
        Grammar, Notation, ReadOptions,
        convert::{self, Loss},
    },
    locale::Locale,
    lr::{Automaton, DEFAULT_MAX_STATES, Method},
    render::with_characters_declared,
    source::{Source, printable},
};

/// A grammar, written in another notation with the same sentences.
///
/// ```
/// use lrfront::{
///     Source,
///     grammar::{Grammar, Notation, ReadOptions},
///     view::grammar::Conversion,
/// };
///
/// let grammar = Grammar::read(&Source::new("row.txt", "row -> 'a'+")?, &ReadOptions::default())?;
/// let conversion = Conversion::new(&grammar, Notation::Ebnf).expect("EBNF can be written");
/// assert!(conversion.text().ends_with("row = \"a\" { \"a\" } ;\n"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Conversion {
    text: String,
    target: Notation,
    losses: Vec<Loss>,
}

impl Conversion {
    /// The notations that can be written.
    pub fn targets() -> impl Iterator<Item = Notation> {
        convert::targets()
    }

    /// `None` if `target` is not among the [`targets`](Self::targets).
    pub fn new(grammar: &Grammar, target: Notation) -> Option<Self> {
        let (text, losses) = convert::convert(grammar, target)?;
        let text = printable(&text);
        let text = if target == Notation::Latex {
            with_characters_declared(&text)
        } else {
            text.into_owned()
        };
        Some(Self { text, target, losses })
    }

    /// The grammar's text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What the notation could not say, and whether its tool will refuse the text.
    pub fn warnings(&self, locale: Locale) -> Vec<String> {
        let title = self.target.title();
        let mut warnings: Vec<_> =
            self.losses.iter().map(|&loss| messages::loss(locale, loss, title)).collect();
        if self.target == Notation::Lalrpop && self.has_conflicts() == Some(true) {
            warnings.push(messages::lalrpop_refuses_conflicts(locale));
        }
        warnings
    }

    fn has_conflicts(&self) -> Option<bool> {
        let options = ReadOptions::default().notation(self.target);
        let grammar = Grammar::read(&Source::new("", &*self.text).ok()?, &options).ok()?;
        let automaton = Automaton::build(&grammar, Method::Lalr, DEFAULT_MAX_STATES).ok()?;
        Some(automaton.conflict_counts().total() > 0)
    }
}
