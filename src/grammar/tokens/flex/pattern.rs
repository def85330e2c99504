//! Flex's patterns, such as `{D}+"."[^\n]{1,3}`. They match bytes, as flex does.

use regex_syntax::hir::{Class, ClassBytes, ClassBytesRange, Dot, Hir, Look};
use rustc_hash::FxHashMap;

use crate::grammar::{
    notation::escape,
    tokens::{
        problem::TokenProblem,
        regex::{self, any_of, as_set, literal},
        scan::{Copies, Scan, Scanned, deeper, repeated},
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::grammar::tokens) enum Dialect {
    Flex,
    /// Spaces do not count, `\s` is one, and `\65` is decimal.
    Gals,
}

#[derive(Clone, Copy)]
struct Flags {
    ignores_case: bool,
    dot_matches_line_end: bool,
    ignores_spaces: bool,
}

/// A character, or a byte that an escape names.
#[derive(Clone, Copy)]
enum Unit {
    Character(char),
    Byte(u8),
}

/// Reads the patterns of one file, which share its definitions.
pub(in crate::grammar::tokens) struct Patterns<'a> {
    dialect: Dialect,
    flags: Flags,
    definitions: FxHashMap<&'a str, &'a str>,
    /// The definitions that are being read.
    open: Vec<&'a str>,
    copies: Copies,
}

impl<'a> Patterns<'a> {
    pub fn new(dialect: Dialect, ignores_case: bool) -> Self {
        let ignores_spaces = dialect == Dialect::Gals;
        Self {
            dialect,
            flags: Flags { ignores_case, dot_matches_line_end: false, ignores_spaces },
            definitions: FxHashMap::default(),
            open: Vec::new(),
            copies: Copies::default(),
        }
    }

    pub fn ignore_case(&mut self) {
        self.flags.ignores_case = true;
    }

    pub fn define(&mut self, name: &'a str, pattern: &'a str) {
        self.definitions.insert(name, pattern);
    }

    /// A pattern that is all of `text`.
    pub fn whole(&mut self, text: &'a str) -> Scanned<Hir> {
        let mut scan = Scan { rest: text };
        let pattern = self.pattern(&mut scan)?;
        if scan.rest.is_empty() { Ok(pattern) } else { Err(scan.malformed()) }
    }

    /// Reads up to a space, a `/`, or a `$` that ends the pattern.
    pub fn pattern(&mut self, scan: &mut Scan<'a>) -> Scanned<Hir> {
        self.choice(scan, self.flags, 0)
    }

    fn choice(&mut self, scan: &mut Scan<'a>, flags: Flags, depth: usize) -> Scanned<Hir> {
        let depth = deeper(depth)?;
        let mut alternatives = Vec::new();
        let mut parts = Vec::<Hir>::new();
        // Each sign nests what it repeats once more.
        let mut signs = 0;
        loop {
            if flags.ignores_spaces {
                scan.rest = scan.rest.trim_start();
            }
            if self.is_at_end(scan, depth) {
                alternatives.push(Hir::concat(parts));
                return Ok(Hir::alternation(alternatives));
            } else if scan.eat("|") {
                alternatives.push(Hir::concat(std::mem::take(&mut parts)));
            } else if let Some(counts) = counts(scan)? {
                signs = deeper(signs)?;
                let last = parts.pop().ok_or_else(|| scan.malformed())?;
                parts.push(repeated(last, counts, true));
            } else {
                signs = depth;
                parts.push(self.atom(scan, flags, depth)?);
            }
        }
    }

    fn is_at_end(&self, scan: &Scan, depth: usize) -> bool {
        let is_outermost = depth == 1 && self.dialect == Dialect::Flex;
        let ends = |text: &str| text.chars().next().is_none_or(char::is_whitespace);
        ends(scan.rest)
            || scan.rest.starts_with(')')
            || is_outermost
                && (scan.rest.starts_with('/') || scan.rest.strip_prefix('$').is_some_and(ends))
    }

    fn atom(&mut self, scan: &mut Scan<'a>, mut flags: Flags, depth: usize) -> Scanned<Hir> {
        if scan.eat("(?#") {
            scan.take_through(")").map(|_| Hir::empty())
        } else if scan.eat("(") {
            if scan.eat("?") {
                flags = with_options(flags, scan.take_through(":")?);
            }
            let group = self.choice(scan, flags, depth)?;
            scan.expect(")").map(|()| group)
        } else if scan.eat("{") {
            self.named(scan.take_through("}")?.trim(), flags, depth)
        } else if scan.eat("[") {
            self.classes(scan, flags)
        } else if scan.eat(".") {
            Ok(Hir::dot(if flags.dot_matches_line_end {
                Dot::AnyByte
            } else {
                Dot::AnyByteExceptLF
            }))
        } else if scan.eat("\"") {
            let mut units = Vec::new();
            while !scan.eat("\"") {
                let is_plain = self.dialect == Dialect::Gals && !scan.rest.starts_with("\\\"");
                let unit =
                    if is_plain { Unit::Character(scan.take_char()?) } else { self.unit(scan)? };
                units.push(pattern_of(unit, flags));
            }
            Ok(Hir::concat(units))
        } else {
            self.unit(scan).map(|unit| pattern_of(unit, flags))
        }
    }

    fn named(&mut self, name: &'a str, flags: Flags, depth: usize) -> Scanned<Hir> {
        let unknown = || TokenProblem::UnknownPart { name: name.to_owned() };
        let text = *self.definitions.get(name).ok_or_else(unknown)?;
        if self.open.contains(&name) {
            return Err(TokenProblem::RecursivePattern { name: name.to_owned() });
        }
        self.open.push(name);
        let mut scan = Scan { rest: text };
        let anchor = if scan.eat("^") { Hir::look(Look::StartLF) } else { Hir::empty() };
        let pattern = Hir::concat(vec![anchor, self.choice(&mut scan, flags, depth)?]);
        self.open.pop();
        self.copies.of(&pattern, depth)
    }

    fn unit(&self, scan: &mut Scan) -> Scanned<Unit> {
        if scan.peek() == Some('\n') {
            return Err(scan.malformed());
        }
        if !scan.eat("\\") {
            return scan.take_char().map(Unit::Character);
        }
        let is_gals = self.dialect == Dialect::Gals;
        if is_gals && scan.eat("s") {
            return Ok(Unit::Character(' '));
        }
        if is_gals && let Ok(code) = scan.take_while(|c| c.is_ascii_digit()).parse::<u8>() {
            return Ok(Unit::Character(code.into()));
        }
        match escape(scan.rest).filter(|_| !scan.rest.starts_with('u')) {
            Some((c, length)) => {
                scan.take(length);
                Ok(Unit::Byte(c as u8))
            }
            None => scan.take_char().map(Unit::Character),
        }
    }

    /// What follows a `[`, with any `{-}[...]` or `{+}[...]`.
    fn classes(&self, scan: &mut Scan, flags: Flags) -> Scanned<Hir> {
        let mut class = self.class(scan, flags)?;
        while let Some(operator) = ["{-}[", "{+}["].into_iter().find(|it| scan.eat(it)) {
            let (Class::Bytes(own), Class::Bytes(other)) = (&mut class, self.class(scan, flags)?)
            else {
                return Err(scan.malformed());
            };
            if operator == "{-}[" { own.difference(&other) } else { own.union(&other) }
        }
        Ok(Hir::class(class))
    }

    /// A class with an accented letter in it holds characters, as its author meant.
    fn class(&self, scan: &mut Scan, flags: Flags) -> Scanned<Class> {
        let is_negated = scan.eat("^");
        let mut ranges = Vec::new();
        let mut has_letters = false;
        let mut member = |scan: &mut Scan| {
            self.unit(scan).map(|unit| match unit {
                Unit::Byte(byte) => char::from(byte),
                Unit::Character(c) => {
                    has_letters |= !c.is_ascii();
                    c
                }
            })
        };
        loop {
            let is_only_space = ranges.is_empty() && scan.rest.starts_with(" ]");
            if self.dialect == Dialect::Gals && !is_only_space {
                scan.rest = scan.rest.trim_start();
            }
            if !ranges.is_empty() && scan.eat("]") {
                break;
            }
            if let Some(named) = named_class(scan) {
                ranges.extend(
                    as_set(&named)
                        .iter()
                        .flat_map(|set| set.iter())
                        .map(|it| (it.start(), it.end())),
                );
                continue;
            }
            let first = member(scan)?;
            let is_range = !scan.rest.starts_with("-]") && scan.eat("-");
            let last = if is_range { member(scan)? } else { first };
            ranges.push((first, last));
        }
        let mut class = if has_letters {
            Class::Unicode(regex::set(ranges, false))
        } else {
            let bytes = |(first, last): (char, char)| ClassBytesRange::new(first as u8, last as u8);
            Class::Bytes(ClassBytes::new(ranges.into_iter().map(bytes)))
        };
        if flags.ignores_case {
            class.case_fold_simple();
        }
        if is_negated {
            class.negate();
        }
        Ok(class)
    }
}

fn pattern_of(unit: Unit, flags: Flags) -> Hir {
    match unit {
        Unit::Byte(byte) => Hir::literal([byte]),
        Unit::Character(c) if flags.ignores_case => any_of(regex::set([(c, c)], true)),
        Unit::Character(c) => literal(c.encode_utf8(&mut [0; 4]), false),
    }
}

/// Takes the `[:alpha:]` that is next, if one is.
fn named_class(scan: &mut Scan) -> Option<Hir> {
    let mut ahead = scan.clone();
    let name = ahead.eat("[:").then(|| ahead.word()).filter(|_| ahead.eat(":]"))?;
    *scan = ahead;
    regex::parse(&format!("[[:{name}:]]"), "").ok()
}

/// Takes the sign or the `{2,5}` that is next, if one is.
fn counts(scan: &mut Scan) -> Scanned<Option<(u32, Option<u32>)>> {
    if !scan.rest.strip_prefix('{').is_some_and(|it| it.starts_with(|c: char| c.is_ascii_digit())) {
        return Ok(scan.sign());
    }
    let malformed = scan.clone();
    let inside = &scan.take_through("}")?[1..];
    let (least, most) = inside.split_once(',').unwrap_or((inside, inside));
    let number = |digits: &str| digits.trim().parse::<u32>().map_err(|_| malformed.malformed());
    let least = number(least)?;
    let most = if most.is_empty() { None } else { Some(number(most)?.max(least)) };
    Ok(Some((least, most)))
}

/// The `i-s` of `(?i-s:...)`.
fn with_options(mut flags: Flags, options: &str) -> Flags {
    let (on, off) = options.split_once('-').unwrap_or((options, ""));
    for (letter, flag) in [
        ('i', &mut flags.ignores_case),
        ('s', &mut flags.dot_matches_line_end),
        ('x', &mut flags.ignores_spaces),
    ] {
        *flag = on.contains(letter) || *flag && !off.contains(letter);
    }
    flags
}
