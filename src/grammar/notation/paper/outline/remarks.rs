//! What a line is, when it is in no rule.

use super::{
    context::{Context, is_ruler},
    headers::{Header, header},
};
use crate::grammar::notation::{
    arrows::find_arrow,
    paper::{
        lines::Line,
        quotes::without_quotations,
        vocabulary::{has_bar, is_set, is_surely_nonterminal},
    },
};

pub(super) enum Remark {
    /// The `,` between two formulas, or the `}` after a set of rules. It parts nothing.
    Punctuation,
    Header(Header),
    /// It looks like a rule.
    Stray,
    /// A word or two right under a rule, which may be a title or more of that rule.
    Fragment,
    Prose,
}

pub(super) fn kind(
    context: &Context,
    line: &Line,
    next: Option<&Line>,
    is_among_rules: bool,
    adjoins_rule: bool,
) -> Remark {
    let text = context.text(line);
    let is_title = text.ends_with(':') || context.vocabulary.is_prose(text);
    if !text.contains(char::is_alphanumeric) && find_arrow(text).is_none() && !is_ruler(text) {
        Remark::Punctuation
    } else if let Some(header) = header(context, line, next) {
        Remark::Header(header)
    } else if (!is_title || text.starts_with(['|', '<'])) && is_stray(context, line, is_among_rules)
    {
        Remark::Stray
    } else if adjoins_rule
        && !is_title
        && line.head.is_none()
        && text.starts_with(char::is_lowercase)
    {
        Remark::Fragment
    } else {
        Remark::Prose
    }
}

fn is_stray(context: &Context, line: &Line, is_among_rules: bool) -> bool {
    let vocabulary = context.vocabulary;
    let text = without_quotations(context.text(line));
    // `A B -> c`, or `-> c`
    if let Some((at, _)) = find_arrow(&text) {
        let left = text[..at].trim();
        let is_symbols = left.split_whitespace().count() <= 4
            && left.chars().all(|c| c.is_alphanumeric() || " _-'<>".contains(c));
        let is_of_grammar = left.is_empty() || left.contains('<') || vocabulary.names_a_head(left);
        return is_symbols && (is_of_grammar || !context.has_markup);
    }
    if line.head.as_ref().is_some_and(|head| is_set(context.body(head))) {
        return false;
    }
    // `a, b : c`
    if let Some((left, right)) =
        text.split_once(context.arrow).filter(|(left, _)| left.contains(','))
    {
        return is_among_rules
            && left.split(',').all(|name| vocabulary.is_used(name.trim()))
            && !right.trim().is_empty();
    }
    // `A b`, `term a | b`, or `| A`
    let (first_word, rest) = text.split_once(' ').unwrap_or_default();
    let lacks_arrow = is_surely_nonterminal(first_word) && is_among_rules && line.head.is_none();
    let is_awaited =
        vocabulary.is_used(first_word) && !vocabulary.names_a_head(first_word) && has_bar(rest);
    let is_alternatives = has_bar(&text)
        && vocabulary.names_a_head(&text)
        && (is_among_rules || text.starts_with('|'));
    lacks_arrow || is_awaited || is_alternatives
}
