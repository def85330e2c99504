//! PLY's parsers: the docstrings of the `p_` functions of a Python file. No Python is run.
//!
//! ```text
//! precedence = (('left', 'PLUS'),)
//! t_PLUS = r'\+'
//! def p_sum(p):
//!     '''e : e PLUS e
//!          | NUM'''
//! ```

use super::{marks::PLY, rules::Rules};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            cursor::{C, Cursor, Host},
            draft::{Alias, Draft, Level, TokenRole, TokenRule, associativity},
            problem::{LikelyProblem, Read},
        },
    },
    source::{Source, Span},
};

const PYTHON: Host = Host { line_comments: &["#"], block_comments: &[], ..C };

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut rules = Rules::new(source, &PLY);
    let mut python = Cursor::new(source, &PYTHON);
    let mut declared = Vec::new();
    while !python.is_at_end()? {
        if string(&mut python)?.is_some() {
            continue;
        }
        let Some(word) = python.name("")? else {
            python.take_char();
            continue;
        };
        if word.text == "def" {
            function(&mut python, &mut rules)?;
        } else if !python.sees("==")? && python.eat("=") {
            let strings = strings_of_value(&mut python)?;
            if word.text == "tokens" {
                declared.extend(strings.iter().map(|name| name.text.clone()));
            }
            assignment(&word.text, strings, &mut rules.draft);
        }
    }
    let mut draft = rules.draft;
    // `start` is a common name for a variable.
    let starts = std::mem::take(&mut draft.starts);
    let has_rule = |start: &Name| draft.definitions.iter().any(|it| it.name.text == start.text);
    draft.starts = starts.into_iter().rev().take(4).find(has_rule).into_iter().collect();
    // The tokens are often listed in another file, and are in capitals.
    declared.sort();
    draft.suspect_undeclared(|name| {
        name == "error"
            || !name.contains(char::is_lowercase)
            || declared.binary_search_by(|token| token.as_str().cmp(name)).is_ok()
    });
    Ok(draft)
}

/// A file that has only the lexer. `None` if it shows no token rule.
pub(in crate::grammar) fn lexer(source: &Source) -> Option<Draft> {
    read(source).ok().filter(|draft| !draft.token_rules.is_empty())
}

/// Reads a function's name and docstring, after its `def`.
fn function<'a>(python: &mut Cursor<'a>, rules: &mut Rules<'a>) -> Read<()> {
    let Some(name) = python.name("")? else { return Ok(()) };
    python.take_while(|c| c != ')');
    python.take_while(|c| c != ':');
    python.eat(":");
    let docstring = string(python)?;
    let source = python.source;
    if let Some(token) = name.text.strip_prefix("t_") {
        let rule = docstring.map(|pattern| token_rule(token, source.slice(pattern), name.span));
        rules.draft.token_rules.extend(rule.filter(|_| token != "error"));
    } else if name.text.starts_with("p_") && name.text != "p_error" {
        let Some(docstring) = docstring else {
            rules.draft.doubt(LikelyProblem::PassedOver, name.span);
            return Ok(());
        };
        // Python would join it to the first.
        if let Some(more) = string(python)? {
            rules.draft.doubt(LikelyProblem::PassedOver, more);
        }
        rules.cursor = Cursor::over(source, docstring, &PLY.host);
        while !rules.cursor.is_at_end()? {
            rules.rule()?;
        }
    }
    Ok(())
}

fn assignment(variable: &str, strings: Vec<Name>, draft: &mut Draft) {
    match (variable, &strings[..]) {
        ("start", [start]) => draft.starts.push(start.clone()),
        ("precedence", _) => {
            draft.levels.clear();
            for mut name in strings {
                if let Some(associativity) = associativity(&name.text) {
                    draft.levels.push(Level { associativity, terminals: Vec::new() });
                } else if let Some(level) = draft.levels.last_mut() {
                    name.is_quoted = !name.text.starts_with(char::is_alphabetic);
                    level.terminals.push(name);
                }
            }
        }
        // `reserved = {'if': 'IF'}`
        (_, [_, _, ..])
            if variable.to_lowercase().contains("reserv") || variable.contains("keyword") =>
        {
            let pairs = strings.as_chunks().0.iter();
            let spelled = pairs.filter(|[word, token]| {
                word.text != word.text.to_uppercase() && token.text == token.text.to_uppercase()
            });
            draft.aliases.extend(spelled.map(|[word, token]| Alias {
                spelling: word.text.clone(),
                terminal: token.clone(),
            }));
        }
        (_, [pattern]) if let Some(token) = variable.strip_prefix("t_") => {
            draft.token_rules.push(token_rule(token, &pattern.text, pattern.span));
        }
        _ => {}
    }
}

fn token_rule(name: &str, pattern: &str, span: Span) -> TokenRule {
    match name.strip_prefix("ignore") {
        // `t_ignore` lists characters, and is no pattern.
        Some("") => TokenRule::new("", &format!("[{pattern}]"), TokenRole::Skipped, span),
        Some(rest) => {
            TokenRule::new(rest.trim_start_matches('_'), pattern, TokenRole::Skipped, span)
        }
        None => TokenRule::new(name, pattern, TokenRole::Token, span),
    }
}

/// The strings of the value that is next: one string, or those in its brackets.
fn strings_of_value(python: &mut Cursor) -> Read<Vec<Name>> {
    let mut strings = Vec::new();
    let mut depth = 0usize;
    loop {
        if let Some(span) = string(python)? {
            strings.push(Name::bare(python.source.slice(span), span));
        } else if python.rest.starts_with(['(', '[', '{']) {
            python.take_char();
            depth += 1;
        } else if depth > 0 && matches!(python.take_char(), ")" | "]" | "}" | "") {
            depth -= 1;
        }
        if depth == 0 {
            return Ok(strings);
        }
    }
}

/// Takes the string that is next, if one is, and gives the place of its content.
fn string(python: &mut Cursor) -> Read<Option<Span>> {
    python.skip_blanks()?;
    let mut ahead = python.clone();
    ["r", "R", "u"].iter().any(|prefix| ahead.eat(prefix));
    let triple = ["'''", "\"\"\""].into_iter().find(|quotes| ahead.rest.starts_with(quotes));
    let start = ahead.offset() as usize + triple.map_or(1, str::len);
    let content = match (triple, ahead.peek()) {
        (Some(quotes), _) => Some(ahead.take_between(quotes, quotes)?),
        (None, Some(quote @ ('\'' | '"'))) => ahead.delimited(quote),
        _ => None,
    };
    if content.is_some() {
        *python = ahead;
    }
    Ok(content.map(|content| Span::from(start..start + content.len())))
}
