//! The three sections of a flex file.
//!
//! ```text
//! %x COMMENT
//! D [0-9]
//! %%
//! {D}+          { return NUM; }
//! "/*"          BEGIN(COMMENT);
//! <COMMENT>"*/" BEGIN(INITIAL);
//! %%
//! ```

use regex_syntax::hir::{Hir, Look};

use super::{
    action::{Action, Follower},
    code::{self, Routines},
    conditions::Conditions,
    idioms::{Depths, join_pieces},
    pattern::{Dialect, Patterns},
};
use crate::{
    grammar::{
        Grammar,
        tokens::{
            problem::{LikelyTokenProblem, Read, TokenProblem},
            regex::{self, literal},
            scan::{Scan, Scanned},
            set::{Extent, LexRule, Terminals, TokenSet, Yield},
        },
    },
    source::{Source, Span},
};

/// An action that reads on by itself after one of these openers is taken to skip a comment.
const COMMENTS: [(&str, &str); 7] =
    [("/*", "*/"), ("(*", "*)"), ("{", "}"), ("//", "\n"), ("--", "\n"), ("#", "\n"), (";", "\n")];

pub(in crate::grammar::tokens) fn read(source: &Source, grammar: &Grammar) -> Read<TokenSet> {
    let mut reader = Reader {
        source,
        scan: Scan { rest: source.text() },
        patterns: Patterns::new(Dialect::Flex, false),
        follower: Follower {
            grammar,
            terminals: Terminals::of(grammar),
            routines: Routines::default(),
            conditions: Conditions::default(),
        },
        set: TokenSet { passes_over_unmatched: true, ..TokenSet::default() },
    };
    reader.definitions();
    let rules = reader.rules()?;
    if rules.is_empty() {
        return Err(TokenProblem::NoLexRules.at(source.line_span(0)));
    }
    reader.follower.routines.add(reader.scan.rest);
    // The action `|` is that of the next rule.
    let mut depths = Depths::default();
    let mut followed = Vec::new();
    for sharing in rules.chunk_by(|rule, _| rule.code == "|") {
        let code = sharing[sharing.len() - 1].code;
        let mut action = reader.follower.follow(code);
        depths.take_closer(code, &mut action);
        followed.extend(sharing.iter().map(|rule| (rule, code, action.clone())));
    }
    for (rule, code, mut action) in followed {
        depths.take_opener(code, rule.modes.as_deref(), &mut action);
        reader.add(rule, action);
    }
    let modes = reader.follower.conditions.count();
    (1..modes).for_each(|mode| join_pieces(&mut reader.set.rules, mode));
    Ok(TokenSet { other_modes: modes - 1, ..reader.set })
}

struct Reader<'a> {
    source: &'a Source,
    scan: Scan<'a>,
    patterns: Patterns<'a>,
    follower: Follower<'a>,
    set: TokenSet,
}

struct WrittenRule<'a> {
    /// Of its pattern.
    span: Span,
    /// `None` if it names none.
    modes: Option<Vec<usize>>,
    /// `None` for `<<EOF>>`.
    pattern: Option<(Hir, Extent)>,
    code: &'a str,
}

impl<'a> Reader<'a> {
    fn offset(&self) -> u32 {
        self.source.len() - self.scan.rest.len() as u32
    }

    fn take_line(&mut self) -> &'a str {
        let line = self.scan.take_while(|c| c != '\n');
        self.scan.eat("\n");
        line
    }

    /// Takes all up to `closer`, or else to the end.
    fn take_block(&mut self, closer: &str) -> &'a str {
        self.scan.take_through(closer).unwrap_or_else(|_| self.scan.take_while(|_| true))
    }

    /// Reads through the first `%%`.
    fn definitions(&mut self) {
        while !self.scan.rest.is_empty() && !self.scan.eat("%%") {
            let block = [("%{", "%}"), ("%top{", "\n}"), ("/*", "*/")];
            if let Some((opener, closer)) = block.into_iter().find(|(it, _)| self.scan.eat(it)) {
                let code = self.take_block(closer);
                if opener != "/*" {
                    self.follower.routines.add(code);
                }
                continue;
            }
            let line = self.take_line();
            if let Some(options) = line.strip_prefix("%option") {
                self.options(options);
            } else if !self.follower.conditions.declare(line)
                && let Some((name, pattern)) = line.split_once([' ', '\t'])
            {
                self.patterns.define(name, pattern.trim_start());
            }
        }
        self.take_line();
    }

    fn options(&mut self, line: &str) {
        for option in line.split_whitespace() {
            match option {
                "case-insensitive" | "caseless" => self.patterns.ignore_case(),
                "nodefault" => self.set.passes_over_unmatched = false,
                _ => {}
            }
        }
    }

    /// Reads through the second `%%`.
    fn rules(&mut self) -> Read<Vec<WrittenRule<'a>>> {
        let mut rules = Vec::new();
        // The modes of each `<A>{` that is open. In one, a rule may be indented.
        let mut scopes = Vec::<Vec<usize>>::new();
        loop {
            let is_indented = !self.scan.take_while(|c| c == ' ' || c == '\t').is_empty();
            if self.scan.rest.is_empty() || !is_indented && self.scan.eat("%%") {
                return Ok(rules);
            } else if self.scan.eat("%{") {
                let code = self.take_block("%}");
                self.follower.routines.add(code);
            } else if self.scan.eat("/*") {
                self.take_block("*/");
            } else if !scopes.is_empty() && self.scan.eat("}") {
                scopes.pop();
            } else if is_indented && scopes.is_empty()
                || self.scan.rest.starts_with("\n")
                || self.scan.rest.starts_with("// ")
            {
                self.take_line();
            } else {
                let start = self.offset();
                let rule = self.rule(&mut scopes);
                rules.extend(rule.map_err(|problem| problem.at(self.source.line_span(start)))?);
            }
        }
    }

    /// `None` if it only opens a scope.
    fn rule(&mut self, scopes: &mut Vec<Vec<usize>>) -> Scanned<Option<WrittenRule<'a>>> {
        let start = self.offset();
        let own = self.follower.conditions.prefix(&mut self.scan)?;
        let mut ahead = self.scan.clone();
        let opens_scope = ahead.accept("{") && ahead.rest.starts_with(char::is_whitespace);
        let modes =
            [scopes.last().cloned(), own.clone()].into_iter().flatten().reduce(|mut all, more| {
                all.extend(more);
                all.sort_unstable();
                all.dedup();
                all
            });
        if own.is_some() && opens_scope {
            self.scan = ahead;
            scopes.extend(modes);
            return Ok(None);
        }
        let pattern = if self.scan.eat("<<EOF>>") { None } else { Some(self.pattern()?) };
        let span = Span::new(start, self.offset());
        Ok(Some(WrittenRule { span, modes, pattern, code: self.code()? }))
    }

    fn pattern(&mut self) -> Scanned<(Hir, Extent)> {
        let anchor = if self.scan.eat("^") { Hir::look(Look::StartLF) } else { Hir::empty() };
        let head = Hir::concat(vec![anchor, self.patterns.pattern(&mut self.scan)?]);
        let mut tail = Vec::new();
        if self.scan.eat("/") {
            tail.push(self.patterns.pattern(&mut self.scan)?);
        }
        if self.scan.eat("$") {
            tail.push(literal("\n", false));
        }
        if self.scan.peek().is_some_and(|c| !c.is_whitespace()) {
            return Err(self.scan.malformed());
        }
        if tail.is_empty() {
            return Ok((head, Extent::Whole));
        }
        let tail = Hir::concat(tail);
        let extent = Extent::Head(head.clone(), tail.properties().minimum_len().unwrap_or(0));
        Ok((Hir::concat(vec![head, tail]), extent))
    }

    /// An action ends with the first line on which its braces balance.
    fn code(&mut self) -> Scanned<&'a str> {
        self.scan.take_while(|c| c == ' ' || c == '\t');
        if self.scan.eat("%{") {
            return self.scan.take_through("%}").map_err(|_| TokenProblem::UnclosedAction);
        }
        let start = self.scan.rest;
        let mut depth = 0;
        loop {
            let mut ahead = self.scan.clone();
            let word = code::word(&mut ahead);
            let gap = &self.scan.rest[..self.scan.rest.len() - ahead.rest.len() - word.len()];
            if depth <= 0 && (word.is_empty() || gap.contains('\n')) {
                let code = &start[..start.len() - self.scan.rest.len()];
                self.skip_trailing_comments();
                return Ok(code);
            } else if word.is_empty() {
                return Err(TokenProblem::UnclosedAction);
            }
            depth += i32::from(word == "{") - i32::from(word == "}");
            self.scan = ahead;
        }
    }

    fn skip_trailing_comments(&mut self) {
        self.scan.take_while(|c| c == ' ' || c == '\t');
        if self.scan.eat("/*") {
            self.take_block("*/");
        }
        self.take_line();
    }

    fn add(&mut self, written: &WrittenRule, action: Action) {
        let conditions = &self.follower.conditions;
        let Some((pattern, extent)) = written.pattern.clone() else {
            let modes = written.modes.clone().unwrap_or_else(|| (0..conditions.count()).collect());
            // One that names its modes comes before one that names none.
            let place = if written.modes.is_some() { 0 } else { self.set.at_end.len() };
            self.set.at_end.splice(place..place, modes.into_iter().map(|it| (it, action.gives)));
            return;
        };
        let name = action.name.unwrap_or_else(|| self.source.quote(written.span));
        let mut rule = LexRule {
            modes: written.modes.clone().unwrap_or_else(|| conditions.inclusive()),
            extent: if matches!(action.extent, Extent::Whole) { extent } else { action.extent },
            mode_changes: action.mode_changes,
            ..LexRule::new(&name, written.span, pattern, action.gives)
        };
        let comment = COMMENTS.iter().find(|(opener, _)| rule.pattern == literal(opener, false));
        let reads_on = || action.reads_on || self.follower.only_calls_unknown(written.code);
        if let Some(&(_, closer)) = comment.filter(|_| reads_on()) {
            let rest = match closer {
                "\n" => r"[^\n]*".to_owned(),
                _ => format!("(?s:.)*?{}", regex_syntax::escape(closer)),
            };
            rule.pattern = Hir::concat(vec![rule.pattern, regex::known(&rest)]);
            self.set.doubt(LikelyTokenProblem::TakenAsComment { closer }, written.span);
        } else if action.reads_on || !action.is_followed {
            let assumed = match action.gives {
                Yield::Terminal(terminal) => Some(self.follower.grammar.name(terminal).to_owned()),
                _ => None,
            };
            self.set.doubt(LikelyTokenProblem::ActionNotFollowed { assumed }, written.span);
        }
        self.set.rules.push(rule);
    }
}
