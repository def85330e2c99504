//! The lines beside a grammar's rules that say what its symbols are.
//!
//! ```text
//! G = (N, T, P, E)
//! Terminais = { id, + }
//! Axioma = E
//! id = /[a-z]+/
//! ```

use super::context::Context;
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            arrows::is_strong,
            draft::{TokenRole, TokenRule},
            paper::{
                comments::is_between_slashes, heads::canonical, lines::Line,
                quotes::without_quotations, vocabulary::is_surely_nonterminal,
            },
        },
    },
    locale::without_accents,
};

/// How the labels of headers start, in small letters with no accents. `start` also names rules.
const LABELS: &str = "inicial axiom simbolo terminais terminales terminals naotermina notermina nontermina variaveis producoes producciones";

pub(in crate::grammar::notation::paper) enum Header {
    /// It counts only if the name has a rule.
    Start(Name),
    /// `Axioma = S`, which can mean nothing else.
    SureStart(Name),
    Terminals(Vec<String>),
    Token(TokenRule),
}

fn plain(label: &str) -> String {
    without_accents(label).to_lowercase().trim_matches(|c: char| !c.is_alphanumeric()).to_owned()
}

pub(super) fn is_header_label(name: &str) -> bool {
    let label = plain(name).replace(['-', '_'], "");
    !name.starts_with('<')
        && (LABELS.split(' ').any(|known| label.starts_with(known)) && label != "simbolo"
            || matches!(&*label, "vn" | "vt"))
}

/// What a line that is no rule declares. Its value may be on the `next` line.
pub(super) fn header(context: &Context, line: &Line, next: Option<&Line>) -> Option<Header> {
    let text = context.text(line);
    let label = text.split([':', '=', '{']).next().filter(|label| label.len() < 60)?;
    let value = match text[label.len()..].trim_start_matches([':', '=', ' ']) {
        "" => context.text(next?),
        value => value,
    };
    let label = plain(label);
    let has = |stems: &[&str]| stems.iter().any(|stem| label.contains(stem));
    let items =
        value.split(|c: char| c.is_whitespace() || ",{}".contains(c)).filter(|it| !it.is_empty());
    let start =
        |name: &str| Name::bare(canonical(name.trim_end_matches(['.', ';', ')'])), line.span);
    if has(&["start", "inicial", "axiom", "initial", "partida"])
        || matches!(&*label, "s" | "inicio")
    {
        let [name] = items.collect::<Vec<_>>()[..] else { return None };
        let name = start(name);
        let is_sure = label.len() > 1 && is_surely_nonterminal(&name.text);
        Some(if is_sure { Header::SureStart(name) } else { Header::Start(name) })
    } else if value.starts_with('(') && value.matches(',').count() >= 3 {
        // A tuple ends in its rules and its start symbol, in either order.
        let mut last_two = value.trim_end_matches([')', '.']).rsplit(',').take(2).map(str::trim);
        last_two
            .find(|item| !matches!(*item, "P" | "R") && !item.contains('}'))
            .map(start)
            .map(Header::Start)
    } else if has(&["termina", "token"]) && !label.starts_with('n')
        || matches!(&*label, "t" | "vt" | "σ")
    {
        Some(Header::Terminals(items.map(str::to_owned).collect()))
    } else {
        None
    }
}

/// The token rule that `line` is: `%ignore /regex/`, or a name and a regular expression.
pub(super) fn token_rule(context: &Context, line: &Line, is_gold: bool) -> Option<TokenRule> {
    let text = context.source.slice(line.span);
    if let Some(pattern) = text.strip_prefix("%ignore") {
        return Some(TokenRule::new("", pattern, TokenRole::Skipped, line.span));
    }
    // GOLD's `{Name} = characters`
    if let Some((name, rest)) = text.strip_prefix('{').and_then(|rest| rest.split_once('}'))
        && let Some(pattern) = rest.trim_start().strip_prefix('=')
    {
        return Some(TokenRule::new(name, pattern, TokenRole::Fragment, line.span));
    }
    let head = line.head.as_ref().filter(|head| !head.lhs.is_quoted)?;
    let body = context.body(head);
    let bare = without_quotations(body);
    let has_escape = bare.match_indices('\\').any(|(at, _)| {
        let after = &bare[at + 1..];
        after.starts_with(['d', 'w', 's', '.']) && !after[1..].starts_with(char::is_alphabetic)
    });
    // A class alone is EBNF too. It is a token's only beside rules that have another arrow.
    let has_class = ["a-z", "A-Z", "0-9"].iter().any(|class| bare.contains(class));
    let has_other_arrow = head.arrow != context.arrow && !is_strong(head.arrow);
    let is_regex = is_between_slashes(body)
        || has_escape
        || body.starts_with("\\\"")
        || (bare.contains(".*") || bare.contains(".+"))
            && !context.vocabulary.names_a_head(body)
            && context.vocabulary.is_used(&head.lhs.text)
        || bare == "r\""
        || body.starts_with("\"[^")
        || has_class && has_other_arrow
        || is_gold && head.arrow == "=";
    is_regex.then(|| {
        TokenRule::new(&head.lhs.text, body.trim_end_matches(';'), TokenRole::Token, line.span)
    })
}
