//! A lexer as data: patterns in order, and what each match gives.

use regex_syntax::hir::{Capture, Hir, HirKind};
use rustc_hash::{FxHashMap, FxHashSet};

use super::problem::{Blamed, LikelyTokenProblem};
use crate::{
    grammar::{Grammar, Symbol, ebnf::Name},
    source::Span,
};

/// The longest match wins, and among equals the earliest rule.
#[derive(Clone, Debug, Default)]
pub(crate) struct TokenSet {
    pub rules: Vec<LexRule>,
    /// How many modes there are beside the first, which is number 0. Flex calls them start conditions.
    pub other_modes: usize,
    /// The patterns that call themselves, by the number that a [`call`] has.
    pub callees: Vec<Hir>,
    /// What the end of the text gives, once, in some modes.
    pub at_end: Vec<(usize, Yield)>,
    /// What no rule matches is passed over, as by flex's default rule.
    pub passes_over_unmatched: bool,
    pub doubts: Vec<Blamed<LikelyTokenProblem>>,
}

#[derive(Clone, Debug)]
pub(crate) struct LexRule {
    /// What messages call it.
    pub name: String,
    /// Where it was written. The alternatives of one rule have the same name and place.
    pub span: Span,
    pub pattern: Hir,
    pub modes: Vec<usize>,
    pub gives: Yield,
    pub extent: Extent,
    pub mode_changes: Vec<ModeChange>,
    /// It may be taken in place of a better match that the parser has no use for.
    pub is_second_choice: bool,
    /// Nobody wrote it, so nobody is told if it is useless.
    pub is_implied: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Yield {
    Terminal(Symbol),
    /// The terminal that is the match's first character, as by `return yytext[0]`.
    FirstCharacter,
    /// A token that no rule of the grammar has.
    Foreign,
    /// Text that the lexer's author calls an error.
    Invalid,
    Skip,
    /// The match starts the next token.
    More,
    /// The input ends here.
    End,
}

/// How much of a match the token takes. The rest is read again.
#[derive(Clone, Debug, Default)]
pub(crate) enum Extent {
    #[default]
    Whole,
    /// `yyless(2)`
    First(usize),
    /// `yyless(yyleng - 1)`
    AllBut(usize),
    /// The `head` of `head/tail`, which leaves at least this many bytes.
    Head(Hir, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModeChange {
    Set(usize),
    Push(usize),
    Pop,
}

impl LexRule {
    pub(super) fn new(name: &str, span: Span, pattern: Hir, gives: Yield) -> Self {
        Self {
            name: name.to_owned(),
            span,
            pattern,
            modes: vec![0],
            gives,
            extent: Extent::Whole,
            mode_changes: Vec::new(),
            is_second_choice: false,
            is_implied: false,
        }
    }

    /// A rule that only the use of `terminal` implies.
    pub(super) fn implied(terminal: Symbol, written: &Name, pattern: Hir) -> Self {
        let rule = Self::new(&written.text, written.span, pattern, Yield::Terminal(terminal));
        Self { is_implied: true, ..rule }
    }
}

/// A use of the pattern `callees[index]`. No regular expression can say that, so it is written as a
/// group with that number, around one byte that is never matched. The only other groups are
/// [assertions](super::Assertion).
pub(crate) fn call(index: usize) -> Hir {
    Hir::capture(Capture { index: index as u32 + 1, name: None, sub: Hir::literal(*b"?").into() })
}

/// The index among the callees that a group's number stands for. Group 0 is the whole pattern.
pub(crate) fn callee(group: usize) -> Option<usize> {
    group.checked_sub(1)
}

/// Whether it has a call or an assertion, and so is beyond a DFA.
pub(crate) fn has_group(pattern: &Hir) -> bool {
    pattern.properties().explicit_captures_len() > 0
}

/// Whether it has a loop such as `.*?`, which ends as soon as it can.
pub(crate) fn is_lazy(pattern: &Hir) -> bool {
    matches!(pattern.kind(), HirKind::Repetition(it) if !it.greedy)
        || pattern.kind().subs().iter().any(is_lazy)
}

impl TokenSet {
    pub(super) fn doubt(&mut self, problem: LikelyTokenProblem, span: Span) {
        self.doubts.push(Blamed { problem, span });
    }

    /// The terminals that no rule gives, as the grammar first writes them. Yacc's `error` needs none.
    pub(super) fn unmatched<'g>(&self, grammar: &'g Grammar) -> Vec<(Symbol, &'g Name)> {
        let yields = self.rules.iter().map(|rule| rule.gives);
        let yields = yields.chain(self.at_end.iter().map(|&(_, gives)| gives));
        let mut given = FxHashSet::default();
        let mut gives_characters = false;
        for gives in yields {
            gives_characters |= gives == Yield::FirstCharacter;
            if let Yield::Terminal(terminal) = gives {
                given.insert(terminal);
            }
        }
        let is_matched = |&(terminal, name): &(Symbol, &Name)| {
            given.contains(&terminal)
                || grammar.is_error_token(terminal)
                || gives_characters && grammar.character_of(name).is_some()
        };
        grammar.written_terminals().filter(|it| !is_matched(it)).collect()
    }
}

/// Finds a grammar's terminals by what token rules call them.
pub(super) struct Terminals<'g> {
    by_name: FxHashMap<&'g str, Symbol>,
    by_text: FxHashMap<String, Symbol>,
}

impl<'g> Terminals<'g> {
    pub fn of(grammar: &'g Grammar) -> Self {
        let (quoted, bare): (Vec<_>, Vec<_>) =
            grammar.written_terminals().partition(|(_, name)| name.is_quoted);
        let by_text: FxHashMap<String, Symbol> =
            quoted.iter().map(|&(symbol, name)| (grammar.literal_of(name).text, symbol)).collect();
        let mut by_name: FxHashMap<&str, Symbol> =
            bare.iter().map(|&(symbol, name)| (&*name.text, symbol)).collect();
        // After `PLUS: '+'`, rules that have only `'+'` know the token by that.
        for alias in grammar.written.aliases.iter().filter(|alias| alias.terminal.is_quoted) {
            if let Some(&symbol) = by_text.get(&grammar.literal_of(&alias.terminal).text) {
                by_name.entry(&alias.spelling).or_insert(symbol);
            }
        }
        Self { by_name, by_text }
    }

    pub fn named(&self, name: &str) -> Option<Symbol> {
        self.by_name.get(name).copied()
    }

    /// The one that the grammar writes as this text in quotes.
    pub fn quoted(&self, text: &str) -> Option<Symbol> {
        self.by_text.get(text).copied()
    }

    /// What a rule of this name gives.
    pub fn yield_of(&self, name: &str) -> Yield {
        self.named(name).map_or(Yield::Foreign, Yield::Terminal)
    }
}
