//! Yacc and Bison files, as real projects have them.
//!
//! ```text
//! %token NUM "number"
//! %left '+'
//! %%
//! e: e '+' e { $$ = $1 + $3; } | "number" ;
//! ```

mod tokens;

use std::{iter::Peekable, vec};

use rustc_hash::{FxHashMap, FxHashSet};
use tokens::{Kind, Token};

use super::{
    draft::{Alias, Draft, DraftRule, END, Level, Name, associativity},
    problem::{Problem, Read},
};
use crate::source::{Source, Span};

/// `%%` or `%{` settles it. An extension or a `%token` does only if the rules have no arrows.
pub(super) fn recognizes(extension: &str, text: &str) -> bool {
    let has_line = |test: fn(&str) -> bool| text.lines().map(str::trim).any(test);
    if has_line(|line| line.starts_with("%%") || line.starts_with("%{")) {
        return true;
    }
    if has_line(|line| matches!(line.split_whitespace().nth(1), Some("->" | "→" | "::="))) {
        return false;
    }
    let has_arrow = text.contains("->") || text.contains('→');
    matches!(extension, "y" | "yy" | "ypp" | "yacc" | "bison")
        || has_line(|line| line.starts_with("%token")) && !has_arrow
}

pub(super) fn read(source: &Source) -> Read<Draft> {
    let mut reader = Reader {
        source,
        tokens: tokens::tokens(source)?.into_iter().peekable(),
        draft: Draft::default(),
        declared: ["error", "YYEOF"].map(String::from).into_iter().collect(),
        synonyms: Synonyms::default(),
        markers: 0,
    };
    reader.synonyms.add_end_marker(&Name::bare("YYEOF", Span::default()));
    reader.rules_and_declarations()?;

    let Reader { mut draft, declared, synonyms, .. } = reader;
    if let Some(rule) = draft.rules.iter().find(|rule| declared.contains(&rule.lhs.text)) {
        return Err(Problem::TokenWithRule { name: rule.lhs.span });
    }
    draft.suspect_undeclared(declared);
    for name in draft.names_mut() {
        synonyms.resolve(name);
    }
    draft.drop_marks("\"", "\"");
    Ok(draft)
}

struct Reader<'a> {
    source: &'a Source,
    tokens: Peekable<vec::IntoIter<Token<'a>>>,
    draft: Draft,
    /// The names that are tokens.
    declared: FxHashSet<String>,
    synonyms: Synonyms,
    /// How many actions have stood in the middle of a rule.
    markers: usize,
}

impl Reader<'_> {
    fn rules_and_declarations(&mut self) -> Read<()> {
        let mut first_head = None;
        let mut current_head = None;
        while let Some(Token { kind, span }) = self.tokens.next() {
            match kind {
                Kind::Head(head) => {
                    self.alternative(&head)?;
                    first_head.get_or_insert(head.clone());
                    current_head = Some(head);
                }
                Kind::Bar if let Some(head) = &current_head => self.alternative(head)?,
                Kind::Directive(directive) => self.declaration(directive),
                Kind::Semicolon | Kind::Divider => {}
                _ => return Err(Problem::ExpectedRule { found: span }),
            }
        }
        // In `s: a { act(); } b`, the action's own empty rule comes first. `s` is still the start.
        self.draft.start = self.draft.start.take().or(first_head);
        Ok(())
    }

    /// Reads what follows `directive`. One that does not bear on the grammar is skipped.
    fn declaration(&mut self, directive: &str) {
        let declares_tokens = matches!(directive, "%token" | "%term");
        let names = self.arguments(declares_tokens);
        let associativity = associativity(directive);
        if declares_tokens || associativity.is_some() {
            let bare = names.iter().filter(|name| !name.is_quoted);
            self.declared.extend(bare.map(|name| name.text.clone()));
        }
        if let Some(associativity) = associativity {
            self.draft.levels.push(Level { associativity, terminals: names });
        } else if directive == "%start" {
            self.draft.start = names.into_iter().next();
        }
    }

    /// The names after a directive. A token may be followed by its number and its alias.
    fn arguments(&mut self, are_tokens: bool) -> Vec<Name> {
        let mut names = Vec::new();
        while let Some(Token { kind, span }) = self.tokens.next_if(is_argument) {
            let token = if are_tokens { names.last() } else { None };
            match (kind, token) {
                (Kind::Number("0"), Some(token)) => self.synonyms.add_end_marker(token),
                (Kind::Symbol(alias), Some(token)) if self.source.slice(span).ends_with('"') => {
                    let spelling = alias.text[1..alias.text.len() - 1].to_owned();
                    self.draft.aliases.push(Alias { spelling, terminal: token.clone() });
                    self.synonyms.add(&alias, token.clone());
                }
                (Kind::Symbol(name), _) => names.push(name),
                _ => {}
            }
        }
        names
    }

    fn alternative(&mut self, head: &Name) -> Read<()> {
        let mut rule = DraftRule::new(head.clone(), Vec::new());
        let mut last_action = None;
        while let Some(Token { kind, span }) = self.tokens.next_if(is_in_alternative) {
            if matches!(kind, Kind::Symbol(_) | Kind::Action)
                && let Some(action) = last_action.take()
            {
                rule.rhs.push(self.marker(action));
            }
            match kind {
                Kind::Symbol(name) => rule.rhs.push(name),
                Kind::Action => last_action = Some(span),
                Kind::Directive("%prec") => match self.tokens.next() {
                    Some(Token { kind: Kind::Symbol(name), .. }) => rule.precedence = Some(name),
                    _ => return Err(Problem::UnreadableInRule { found: span }),
                },
                Kind::Directive(_) => {
                    self.tokens.next_if(|token| matches!(token.kind, Kind::Number(_)));
                }
                _ => return Err(Problem::UnreadableInRule { found: span }),
            }
        }
        self.draft.rules.push(rule);
        Ok(())
    }

    /// An action in the middle of a rule becomes a *marker nonterminal*, with one empty rule:
    /// `s: a { f(); } b` is `$@1 → ε` and `s → a $@1 b`.
    fn marker(&mut self, action: Span) -> Name {
        self.markers += 1;
        let marker = Name::bare(format!("$@{}", self.markers), action);
        self.draft.rules.push(DraftRule::new(marker.clone(), Vec::new()));
        marker
    }
}

fn is_argument(token: &Token) -> bool {
    matches!(token.kind, Kind::Symbol(_) | Kind::Number(_) | Kind::Action | Kind::Other)
}

fn is_in_alternative(token: &Token) -> bool {
    match token.kind {
        Kind::Directive(directive) => {
            matches!(directive, "%empty" | "%prec" | "%dprec" | "%merge" | "%expect" | "%expect-rr")
        }
        _ => is_argument(token),
    }
}

/// The names that stand for others. After `%token END 0 "end"`, `"end"` is `END`, which is `$`.
#[derive(Default)]
struct Synonyms(FxHashMap<String, Name>);

impl Synonyms {
    fn add(&mut self, synonym: &Name, meant: Name) {
        self.0.insert(Self::key(synonym), meant);
    }

    fn add_end_marker(&mut self, synonym: &Name) {
        self.add(synonym, Name::bare(END.text, synonym.span));
    }

    fn resolve(&self, name: &mut Name) {
        // From an alias to its token, and from that to the end marker.
        for _ in 0..2 {
            if let Some(meant) = self.0.get(&Self::key(name)) {
                *name = Name { span: name.span, ..meant.clone() };
            }
        }
    }

    fn key(name: &Name) -> String {
        if name.is_quoted { format!("'{}'", name.text) } else { name.text.clone() }
    }
}
