//! A grammar as it was written: what every reader gives, whatever its notation.

mod doubt;
mod kind;

pub(super) use doubt::{LikelyProblem, Located};
pub use kind::Notation;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{
    grammar::{
        Associativity, Splitting,
        ebnf::{Definition, Name, Term},
    },
    source::Span,
};

/// `%left + -`
#[derive(Clone, Debug)]
pub(crate) struct Level {
    pub associativity: Associativity,
    pub terminals: Vec<Name>,
}

/// Another way to write a terminal in an input, as in `%token LE "<="`.
#[derive(Clone, Debug)]
pub(crate) struct Alias {
    pub spelling: String,
    pub terminal: Name,
}

/// What text a token matches, such as `NUMBER = /[0-9]+/`.
#[derive(Clone, Debug)]
pub(crate) struct TokenRule {
    /// Empty for text that is only skipped.
    pub name: String,
    /// As the file has it, in the file's own notation.
    pub pattern: String,
    pub role: TokenRole,
    /// The mode of ANTLR's lexer that it belongs to, unless that is the first.
    pub mode: Option<String>,
    /// Of its name, or else of its pattern.
    pub span: Span,
    /// ANTLR's `fragment`. A rule with `more` or `type` is only a part too, but is matched alone.
    pub is_fragment: bool,
    pub ignores_case: bool,
    /// Among matches of one length, the higher wins.
    pub priority: i32,
}

/// What a terminal in quotes matches.
#[derive(Clone, Debug, Default)]
pub(crate) struct Literal {
    pub text: String,
    pub ignores_case: bool,
    pub is_regex: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenRole {
    Token,
    /// It is only a part of other token rules.
    Fragment,
    /// The parser never sees it.
    Skipped,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Draft {
    pub notation: Notation,
    pub definitions: Vec<Definition>,
    pub token_rules: Vec<TokenRule>,
    /// By its name, each terminal in quotes that matches something other than that name.
    pub(super) literals: FxHashMap<String, Literal>,
    /// Its literals match in either letter case.
    pub(super) ignores_case: bool,
    /// LALRPOP's `extern`: its terminals only name the tokens of some other lexer.
    pub(super) has_outside_lexer: bool,
    /// Bison's `api.token.prefix`, which a lexer puts before each token's name.
    pub(super) token_prefix: String,
    /// What it calls the end marker.
    pub(super) end_names: Vec<String>,
    /// Bison's `%glr-parser`.
    pub asks_for_glr: bool,
    /// From the loosest to the tightest.
    pub levels: Vec<Level>,
    /// The start symbols that were declared. Once they are settled, the first is the one in use.
    pub starts: Vec<Name>,
    /// The name of rule 0's left side, if the text has that rule.
    pub(super) augmented: Option<String>,
    /// Bison's `%no-default-prec`: a rule with no `%prec` has no precedence.
    pub(super) has_no_default_precedence: bool,
    /// Symbols with no rule that look like nonterminals.
    pub(super) suspects: Vec<Name>,
    /// Other likely slips.
    pub(super) doubts: Vec<Located<LikelyProblem>>,
    pub(super) aliases: Vec<Alias>,
    pub(super) splitting: Splitting,
    /// Its rules were picked out from among remarks, so some may have been missed.
    pub(super) was_picked_out: bool,
}

impl TokenRule {
    pub(super) fn new(name: &str, pattern: &str, role: TokenRole, span: Span) -> Self {
        Self {
            name: name.trim().to_owned(),
            pattern: pattern.trim().to_owned(),
            role,
            mode: None,
            span,
            is_fragment: role == TokenRole::Fragment,
            ignores_case: false,
            priority: 0,
        }
    }
}

/// What a word such as `left` declares; `None` for any other.
pub(super) fn associativity(word: &str) -> Option<Associativity> {
    match word {
        "left" => Some(Associativity::Left),
        "right" => Some(Associativity::Right),
        "nonassoc" | "binary" => Some(Associativity::None),
        "precedence" => Some(Associativity::Unspecified),
        _ => None,
    }
}

impl Draft {
    pub(super) fn doubt(&mut self, problem: LikelyProblem, span: Span) {
        self.doubts.push(Located { problem, span });
    }

    /// Notes what the terminal `name` matches, given what stood between its quotes.
    pub(super) fn note_literal(&mut self, name: &str, literal: Literal) {
        if literal.text != name || literal.ignores_case || literal.is_regex {
            self.literals.insert(name.to_owned(), literal);
        }
    }

    /// Each symbol of each right side.
    pub fn used_names(&self) -> impl Iterator<Item = &Name> {
        self.definitions.iter().flat_map(Definition::used_names)
    }

    /// The left sides that the author wrote, each once.
    pub fn defined(&self) -> Vec<&Name> {
        let mut seen = FxHashSet::default();
        let written = self.definitions.iter().filter(|definition| !definition.is_helper);
        written.map(|definition| &definition.name).filter(|name| seen.insert(&name.text)).collect()
    }

    /// Takes as suspects the bare names that have no rule, and are not `declared`.
    pub(super) fn suspect_undeclared(&mut self, is_declared: impl Fn(&str) -> bool) {
        let defined: FxHashSet<&str> = self.definitions.iter().map(|it| &*it.name.text).collect();
        for definition in &self.definitions {
            let is_known = |text: &str| {
                defined.contains(text)
                    || is_declared(text)
                    || definition.parameters.iter().any(|parameter| parameter.text == text)
            };
            let unknown = definition.used_names().filter(|it| !it.is_quoted && !is_known(&it.text));
            self.suspects.extend(unknown.cloned());
        }
    }

    /// Empties each alternative of a tool's file that is only one of `words`.
    pub(super) fn take_as_empty(&mut self, words: &[String]) {
        if self.notation.is_free_form() {
            return;
        }
        let has_rule = |word: &&String| self.definitions.iter().any(|it| it.name.text == **word);
        let words: Vec<&String> = words.iter().filter(|word| !has_rule(word)).collect();
        for alternative in self.definitions.iter_mut().flat_map(|it| &mut it.alternatives) {
            if matches!(&alternative.terms[..], [Term::Name(only)] if words.contains(&&only.text)) {
                alternative.terms.clear();
            }
        }
        self.suspects.retain(|suspect| !words.contains(&&suspect.text));
    }

    /// Calls `change` on every name but those that the suspects hold.
    pub(super) fn rename(&mut self, mut change: impl FnMut(&mut Name)) {
        for definition in &mut self.definitions {
            definition.rename(&mut change);
        }
        let in_levels = self.levels.iter_mut().flat_map(|level| &mut level.terminals);
        let in_aliases = self.aliases.iter_mut().map(|alias| &mut alias.terminal);
        in_levels.chain(in_aliases).chain(&mut self.starts).for_each(change);
    }

    /// Replaces each name that stands for another, as `"<="` does after `%token LE "<="`.
    pub(super) fn resolve(&mut self, synonyms: &[(Name, Name)]) {
        let meanings: FxHashMap<_, _> =
            synonyms.iter().map(|(synonym, meant)| (synonym.key(), meant)).collect();
        self.rename(|name| {
            if let Some(&meant) = meanings.get(&name.key()) {
                *name = Name { span: name.span, ..meant.clone() };
            }
        });
    }

    /// In yacc `'+'` and `"+"` are two terminals, so the second keeps its marks in its text. This
    /// drops that `prefix` and `suffix` wherever the grammar does not have both, from the names that
    /// `are_quoted`, or else from the bare ones.
    pub(super) fn drop_marks(&mut self, prefix: &str, suffix: &str, are_quoted: bool) {
        let mut taken = FxHashSet::default();
        self.rename(|name| _ = taken.insert((name.text.clone(), name.is_quoted)));
        let mut marked = Vec::new();
        self.rename(|name| {
            let content = name.text.strip_prefix(prefix).and_then(|rest| rest.strip_suffix(suffix));
            if let Some(content) = content.map(str::to_owned)
                && name.is_quoted == are_quoted
                && !taken.contains(&(content.clone(), name.is_quoted))
            {
                marked.push((std::mem::replace(&mut name.text, content.clone()), content));
            }
        });
        for (old, new) in marked {
            if let Some(literal) = self.literals.remove(&old) {
                self.note_literal(&new, literal);
            }
        }
    }

    /// Gives each of its parts the place that `moved` finds for it.
    pub(super) fn relocate(&mut self, moved: impl Fn(Span) -> Span) {
        for definition in &mut self.definitions {
            definition.relocate(&moved);
        }
        let in_levels = self.levels.iter_mut().flat_map(|level| &mut level.terminals);
        let names = in_levels.chain(&mut self.starts).chain(&mut self.suspects);
        let doubts = self.doubts.iter_mut().map(|doubt| &mut doubt.span);
        let token_rules = self.token_rules.iter_mut().map(|rule| &mut rule.span);
        for span in names.map(|name| &mut name.span).chain(doubts).chain(token_rules) {
            *span = moved(*span);
        }
    }
}
