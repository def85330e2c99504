//! C as a list of words, and the functions and macros that a lexer's file defines.

use rustc_hash::FxHashMap;

use crate::grammar::{notation::is_in_word, tokens::scan::Scan};

/// Takes the next name, number, literal or sign. It is empty at the end.
pub(super) fn word<'a>(scan: &mut Scan<'a>) -> &'a str {
    scan.skip_blanks();
    let length = match scan.peek() {
        None => 0,
        Some(quote @ ('"' | '\'')) => literal_length(scan.rest, quote).unwrap_or(1),
        Some(c) if is_in_word(c) => return scan.word(),
        Some(c) => c.len_utf8(),
    };
    scan.take(length)
}

fn literal_length(text: &str, quote: char) -> Option<usize> {
    let mut is_escaped = false;
    let end = text.char_indices().skip(1).find(|&(_, c)| {
        let ends = !is_escaped && (c == quote || c == '\n');
        is_escaped = !is_escaped && c == '\\';
        ends
    });
    end.filter(|&(_, c)| c == quote).map(|(at, _)| at + 1)
}

pub(super) fn words(code: &str) -> Vec<&str> {
    let mut scan = Scan { rest: code };
    std::iter::from_fn(|| Some(word(&mut scan)).filter(|word| !word.is_empty())).collect()
}

/// The words up to the partner of the bracket that starts `words`, without either.
pub(super) fn inside<'w, 'a>(words: &'w [&'a str]) -> &'w [&'a str] {
    let mut depth = 0;
    let length = words.iter().position(|word| {
        depth += i32::from(matches!(*word, "(" | "{")) - i32::from(matches!(*word, ")" | "}"));
        depth <= 0
    });
    words.get(1..length.unwrap_or(words.len())).unwrap_or_default()
}

#[derive(Default)]
pub(super) struct Routine<'a> {
    pub parameters: Vec<&'a str>,
    pub body: Vec<&'a str>,
    /// Its `return` is then the action's own.
    pub is_macro: bool,
}

#[derive(Default)]
pub(super) struct Routines<'a> {
    by_name: FxHashMap<&'a str, Routine<'a>>,
}

impl<'a> Routines<'a> {
    /// Takes those that `code` defines.
    pub fn add(&mut self, code: &'a str) {
        for (at, directive) in code.match_indices("#define") {
            self.add_macro(&code[at + directive.len()..]);
        }
        let words = words(code);
        let mut rest = &words[..];
        while let [name, after @ ..] = rest {
            rest = after;
            if after.first() != Some(&"(") {
                continue;
            }
            let parameters = inside(after);
            rest = after.get(parameters.len() + 2..).unwrap_or_default();
            if rest.first() == Some(&"{") {
                let body = inside(rest);
                rest = &rest[body.len() + 1..];
                let parameters = parameters.split(|&word| word == ",");
                let parameters = parameters.filter_map(|it| it.last().copied()).collect();
                self.by_name
                    .insert(name, Routine { parameters, body: body.to_vec(), is_macro: false });
            }
        }
    }

    /// `text` starts after a `#define`.
    fn add_macro(&mut self, text: &'a str) {
        let goes_on = |line: &&str| line.trim_end().ends_with('\\');
        let mut lines = text.split_inclusive('\n');
        let count = 1 + lines.clone().take_while(goes_on).count();
        let length = lines.by_ref().take(count).map(str::len).sum();
        let mut scan = Scan { rest: &text[..length] };
        let name = word(&mut scan);
        let parameters = scan.eat("(").then(|| scan.take_through(")").ok()).flatten();
        let parameters =
            parameters.into_iter().flat_map(|it| it.split(',')).map(str::trim).collect();
        self.by_name.insert(name, Routine { parameters, body: words(scan.rest), is_macro: true });
    }

    pub fn get(&self, name: &str) -> Option<&Routine<'a>> {
        self.by_name.get(name)
    }
}
