//! ANTLR's lexer rules. The literals of the parser rules come first, and then each rule in order.
//!
//! ```text
//! COMMENT : '/*' (COMMENT | .)*? '*/' -> skip ;
//! QUOTE   : '"' -> more, pushMode(STRING) ;
//! fragment LETTER : [\p{L}_] ;
//! ```

use regex_syntax::hir::{ClassUnicode, Dot, Hir, HirKind, Look};
use rustc_hash::FxHashMap;

use super::{
    problem::{LikelyTokenProblem, Read, TokenProblem},
    regex::{self, any_of, as_set, literal},
    scan::{Copies, Scan, Scanned, deeper, repeated},
    set::{LexRule, ModeChange, Terminals, TokenSet, Yield, call, is_lazy},
};
use crate::grammar::{Grammar, draft::TokenRule};

pub(super) fn read(grammar: &Grammar) -> Read<TokenSet> {
    let written = &grammar.written.token_rules;
    let mut modes = vec!["DEFAULT_MODE"];
    for mode in written.iter().filter_map(|rule| rule.mode.as_deref()) {
        if !modes.contains(&mode) {
            modes.push(mode);
        }
    }
    let mut reader = Reader {
        by_name: written.iter().rev().map(|rule| (&*rule.name, rule)).collect(),
        terminals: Terminals::of(grammar),
        set: TokenSet { other_modes: modes.len() - 1, ..TokenSet::default() },
        modes,
        parts: FxHashMap::default(),
        called: Vec::new(),
        copies: Copies::default(),
        ignores_case: false,
        has_code: false,
    };
    for rule in written.iter().filter(|rule| !rule.is_fragment) {
        reader.rule(rule).map_err(|problem| problem.at(rule.span))?;
    }
    let Reader { mut set, parts, called, .. } = reader;
    set.callees = called.iter().map(|name| parts[name].clone().unwrap_or_else(Hir::fail)).collect();

    let literals = set.unmatched(grammar).into_iter().filter(|(_, name)| name.is_quoted);
    let implied = literals.map(|(terminal, name)| {
        let pattern = literal(&grammar.literal_of(name).text, grammar.written.ignores_case);
        LexRule::implied(terminal, name, pattern)
    });
    set.rules.splice(..0, implied.collect::<Vec<_>>());
    Ok(set)
}

struct Reader<'g> {
    by_name: FxHashMap<&'g str, &'g TokenRule>,
    terminals: Terminals<'g>,
    modes: Vec<&'g str>,
    set: TokenSet,
    /// The pattern of each rule that another has used. `None` while it is being read.
    parts: FxHashMap<&'g str, Option<Hir>>,
    /// The rules that were used while they were being read.
    called: Vec<&'g str>,
    copies: Copies,
    /// These two are about the rule that is being read.
    ignores_case: bool,
    has_code: bool,
}

impl<'g> Reader<'g> {
    /// Each alternative becomes a rule, since each may have commands of its own.
    fn rule(&mut self, written: &'g TokenRule) -> Scanned<()> {
        let mut scan = Scan { rest: &written.pattern };
        let mode = written.mode.as_deref().map_or(Ok(0), |name| self.mode(name))?;
        self.ignores_case = written.ignores_case;
        self.has_code = false;
        loop {
            let start = scan.rest;
            let pattern = self.sequence(&mut scan, 0)?;
            let gives = self.terminals.yield_of(&written.name);
            let mut rule = LexRule::new(&written.name, written.span, Hir::fail(), gives);
            rule.modes = vec![mode];
            // ANTLR 3 has no commands, and hides a token by an action.
            let code = start[..start.len() - scan.rest.len()].rsplit_once('{').unzip().1;
            if code.is_some_and(|code| code.contains("skip()") || code.contains("HIDDEN")) {
                rule.gives = Yield::Skip;
                self.has_code = false;
            }
            for (command, argument) in commands(&mut scan)? {
                self.command(&mut rule, command, argument)?;
            }
            self.set.rules.extend(
                ways(&pattern).into_iter().map(|pattern| LexRule { pattern, ..rule.clone() }),
            );
            if !scan.accept("|") {
                break;
            }
        }
        if self.has_code {
            let name = written.name.clone();
            self.set.doubt(LikelyTokenProblem::CodeNotRun { name }, written.span);
        }
        if scan.rest.is_empty() { Ok(()) } else { Err(scan.malformed()) }
    }

    fn command(&self, rule: &mut LexRule, command: &str, argument: &str) -> Scanned<()> {
        // ANTLR lets a command start with a capital.
        match &*command.to_lowercase() {
            "skip" => rule.gives = Yield::Skip,
            "more" => rule.gives = Yield::More,
            "channel" if matches!(argument, "DEFAULT_TOKEN_CHANNEL" | "0") => {}
            "channel" => rule.gives = Yield::Skip,
            "type" if rule.gives == Yield::Skip => {}
            "type" if argument == "EOF" => rule.gives = Yield::End,
            "type" => rule.gives = self.terminals.yield_of(argument),
            "mode" => rule.mode_changes.push(ModeChange::Set(self.mode(argument)?)),
            "pushmode" => rule.mode_changes.push(ModeChange::Push(self.mode(argument)?)),
            "popmode" => rule.mode_changes.push(ModeChange::Pop),
            _ => return Err(TokenProblem::MalformedPattern { rest: command.to_owned() }),
        }
        Ok(())
    }

    fn mode(&self, name: &str) -> Scanned<usize> {
        let numbered = name.parse().ok().filter(|&number| number < self.modes.len());
        let found = self.modes.iter().position(|&mode| mode == name).or(numbered);
        found.ok_or_else(|| TokenProblem::UnknownMode { name: name.to_owned() })
    }

    /// The commands of a rule count for nothing where another rule uses it.
    fn choice(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        let mut alternatives = Vec::new();
        loop {
            alternatives.push(self.sequence(scan, deeper(depth)?)?);
            commands(scan)?;
            if !scan.accept("|") {
                return Ok(Hir::alternation(alternatives));
            }
        }
    }

    fn sequence(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        let mut parts = Vec::new();
        loop {
            scan.skip_blanks();
            match scan.peek() {
                None | Some('|' | ')' | '-') => return Ok(Hir::concat(parts)),
                Some('{') => {
                    skip_code(scan)?;
                    self.has_code = true;
                    scan.accept("?");
                    scan.accept("=>");
                }
                Some('<') => _ = scan.take_through(">")?,
                Some('!' | '^') => _ = scan.take_char(),
                Some(_) => {
                    let atom = self.atom(scan, depth)?;
                    scan.skip_blanks();
                    parts.push(match scan.sign() {
                        Some(counts) => repeated(atom, counts, !scan.accept("?")),
                        None => atom,
                    });
                }
            }
        }
    }

    fn atom(&mut self, scan: &mut Scan<'g>, depth: usize) -> Scanned<Hir> {
        if scan.accept("(") {
            let stops_early = skip_group_options(scan)?;
            let group = self.choice(scan, depth)?;
            scan.expect(")")?;
            Ok(match stops_early.then(|| scan.sign()).flatten() {
                Some(counts) => repeated(group, counts, false),
                None => group,
            })
        } else if scan.eat("~") {
            let malformed = scan.malformed();
            let mut set = as_set(&self.atom(scan, deeper(depth)?)?).ok_or(malformed)?;
            set.negate();
            Ok(any_of(set))
        } else if scan.eat(".") {
            Ok(Hir::dot(Dot::AnyChar))
        } else if scan.eat("[") {
            self.set_of_characters(scan).map(any_of)
        } else if scan.rest.starts_with('\'') {
            self.literal_or_range(scan)
        } else {
            let name = scan.word();
            if name.is_empty() {
                Err(scan.malformed())
            } else if scan.accept("=") || scan.eat("+=") {
                // That was a label.
                self.atom(scan, deeper(depth)?)
            } else {
                self.part(name, depth)
            }
        }
    }

    /// The pattern of another rule, or a call of it if it is being read.
    fn part(&mut self, name: &'g str, depth: usize) -> Scanned<Hir> {
        if name == "EOF" {
            return Ok(Hir::look(Look::End));
        }
        if !self.parts.contains_key(name) {
            let unknown = || TokenProblem::UnknownPart { name: name.to_owned() };
            let written = *self.by_name.get(name).ok_or_else(unknown)?;
            self.parts.insert(name, None);
            let outer = std::mem::replace(&mut self.ignores_case, written.ignores_case);
            let pattern = self.choice(&mut Scan { rest: &written.pattern }, depth)?;
            self.ignores_case = outer;
            self.parts.insert(name, Some(pattern));
        }
        if let Some(pattern) = &self.parts[name] {
            return self.copies.of(pattern, depth);
        }
        if !self.called.contains(&name) {
            self.called.push(name);
        }
        Ok(call(self.called.iter().take_while(|&&other| other != name).count()))
    }

    fn literal_or_range(&self, scan: &mut Scan) -> Scanned<Hir> {
        let first = code_points(scan)?;
        if !scan.accept("..") {
            // A lone half of a surrogate pair is in no text.
            return Ok(text_of(&first).map_or_else(Hir::fail, |it| literal(&it, self.ignores_case)));
        }
        scan.skip_blanks();
        match (&first[..], &code_points(scan)?[..]) {
            (&[first], &[last]) => Ok(any_of(regex::set(range(first, last), self.ignores_case))),
            _ => Err(scan.malformed()),
        }
    }

    /// What follows a `[`.
    fn set_of_characters(&self, scan: &mut Scan) -> Scanned<ClassUnicode> {
        let mut ranges = Vec::new();
        let mut properties = ClassUnicode::empty();
        while !scan.eat("]") {
            if scan.rest.starts_with("\\p{") || scan.rest.starts_with("\\P{") {
                properties.union(&property(scan.take_through("}")?)?);
                continue;
            }
            let first = code_point(scan)?;
            let is_range = !scan.rest.starts_with("-]") && scan.eat("-");
            ranges.extend(range(first, if is_range { code_point(scan)? } else { first }));
        }
        let mut set = regex::set(ranges, self.ignores_case);
        set.union(&properties);
        Ok(set)
    }
}

/// Splits a pattern at each choice that has a loop such as `.*?` in it. Such a loop stops as soon as its
/// own alternative has matched, and not when another has: `'""' | '"""' .*? '"""'`.
fn ways(pattern: &Hir) -> Vec<Hir> {
    const MOST_WAYS: usize = 32;
    let split = match pattern.kind() {
        _ if !is_lazy(pattern) => Vec::new(),
        HirKind::Alternation(alternatives) => alternatives.iter().flat_map(ways).collect(),
        HirKind::Concat(parts) => parts.iter().fold(vec![Hir::empty()], |starts, part| {
            let ends = if starts.len() > MOST_WAYS { vec![part.clone()] } else { ways(part) };
            let joined = |start: &Hir| {
                Vec::from_iter(ends.iter().map(|end| Hir::concat(vec![start.clone(), end.clone()])))
            };
            starts.iter().flat_map(joined).collect()
        }),
        _ => Vec::new(),
    };
    if (2..=MOST_WAYS).contains(&split.len()) { split } else { vec![pattern.clone()] }
}

/// `-> skip, pushMode(STRING)`, as each name and its argument.
fn commands<'a>(scan: &mut Scan<'a>) -> Scanned<Vec<(&'a str, &'a str)>> {
    let mut commands = Vec::new();
    while scan.accept(if commands.is_empty() { "->" } else { "," }) {
        scan.skip_blanks();
        let name = scan.word();
        let argument = if scan.accept("(") { scan.take_through(")")? } else { "" };
        commands.push((name, argument.trim()));
    }
    Ok(commands)
}

/// Steps over ANTLR 3's `options { greedy = false; } :`, and says whether it was that.
fn skip_group_options(scan: &mut Scan) -> Scanned<bool> {
    if !scan.accept("options") {
        return Ok(false);
    }
    Ok(scan.take_through(":")?.contains("false"))
}

fn skip_code(scan: &mut Scan) -> Scanned<()> {
    let mut depth = 0;
    loop {
        match scan.take_char()? {
            '{' => depth += 1,
            '}' if depth == 1 => return Ok(()),
            '}' => depth -= 1,
            '\'' | '"' => _ = scan.eat("{") || scan.eat("}"),
            _ => {}
        }
    }
}

/// The content of the literal that is next.
fn code_points(scan: &mut Scan) -> Scanned<Vec<u32>> {
    scan.expect("'")?;
    let mut content = Vec::new();
    while !scan.eat("'") {
        content.push(code_point(scan)?);
    }
    Ok(content)
}

fn code_point(scan: &mut Scan) -> Scanned<u32> {
    if !scan.eat("\\") {
        return scan.take_char().map(u32::from);
    }
    let malformed = scan.clone();
    Ok(match scan.take_char()? {
        'u' => {
            let digits = match scan.eat("{") {
                true => scan.take_through("}")?,
                false => scan.take(scan.rest.floor_char_boundary(4)),
            };
            u32::from_str_radix(digits, 16).map_err(|_| malformed.malformed())?
        }
        'n' => 0x0a,
        'r' => 0x0d,
        't' => 0x09,
        'b' => 0x08,
        'f' => 0x0c,
        other => other.into(),
    })
}

/// Java's habit is to write a large code point as a pair of surrogates.
fn text_of(code_points: &[u32]) -> Option<String> {
    let units = |&point: &u32| match char::from_u32(point) {
        Some(c) => c.encode_utf16(&mut [0; 2]).to_vec(),
        None => vec![point as u16],
    };
    String::from_utf16(&code_points.iter().flat_map(units).collect::<Vec<_>>()).ok()
}

/// The characters between two code points. Surrogates are none.
fn range(first: u32, last: u32) -> Option<(char, char)> {
    let first = char::from_u32(first).unwrap_or('\u{e000}');
    let last = char::from_u32(last.min(char::MAX.into())).unwrap_or('\u{d7ff}');
    (first <= last).then_some((first, last))
}

/// `\p{Letter`, with no closing brace.
fn property(written: &str) -> Scanned<ClassUnicode> {
    let (escape, name) = written.split_at("\\p{".len());
    let members = match name {
        "Alnum" => r"\p{Alphabetic}\p{Nd}".into(),
        "Digit" => r"\p{Nd}".into(),
        "XDigit" => r"\p{Hex_Digit}".into(),
        "Blank" => r"\t\p{Zs}".into(),
        // Surrogates are in no text.
        "Cs" | "Surrogate" => return Ok(ClassUnicode::empty()),
        name => format!(r"\p{{{name}}}"),
    };
    let unknown = || TokenProblem::UnknownProperty { rest: format!("{written}}}") };
    let negation = if escape.contains('P') { "^" } else { "" };
    let parsed = regex::parse(&format!("[{negation}{members}]"), "").map_err(|_| unknown())?;
    as_set(&parsed).ok_or_else(unknown)
}
