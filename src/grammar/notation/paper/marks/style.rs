//! What holds for a whole grammar: whether it is tidy, and whether its commas only join.

use super::evidence::Evidence;
use crate::grammar::{Splitting, notation::paper::tokens::TokenLine};

/// What is known before the rules are looked at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::grammar::notation::paper) enum Prior {
    /// `--notation paper`
    Terminals,
    /// `--notation ebnf`
    Marks,
    /// The file is called `.ebnf`, or its arrow is `=`.
    LikelyMarks,
    /// It is in LaTeX, where authors are lax about which signs they set as terminals.
    Typeset,
    None,
}

#[derive(Clone, Copy)]
pub(super) struct Style {
    pub prior: Prior,
    /// It quotes or names its punctuation.
    pub is_tidy: bool,
    /// As in ISO's EBNF, `a, b` is `a b`.
    pub has_joining_commas: bool,
    /// Its symbols are words. Among single characters, `SS*` is no more a mark than `S*S`.
    pub has_words: bool,
}

impl Style {
    pub fn of(
        lines: &[TokenLine],
        evidence: &Evidence,
        prior: Prior,
        splitting: Splitting,
    ) -> Self {
        let has_joining_commas = has_joining_commas(evidence, prior);
        let commas =
            if has_joining_commas { 0 } else { evidence.joining_commas + evidence.other_commas };
        // A `-` may be ISO's exception.
        let signs = evidence
            .bare_signs
            .iter()
            .filter(|it| prior != Prior::LikelyMarks || it.token(lines).bare() != "-");
        let has_words = splitting == Splitting::Words;
        let is_tidy =
            prior == Prior::Marks || is_tidy(evidence, prior, commas + signs.count(), has_words);
        Self { prior, is_tidy, has_joining_commas, has_words }
    }
}

fn has_joining_commas(evidence: &Evidence, prior: Prior) -> bool {
    let Evidence { joining_commas: joining, other_commas: others, unjoined, .. } = *evidence;
    let leans = matches!(prior, Prior::Marks | Prior::LikelyMarks);
    let quotes = !evidence.quoted.is_empty();
    let join_most = joining > unjoined && joining > 2 * others;
    let join_some = 3 * joining > unjoined
        || others == 0
            && (evidence.quoted_signs > 2 * joining
                || leans && evidence.quoted.len() > 2 * joining);
    let is_quoted_elsewhere = evidence.quoted.contains(",") && (leans || join_some);
    joining > 0
        && (is_quoted_elsewhere
            || join_most && (leans || quotes && (evidence.quoted_signs > 0 || joining > 4))
            || join_some && leans && quotes)
}

/// `bare` is how much punctuation has no quotes. A few slips of that kind are forgiven.
fn is_tidy(evidence: &Evidence, prior: Prior, bare: usize, has_words: bool) -> bool {
    let quoted = evidence.quoted.len();
    if evidence.quoted_signs > 0 && 3 * bare <= evidence.quoted_signs
        || evidence.quoted.contains("(") && 2 * bare <= quoted
    {
        return true;
    }
    // `( E )` shows that some punctuation is bare, whatever else is quoted.
    if evidence.pairs.iter().any(|&pair| evidence.is_idle(pair)) || !has_words {
        return false;
    }
    match prior {
        Prior::LikelyMarks => 3 * bare <= quoted,
        _ if !evidence.unmatched.is_empty() => false,
        _ => {
            bare == 0 && (quoted > 0 || evidence.names_signs)
                || bare <= 3 && evidence.names_brackets
        }
    }
}
