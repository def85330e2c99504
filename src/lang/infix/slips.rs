//! Decides what to tell the user of each slip that recovery found.

use super::{
    problem::{Gap, Hint, Hinted, Stray, SyntaxProblem},
    recovery::{Expected, Slip, Syntax},
    tokens::{Class, Classified},
};
use crate::{
    diagnostic::closest,
    lang::habits::{Habit, decimal_comma},
    locale::Phrase,
    source::{Source, Span},
};

/// What a language can tell someone who writes it as if it were another.
pub(crate) trait Advisor: Syntax {
    /// The language's `messages.rs` turns it into words.
    type Advice: Into<Phrase>;

    /// How to write `a < b < c`.
    const UNCHAINED: &'static str;
    /// What a name is made of.
    const NAME_RULE: Self::Advice;

    /// What to write for `word`, if it is a habit from another language.
    fn advice(word: &str) -> Option<Self::Advice>;
}

/// An invalid token anywhere in the statement is blamed first, since it may be the whole cause.
pub(super) fn diagnose<L: Advisor>(source: &Source, slip: &Slip) -> Hinted<L::Advice> {
    if let Some(token) = slip.invalid_token {
        return invalid_token::<L>(source, token);
    }
    // Imp has a comma, so the one in `3,14` is a valid token.
    if decimal_comma(source.text().as_bytes(), slip.found).is_some() {
        return invalid_token::<L>(source, slip.found);
    }
    let hint = match slip.expected {
        Expected::Closer(_) => None,
        _ => hint::<L>(source, slip),
    };
    Hinted { problem: misplaced_token::<L>(source, slip), hint }
}

fn misplaced_token<L: Advisor>(source: &Source, slip: &Slip) -> SyntaxProblem {
    let Slip { found, previous, .. } = *slip;
    let word = source.quote(found);
    let closer = L::CLOSER.text();

    // What is missing at the end of a line belongs there, not at the token on the next.
    let ends_line = word.is_empty() || source.line(previous.end) < source.line(found.start);
    let after_previous = Gap { at: Span::at(previous.end), previous, found };
    let gap = if ends_line { after_previous } else { Gap { at: found, previous, found } };

    match slip.expected {
        Expected::Token(";") if word == ")" => {
            SyntaxProblem::UnmatchedParenthesis { parenthesis: found }
        }
        Expected::Token(";") if !ends_line => {
            SyntaxProblem::MissingSemicolonOrOperator { gap: after_previous }
        }
        Expected::Token("name") => SyntaxProblem::MissingName { gap },
        Expected::Token("{") => SyntaxProblem::MissingBraces { gap },
        Expected::Token(token) => SyntaxProblem::MissingToken { token, gap },
        Expected::Expression => SyntaxProblem::MissingOperand { gap },
        Expected::Variable => SyntaxProblem::KeywordAsVariable { keyword: found },
        Expected::NoChain => {
            SyntaxProblem::ChainedComparison { operator: found, unchained: L::UNCHAINED }
        }
        Expected::GroupedNot => SyntaxProblem::UngroupedNot { not: found, previous },
        Expected::End => SyntaxProblem::AfterProgram { found, closer },
        Expected::Closer(opener) => {
            SyntaxProblem::UnclosedBlock { opener, end: after_previous.at, closer }
        }
        Expected::Statement => {
            let stray = match word.as_str() {
                "else" => Stray::Else,
                ";" => Stray::Semicolon,
                _ if word == closer => Stray::Closer,
                _ => Stray::Other,
            };
            SyntaxProblem::NotAStatement { found, stray }
        }
    }
}

/// Better help than "add what is missing", if the statement shows a habit or a misspelt keyword.
fn hint<L: Advisor>(source: &Source, slip: &Slip) -> Option<Hint<L::Advice>> {
    let hint_at = |span| {
        let word = source.quote(span);
        advice::<L>(&word).or_else(|| misspelt_keyword::<L>(&word))
    };
    let is_inside_statement = slip.expected != Expected::Statement;

    // Two tokens that touch may be one of another language: `**`.
    if slip.previous.end == slip.found.start
        && let Some(hint) = advice::<L>(&source.quote(slip.previous.to(slip.found)))
    {
        return Some(hint);
    }
    // If only the first word was taken, it may be what is wrong: `prnt x;`.
    if is_inside_statement
        && slip.previous == slip.first
        && let Some(hint) = hint_at(slip.first)
    {
        return Some(hint);
    }
    // Or else the token that was found. But the `{` in `if b {` is right, and only comes early.
    let is_one_line = source.line(slip.previous.end) == source.line(slip.found.start);
    let mut openers = L::Kind::ALL.iter().filter(|kind| kind.class() == Class::BlockOpener);
    let opens_block =
        is_inside_statement && openers.any(|it| source.slice(slip.found) == it.text());
    if is_one_line && !opens_block { hint_at(slip.found) } else { None }
}

fn advice<L: Advisor>(word: &str) -> Option<Hint<L::Advice>> {
    L::advice(word).map(Hint::Advice)
}

fn misspelt_keyword<L: Advisor>(word: &str) -> Option<Hint<L::Advice>> {
    let keywords = || L::Kind::ALL.iter().flat_map(|kind| kind.spellings()).copied();
    if keywords().any(|keyword| keyword == word) {
        return None;
    }
    closest(word, keywords()).map(Hint::Keyword)
}

fn invalid_token<L: Advisor>(source: &Source, token: Span) -> Hinted<L::Advice> {
    let word = source.quote(token);
    if word.starts_with("/*") {
        let opener = Span::new(token.start, token.start + 2);
        return Hinted { problem: SyntaxProblem::UnclosedComment { opener }, hint: None };
    }
    if let Some(habit) = Habit::behind(source, token) {
        // `≤` looks like `<=`, which Imp does not have either.
        let hint = match habit {
            Habit::LookAlike { plain, .. } => advice::<L>(plain),
            _ => None,
        };
        return Hinted { problem: SyntaxProblem::Habit { habit }, hint };
    }
    if word.starts_with(|c: char| c.is_ascii_digit() || c == '.') && word != "." {
        return Hinted { problem: SyntaxProblem::InvalidNumber { word: token }, hint: None };
    }
    if word.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        let hint = misspelt_keyword::<L>(&word).or_else(|| advice::<L>(&word));
        let hint = hint.unwrap_or(Hint::Advice(L::NAME_RULE));
        return Hinted { problem: SyntaxProblem::InvalidName { word: token }, hint: Some(hint) };
    }
    if word == "\"" || word == "'" {
        return Hinted { problem: SyntaxProblem::Quote { mark: token }, hint: None };
    }
    Hinted { problem: SyntaxProblem::ForeignSymbol { symbol: token }, hint: advice::<L>(&word) }
}
