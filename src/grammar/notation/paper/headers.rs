//! The lines beside a grammar's rules that say what its symbols are.
//!
//! ```text
//! Terminais = { id, + }
//! Axioma = E
//! id = /[a-z]+/
//! ```

use super::{heads::canonical, lines::Head, quotes::without_quotations};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            arrows::leading_arrow,
            cursor::is_in_word,
            draft::{TokenRole, TokenRule},
        },
    },
    locale::without_accents,
    source::{Source, Span},
};

pub(super) enum Header {
    /// It counts only if the name has a rule.
    Start(Name),
    Terminals(Vec<String>),
    Token(TokenRule),
}

/// What a line that is no rule declares. Its value may be on the `next` line.
pub(super) fn header(source: &Source, line: Span, next: Option<Span>) -> Option<Header> {
    let text = source.slice(line);
    let label = text.split([':', '=', '{']).next().filter(|label| label.len() < 60)?;
    let value = match text[label.len()..].trim_start_matches([':', '=', ' ']) {
        "" => source.slice(next?),
        value => value,
    };
    let label = without_accents(label).to_lowercase();
    let label = label.trim_matches(|c: char| !c.is_alphanumeric());
    let has = |stems: &[&str]| stems.iter().any(|stem| label.contains(stem));
    let items =
        value.split(|c: char| c.is_whitespace() || ",{}".contains(c)).filter(|it| !it.is_empty());
    if has(&["start", "inicial", "axiom", "initial", "partida"]) || matches!(label, "s" | "inicio")
    {
        let [name] = items.collect::<Vec<_>>()[..] else { return None };
        Some(Header::Start(Name::bare(canonical(name.trim_end_matches(['.', ';'])), line)))
    } else if has(&["termina", "token"]) && !label.starts_with('n')
        || matches!(label, "t" | "vt" | "σ")
    {
        Some(Header::Terminals(items.map(str::to_owned).collect()))
    } else {
        None
    }
}

/// `NAME = /regex/` or `%ignore /regex/`
pub(super) fn is_regex_line(line: &str) -> bool {
    let after_name = line.trim_start_matches(is_in_word).trim_start();
    let body = leading_arrow(after_name).map(|arrow| after_name[arrow.len()..].trim());
    line.starts_with("%ignore") || body.is_some_and(is_between_slashes)
}

/// `/a+/`, but not the rule `/ | * | /`.
fn is_between_slashes(body: &str) -> bool {
    let inside = body
        .trim_end_matches([';', 'i', ' '])
        .strip_prefix('/')
        .and_then(|it| it.strip_suffix('/'));
    inside.is_some_and(|inside| inside.len() > 1 && !inside.starts_with([' ', '|']))
}

/// The token rule that `head` starts, if its right side is a regular expression. Beside rules that
/// have another arrow, a class such as `[a-z]` or `{Letter}` is enough to tell.
pub(super) fn token_rule(source: &Source, head: &Head, has_other_arrow: bool) -> Option<TokenRule> {
    let body = source.slice(head.body).trim();
    let unquoted = without_quotations(body);
    let has_escape = ["\\d", "\\w", "\\s"].iter().any(|class| {
        unquoted
            .match_indices(class)
            .any(|(at, _)| !unquoted[at + 2..].starts_with(char::is_alphabetic))
    });
    let has_class =
        ["a-z", "A-Z", "0-9", "{Letter}", "{Digit}", "{Number}", "{Printable}", " Chars}"]
            .iter()
            .any(|class| unquoted.contains(class));
    let is_regex =
        is_between_slashes(body) || has_escape || unquoted == "r\"" || has_other_arrow && has_class;
    is_regex.then(|| TokenRule::new(&head.lhs.text, body.trim_end_matches(';'), TokenRole::Token))
}

/// The rule of a line `%ignore /regex/`, or of GOLD's `{Name} = characters`.
pub(super) fn token_line(line: &str) -> Option<TokenRule> {
    if let Some((name, rest)) = line.strip_prefix('{').and_then(|rest| rest.split_once('}'))
        && let Some(pattern) = rest.trim_start().strip_prefix('=')
    {
        return Some(TokenRule::new(name, pattern, TokenRole::Fragment));
    }
    Some(TokenRule::new("", line.strip_prefix("%ignore")?, TokenRole::Skipped))
}
