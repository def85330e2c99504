//! Whether a line that has a name and an arrow starts a rule. `Author: Ana` and `x = 1` do not.

use super::{
    context::{Context, OpenRule, ends_rule},
    headers::is_header_label,
};
use crate::grammar::notation::{
    arrows::is_strong,
    document::Setting,
    empty::is_empty_word,
    paper::{
        lines::{Head, Line},
        vocabulary::{has_bar, is_described_in_words, is_set, is_surely_nonterminal, mentions},
    },
};

pub(super) fn is_rule(
    context: &Context,
    open: Option<OpenRule>,
    line: &Line,
    head: &Head,
    next: Option<&Line>,
) -> bool {
    let is_inside = open.is_some_and(|open| line.indent > open.indent && !line.follows_gap);
    if head.arrow.is_empty() {
        true
    } else if head.lhs.text.parse::<u32>().is_ok()
        && [".", " = ", "=="].iter().any(|it| context.body(head).contains(it))
    {
        // `3 -> id.type = int` is an action, or a step.
        false
    } else if head.lhs.is_quoted && !head.lhs.text.contains(char::is_alphanumeric) {
        // `';' → SEMICOLON` names a token.
        false
    } else if is_strong(head.arrow) {
        // Inside a rule that has a weak arrow, `type -> type` is three of its symbols.
        !is_sentence(context, head) && (is_strong(context.arrow) || !is_inside)
    } else if is_something_else(context, head) {
        false
    } else if head.arrow == context.arrow {
        is_like_the_others(context, line, head, next)
    } else {
        !is_inside && is_rule_with_another_arrow(context, head, open.is_some() && !line.follows_gap)
    }
}

/// `Input -> the file that is to be read`, in a document.
fn is_sentence(context: &Context, head: &Head) -> bool {
    let body = context.body(head);
    let vocabulary = context.vocabulary;
    let is_linked = vocabulary.is_used(&head.lhs.text) || vocabulary.names_a_head(body);
    let is_displayed = matches!(context.setting, Setting::Code | Setting::Math);
    let may_be_remark = context.has_markup
        && !is_surely_nonterminal(&head.lhs.text)
        && (!is_displayed || is_described_in_words(body.split_whitespace()));
    may_be_remark && !is_linked && !has_bar(body) && vocabulary.is_prose(body)
}

/// What a weak arrow may be, whatever the other rules have.
fn is_something_else(context: &Context, head: &Head) -> bool {
    let name = &head.lhs.text;
    let body = context.body(head);
    let is_bracketed = name.starts_with('<');
    let is_derivation =
        matches!(head.arrow, "⇒" | "⟹" | "=>") && body.contains(head.arrow) && !has_bar(body);
    let is_equation = head.arrow == "=" && context.is_latex && !is_bracketed && !body.contains('"');
    let is_legend = is_empty_word(name);
    let is_tuple = head.arrow == "=" && name.starts_with('G') && matches!(body, "(" | "<" | "{");
    let is_header = is_header_label(name)
        && !context.vocabulary.is_used(name)
        && !has_bar(body)
        && !ends_rule(body);
    // Only ISO's names have spaces, and its rules end in `;`.
    let is_code = name.contains(' ') && !is_bracketed && !context.is_terminated;
    is_derivation && (head.arrow != "=>" || context.arrow != "=>")
        || is_equation
        || is_legend
        || is_tuple
        || is_header
        || is_code
}

/// With the usual arrow, a line is a rule unless nothing uses its name and it reads as a title.
fn is_like_the_others(context: &Context, line: &Line, head: &Head, next: Option<&Line>) -> bool {
    let name = &head.lhs.text;
    let body = context.body(head);
    if context.vocabulary.is_used(name) {
        return true;
    }
    if body.is_empty() {
        let goes_on =
            |next: &Line| next.indent > line.indent || context.text(next).starts_with('|');
        return next.is_some_and(|next| next.head.is_none() && goes_on(next));
    }
    // `PROGRAM = { STATEMENT }`, but not `V = { S }`.
    if context.vocabulary.names_a_head(body)
        && !body.contains(',')
        && body.starts_with('{')
        && (name.len() > 2 || name == "S")
    {
        return true;
    }
    let is_plain = !is_set(body) && !context.vocabulary.is_prose(body);
    is_surely_nonterminal(name)
        && (is_plain || !context.has_attested_rule || name.starts_with('<') || ends_rule(body))
        || context.is_attested(head)
        || is_plain && (ends_rule(body) || !context.has_attested_rule)
        || ends_rule(body) && context.is_terminated && head.arrow == "="
}

/// People mix `->`, `:=` and `=`. But beside their rules they also write `T = { a, b }`, and sample
/// programs such as `int : x;`.
fn is_rule_with_another_arrow(context: &Context, head: &Head, adjoins_rule: bool) -> bool {
    let name = &head.lhs.text;
    let body = context.body(head);
    let vocabulary = context.vocabulary;
    let has_bar = has_bar(body);
    let names_a_head = vocabulary.names_a_head(body);
    let has_sure_name = is_surely_nonterminal(name);
    let names_the_start = head.arrow == "=" && name == "S" && !body.contains(' ') && names_a_head;
    // `x = x + 1;`
    let is_assignment = !has_bar
        && !body.contains(['"', '<'])
        && !has_sure_name
        && !adjoins_rule
        && (name.len() == 1 || mentions(body).contains(name));
    let is_statement =
        ends_rule(body) && !context.is_terminated && !has_bar && !adjoins_rule && !names_a_head;
    let is_legend = head.arrow == "=" && body.contains(" = ") && !adjoins_rule;
    if is_assignment
        || is_statement
        || is_legend
        || body.is_empty()
        || is_set(body)
        || names_the_start
        || head.lhs.is_quoted
        || vocabulary.is_prose(body) && !has_bar
    {
        return false;
    }
    let has_symbols = has_bar || body.contains(['"', '\'', '[']) || names_a_head;
    match vocabulary.is_used(name) {
        true => adjoins_rule || has_symbols || has_sure_name,
        false => has_bar && names_a_head || has_sure_name && (head.arrow != "=" || adjoins_rule),
    }
}
