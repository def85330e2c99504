//! Whether a line goes on with the rule before it, and how sure that is.

use super::context::{Context, OpenRule, ends_rule, is_ruler};
use crate::{
    grammar::notation::{
        arrows::{find_arrow, is_strong, leading_arrow},
        document::Setting,
        paper::{
            lines::{Lead, Line},
            quotes::without_quotations,
            vocabulary::{has_bar, is_surely_nonterminal},
        },
    },
    source::Span,
};

/// How a line is joined to the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::grammar::notation::paper) enum Joint {
    /// By a bar, an open bracket, or the arrow.
    Sure,
    /// It starts with the arrow again, or with a bullet, and that stands for a bar.
    Alternative,
    /// By its indentation, or by the terminator that is still to come.
    Wrapped,
    /// By nothing but its words.
    Doubtful,
}

/// The part of `line` that goes on with `open`, and how. `None` if it does not.
pub(super) fn joint(
    context: &Context,
    open: OpenRule,
    line: &Line,
    next: Option<&Line>,
) -> Option<(Span, Joint)> {
    let text = context.text(line);
    let after = |skipped: &str| Span::new(line.start + skipped.len() as u32, line.span.end);
    let is_indented = line.indent > open.indent;
    if text.starts_with(['|', '∣', '│']) {
        return Some((after(""), Joint::Sure));
    }
    if line.passage != open.passage || is_ruler(text) {
        return None;
    }
    if leading_arrow(text) == Some(open.arrow)
        && (is_strong(open.arrow)
            || open.arrow == ":" && is_indented && !open.wants_more && text.starts_with(": "))
    {
        return (is_indented || context.setting == Setting::Math)
            .then(|| (after(open.arrow), Joint::Alternative));
    }
    let joint = by_its_place(context, open, line, next)?;
    // In Markdown a `- ` is a bullet. Elsewhere it is a minus.
    if line.lead == Lead::Bullet && context.setting == Setting::Prose {
        let is_nested = is_indented
            && (open.wants_more
                || context.vocabulary.names_a_head(text)
                || text.contains(['"', '“']));
        return is_nested
            .then(|| (after(""), if open.wants_more { Joint::Sure } else { Joint::Alternative }));
    }
    Some((line.span, joint))
}

fn by_its_place(
    context: &Context,
    open: OpenRule,
    line: &Line,
    next: Option<&Line>,
) -> Option<Joint> {
    let text = context.text(line);
    let is_indented = line.indent > open.indent;
    let is_unfinished = context.is_terminated && !open.has_ended;
    let finishes =
        is_unfinished && ends_rule(text) && !line.follows_gap && find_arrow(text).is_none();
    if finishes || matches!(text, ";" | ".") && (!open.has_ended || context.is_terminated) {
        return Some(Joint::Wrapped);
    }
    if open.brackets > 0 && text.starts_with([')', ']', '}']) {
        return Some(Joint::Sure);
    }
    if is_no_right_side(context, open, text, next) {
        return None;
    }
    if line.follows_gap {
        let is_awaited =
            open.wants_more && is_indented || is_unfinished && (is_indented || ends_rule(text));
        return is_awaited.then_some(Joint::Wrapped);
    }
    let has_symbols = context.vocabulary.names_a_head(text)
        || text.contains(['"', '\'', '<'])
        || has_bar(text)
        || text.starts_with(char::is_lowercase)
            && text.split_whitespace().all(|word| context.vocabulary.is_used(word));
    let is_set_under = is_indented || context.setting == Setting::Math;
    let is_short =
        !context.has_markup && text.starts_with(|c: char| !c.is_uppercase()) && line.head.is_none();
    if open.wants_more && (is_indented || has_symbols || is_short)
        || open.brackets > 0 && has_symbols
    {
        Some(Joint::Sure)
    } else if is_unfinished || is_set_under && (has_symbols || !context.is_terminated) {
        Some(Joint::Wrapped)
    } else {
        (has_symbols && !context.is_terminated && !stands_alone(context, line, next))
            .then_some(Joint::Doubtful)
    }
}

fn is_no_right_side(context: &Context, open: OpenRule, text: &str, next: Option<&Line>) -> bool {
    let vocabulary = context.vocabulary;
    let is_title = text.ends_with(':')
        && next.is_some_and(|next| next.head.is_some())
        && !vocabulary.names_a_head(text);
    let closes_set_of_rules = open.brackets <= 0
        && (text.trim_end_matches([';', '.', ')']) == "}" || text.starts_with("},"));
    let is_broken_rule =
        find_arrow(&without_quotations(text)).is_some_and(|(_, arrow)| arrow == open.arrow);
    // `FIRST(S) = { a, b }`
    let is_equation = text.split_once('=').is_some_and(|(left, right)| {
        left.trim_end().ends_with(')') && right.trim_start().starts_with('{')
    });
    closes_set_of_rules
        || is_broken_rule
        || is_equation
        || !has_bar(text) && (is_title || vocabulary.is_prose(text))
}

/// A line with no indentation that is a label, an aside, the title of the next rule, or a rule that
/// lacks its arrow.
fn stands_alone(context: &Context, line: &Line, next: Option<&Line>) -> bool {
    let text = context.text(line);
    let first_word = text.split_whitespace().next().unwrap_or_default();
    line.head.is_some()
        || context.setting == Setting::Prose && text.starts_with(['*', '('])
        || next.and_then(|next| next.head.as_ref()).is_some_and(|head| head.lhs.text == text)
        || is_surely_nonterminal(first_word) && !first_word.starts_with('<')
}
