//! Tells a file's notation: from its extension if that fits, and else from its content.

use super::{
    Notation,
    arrows::find_arrow,
    problem::{Problem, Read},
};
use crate::source::{Source, Span};

/// A test of one trimmed line.
type Sign = fn(&str) -> bool;

/// A line that only this tool's files have. The first row that some line passes wins.
const SIGNS: [(Notation, Sign); 8] = [
    (Notation::Jflap, |line| {
        line.starts_with('<')
            && line.contains("<structure>")
            && !line.replace("=\"", "").contains('=')
    }),
    (Notation::Gals, |line| line == "#Grammar" || line == "#NonTerminals"),
    (Notation::Ply, |line| line.starts_with("def p_")),
    (Notation::Yacc, |line| is_divider(line) || line.starts_with("%{")),
    (Notation::Lalrpop, |line| {
        line.strip_prefix("grammar").is_some_and(|it| it.starts_with([';', '(', '<']))
    }),
    (Notation::Antlr, |line| {
        is_antlr_header(line) || line.contains(':') && line.replace('+', "").contains("] -> skip")
    }),
    (Notation::Cup, |line| {
        line.starts_with("non terminal ") || line.starts_with("nonterminal ") && line.ends_with(';')
    }),
    (Notation::Lark, |line| line.starts_with("%import common") || line.starts_with("?start")),
];

/// The notations that are known but not read: the name, the extensions, and a line that tells it.
const NOT_READ: [(&str, &[&str], Sign); 4] = [
    ("Jison", &["jison"], |line| line == "%lex" || line == "/lex"),
    ("Happy", &["ly", "happy"], |line| {
        line.starts_with("%tokentype") || line.starts_with("%monad")
    }),
    ("Lemon", &["lemon"], is_lemon_line),
    ("PEG", &["peg", "pegjs", "peggy", "pest", "ohm", "leg"], is_peg_rule),
];

/// In lower case.
pub(super) fn extension(source: &Source) -> String {
    source.name().rsplit_once('.').unwrap_or_default().1.to_lowercase()
}

/// The notation that `extension` names, unless `text` is plainly in another.
pub(super) fn by_extension(extension: &str, text: &str) -> Option<Notation> {
    let notation = Notation::from_extension(extension)?;
    let has_paper_rule = || {
        let is_rule =
            |line: &str| matches!(line.split_whitespace().nth(1), Some("->" | "→" | "::="));
        text.lines().any(is_rule)
    };
    let is_other = match notation {
        Notation::Yacc => by_content(text).is_none() && has_paper_rule(),
        // Many other tools, and many people, use `.g` too.
        Notation::Antlr => extension == "g" && by_content(text) != Some(notation),
        // Lark's own examples once had this extension.
        Notation::Ebnf => by_content(text).is_some(),
        _ => false,
    };
    (!is_other).then_some(notation)
}

/// The tool whose file `text` is. `None` for what was written for people.
pub(super) fn by_content(text: &str) -> Option<Notation> {
    let lines = filled_lines(text);
    let has_line = |sign: Sign| lines.iter().any(|&(_, line)| sign(line));
    let has_tokens = has_line(|line| line.starts_with("%token")) && find_arrow(text).is_none();
    let signed = SIGNS.iter().find(|&&(_, sign)| has_line(sign)).map(|&(notation, _)| notation);
    match signed.or(has_tokens.then_some(Notation::Yacc))? {
        Notation::Yacc if has_line(is_ocaml_line) => Some(Notation::Menhir),
        notation => Some(notation),
    }
}

/// Refuses a file in a notation that is known but not read.
pub(super) fn refuse_foreign(source: &Source, extension: &str) -> Read<()> {
    let text = source.text();
    let is_yacc_like = extension == "y" || by_content(text) == Some(Notation::Yacc);
    let is_unclaimed = Notation::from_extension(extension).is_none() && by_content(text).is_none();
    let lines = if is_yacc_like || is_unclaimed { filled_lines(text) } else { Vec::new() };
    for (name, extensions, sign) in NOT_READ {
        let may_be = match name {
            "PEG" => is_unclaimed && find_arrow(text).is_none(),
            _ => is_yacc_like,
        };
        let line = lines.iter().find(|&&(_, line)| may_be && sign(line));
        if line.is_some() || extensions.contains(&extension) {
            let place = line.map_or(Span::at(0), |&(number, _)| source.numbered_line(number));
            return Err(Problem::NotationNotRead { name }.at(place));
        }
    }
    Ok(())
}

/// Each line that is not blank, trimmed, and its number.
fn filled_lines(text: &str) -> Vec<(usize, &str)> {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty()).collect()
}

/// `%%`, but not a row of them, which is a comment in LaTeX.
fn is_divider(line: &str) -> bool {
    line.starts_with("%%") && !line.starts_with("%%%")
}

/// `grammar Name;`
fn is_antlr_header(line: &str) -> bool {
    let line =
        ["lexer ", "parser "].iter().find_map(|kind| line.strip_prefix(kind)).unwrap_or(line);
    let name = line.strip_prefix("grammar ").and_then(|rest| rest.split_once(';'));
    name.is_some_and(|(name, _)| name.trim().chars().all(|c| c.is_alphanumeric() || c == '_'))
}

fn is_ocaml_line(line: &str) -> bool {
    let opens_module = line.strip_prefix("%{").unwrap_or(line).trim_start().starts_with("open ");
    opens_module || ["%start <", "%inline ", "%public "].iter().any(|start| line.starts_with(start))
}

/// `%token_type { int }`, or `sum(A) ::= sum(B) PLUS. { code }`
fn is_lemon_line(line: &str) -> bool {
    let rule = line.split('{').next().unwrap_or_default().trim_end();
    let is_rule =
        rule.ends_with('.') && rule.contains(" ::=") && rule.starts_with(char::is_lowercase);
    is_rule || line.starts_with("%token_type") || line.starts_with("%syntax_error")
}

/// `Sum <- Term`
fn is_peg_rule(line: &str) -> bool {
    let mut words = line.split_whitespace();
    matches!(words.nth(1), Some("<-" | "←")) && line.contains(" / ") && !line.contains('|')
}
