//! Lark's terminals. A higher priority comes first, then a string, and then the earlier rule. As
//! Lark's own lexers do, it prefers a token that the parser can use.
//!
//! ```text
//! NAME.2: ("_" | LETTER) /\w/*
//! %import common.LETTER
//! %ignore " "
//! ```

use regex_syntax::hir::Hir;
use rustc_hash::FxHashMap;

use super::{
    problem::{Read, TokenProblem},
    regex::{self, any_of, between_slashes, is_literal, literal},
    scan::{Copies, Scan, Scanned, deeper, repeated},
    set::{LexRule, Terminals, TokenSet, Yield},
};
use crate::grammar::{
    Grammar,
    draft::{TokenRole, TokenRule},
    notation::literal_text,
};

/// What `%import common.NAME` brings in. A pattern may name earlier ones, as `{INT}`.
const COMMON: [(&str, &str); 25] = [
    ("DIGIT", "[0-9]"),
    ("HEXDIGIT", "[0-9a-fA-F]"),
    ("INT", "[0-9]+"),
    ("SIGNED_INT", "[+-]?{INT}"),
    ("DECIMAL", r"{INT}\.[0-9]*|\.{INT}"),
    ("_EXP", "[eE]{SIGNED_INT}"),
    ("FLOAT", "{INT}{_EXP}|{DECIMAL}{_EXP}?"),
    ("SIGNED_FLOAT", "[+-]?{FLOAT}"),
    ("NUMBER", "{FLOAT}|{INT}"),
    ("SIGNED_NUMBER", "[+-]?{NUMBER}"),
    ("ESCAPED_STRING", r#""([^"\\\n]|\\.)*""#),
    ("LCASE_LETTER", "[a-z]"),
    ("UCASE_LETTER", "[A-Z]"),
    ("LETTER", "[a-zA-Z]"),
    ("WORD", "[a-zA-Z]+"),
    ("CNAME", "[a-zA-Z_][a-zA-Z0-9_]*"),
    ("WS_INLINE", r"[ \t]+"),
    ("WS", r"[ \t\f\r\n]+"),
    ("CR", r"\r"),
    ("LF", r"\n"),
    ("NEWLINE", r"(\r?\n)+"),
    ("SH_COMMENT", r"#[^\n]*"),
    ("CPP_COMMENT", r"//[^\n]*"),
    ("SQL_COMMENT", r"--[^\n]*"),
    ("C_COMMENT", r"/\*([^*]|\*+[^*/])*\*+/"),
];

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let written = &grammar.written.token_rules;
    let terminals = Terminals::of(grammar);
    let mut reader = Reader { written, parts: FxHashMap::default(), copies: Copies::default() };
    let ignored = |name: &str| written.iter().any(|it| it.name.is_empty() && it.pattern == name);
    let mut ranked = Vec::new();
    for (place, rule) in written.iter().enumerate() {
        let is_repeat = || written[..place].iter().any(|earlier| earlier.name == rule.name);
        let (name, pattern, gives) = match terminals.named(&rule.name) {
            _ if rule.role == TokenRole::Skipped => {
                ("%ignore", reader.whole(&rule.pattern, 0), Yield::Skip)
            }
            Some(terminal) if !ignored(&rule.name) && !is_repeat() => {
                (&*rule.name, reader.part(&rule.name, 0), Yield::Terminal(terminal))
            }
            // Lark leaves out the terminals that are only parts of others.
            _ => continue,
        };
        let pattern = pattern.map_err(|problem| problem.at(rule.span))?;
        let is_string = is_literal(&pattern) || rule.pattern.ends_with("\"i");
        // What is ignored gives way to a terminal of the same text.
        let rank = (-rule.priority, !is_string, gives == Yield::Skip);
        ranked.push((rank, LexRule::new(name, rule.span, pattern, gives)));
    }
    let mut set = TokenSet {
        rules: ranked.iter().map(|(_, it)| it.clone()).collect(),
        ..TokenSet::default()
    };
    for (terminal, name) in set.unmatched(grammar).into_iter().filter(|(_, it)| it.is_quoted) {
        let own = grammar.literal_of(name);
        let pattern = between_slashes(&name.text).filter(|_| own.is_regex);
        let rank = (0, pattern.is_some(), false);
        let pattern = pattern.unwrap_or_else(|| Ok(literal(&own.text, own.ignores_case)));
        let pattern = pattern.map_err(|problem| problem.at(name.span))?;
        ranked.push((rank, LexRule::implied(terminal, name, pattern)));
    }
    ranked.sort_by_key(|&(rank, _)| rank);
    // Nobody is told that one terminal hides another, since the parser may choose either.
    set.rules =
        ranked.into_iter().map(|(_, it)| LexRule { is_second_choice: true, ..it }).collect();
    Ok(set)
}

struct Reader<'g> {
    written: &'g [TokenRule],
    /// The pattern of each terminal so far. `None` while it is being read.
    parts: FxHashMap<&'g str, Option<Hir>>,
    copies: Copies,
}

impl<'g> Reader<'g> {
    fn part(&mut self, name: &'g str, depth: usize) -> Scanned<Hir> {
        if !self.parts.contains_key(name) {
            self.parts.insert(name, None);
            // `%extend` gives a terminal a second rule.
            let own = self.written.iter().filter(|rule| rule.name == name);
            let patterns: Vec<Hir> =
                own.map(|rule| self.whole(&rule.pattern, depth)).collect::<Scanned<_>>()?;
            if patterns.is_empty() {
                return Err(TokenProblem::UnknownPart { name: name.to_owned() });
            }
            self.parts.insert(name, Some(Hir::alternation(patterns)));
        }
        match &self.parts[name] {
            Some(pattern) => self.copies.of(pattern, depth),
            None => Err(TokenProblem::RecursivePattern { name: name.to_owned() }),
        }
    }

    fn whole(&mut self, text: &'g str, depth: usize) -> Scanned<Hir> {
        let mut scan = Scan { rest: text };
        if !scan.word().starts_with(char::is_uppercase) && scan.eat(".") {
            return imported(text);
        }
        scan.rest = text;
        let pattern = self.choice(&mut scan, depth)?;
        if scan.rest.is_empty() { Ok(pattern) } else { Err(scan.malformed()) }
    }

    fn choice(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        let depth = deeper(depth)?;
        let mut alternatives = vec![Vec::new()];
        loop {
            skip_blanks(scan);
            match scan.peek() {
                None | Some(')' | ']') => {
                    return Ok(Hir::alternation(
                        alternatives.into_iter().map(Hir::concat).collect(),
                    ));
                }
                _ if scan.eat("|") => alternatives.push(Vec::new()),
                _ => {
                    let term = self.term(scan, depth)?;
                    alternatives.last_mut().expect("it starts with one").push(term);
                }
            }
        }
    }

    fn term(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        let atom = self.atom(scan, depth)?;
        skip_blanks(scan);
        let count = |scan: &mut Scan| {
            skip_blanks(scan);
            scan.word().parse::<u32>().map_err(|_| scan.malformed())
        };
        let counts = if scan.eat("~") {
            let least = count(scan)?;
            Some((least, Some(if scan.eat("..") { count(scan)?.max(least) } else { least })))
        } else {
            scan.sign()
        };
        Ok(match counts {
            Some(counts) => repeated(atom, counts, true),
            None => atom,
        })
    }

    fn atom(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        if scan.eat("(") {
            let group = self.choice(scan, depth)?;
            scan.expect(")").map(|()| group)
        } else if scan.eat("[") {
            let group = self.choice(scan, depth)?;
            scan.expect("]").map(|()| repeated(group, (0, Some(1)), true))
        } else if scan.eat("/") {
            let pattern = delimited(scan, '/')?;
            regex::parse(pattern, scan.take_while(|c| "imslux".contains(c)))
        } else if scan.eat("\"") {
            let text = literal_text(delimited(scan, '"')?);
            if !scan.accept("..") {
                return Ok(literal(&text, scan.eat("i")));
            }
            skip_blanks(scan);
            scan.expect("\"")?;
            let ends = text.chars().next().zip(literal_text(delimited(scan, '"')?).chars().next());
            Ok(any_of(regex::set(ends, false)))
        } else {
            match scan.word() {
                "" => Err(scan.malformed()),
                name => self.part(name, depth),
            }
        }
    }
}

fn skip_blanks(scan: &mut Scan) {
    scan.rest = scan.rest.trim_start();
    while scan.eat("//") || scan.eat("#") {
        scan.take_while(|c| c != '\n');
        scan.rest = scan.rest.trim_start();
    }
}

/// All up to `closer`, which a backslash protects.
fn delimited<'a>(scan: &mut Scan<'a>, closer: char) -> Scanned<&'a str> {
    let start = scan.rest;
    loop {
        match scan.take_char()? {
            '\\' => _ = scan.take_char()?,
            c if c == closer => return Ok(&start[..start.len() - scan.rest.len() - 1]),
            _ => {}
        }
    }
}

/// `common.NUMBER`
fn imported(path: &str) -> Scanned<Hir> {
    let name = path.strip_prefix("common.").unwrap_or(path);
    let own = COMMON.iter().find(|&&(known, _)| known == name);
    let (_, pattern) = own.ok_or_else(|| TokenProblem::UnknownPart { name: path.to_owned() })?;
    let expand = |pattern: String, (name, part): &(&str, &str)| {
        pattern.replace(&format!("{{{name}}}"), &format!("({part})"))
    };
    regex::parse(&COMMON.iter().rev().fold((*pattern).to_owned(), expand), "")
}
