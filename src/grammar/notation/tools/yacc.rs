//! Yacc and Bison files, as real projects have them. Menhir and grmtools declare things the same way.
//!
//! ```text
//! %token NUM "number"
//! %left '+'
//! %%
//! e: e '+' e { $$ = $1 + $3; } | "number" ;
//! ```

use rustc_hash::FxHashSet;

use super::{
    marks::{Actions, GRMTOOLS, Marks, YACC},
    rules::Rules,
};
use crate::{
    diagnostic::closest,
    grammar::{
        ebnf::{END, Name},
        notation::{
            cursor::{C, Cursor, Host},
            draft::{Alias, Draft, Level, associativity},
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::{Source, Span},
};

/// The directives of Bison, byacc, BYACC/J, Menhir and grmtools. Any other may be a misspelling.
const DIRECTIVES: &str = "token term left right nonassoc binary precedence start type nterm union \
    code define defines header output file-prefix name-prefix skeleton language require debug \
    verbose yacc locations pure-parser glr-parser nondeterministic-parser error-verbose \
    token-table no-lines fixed-output-files expect expect-rr destructor printer initial-action \
    param parse-param lex-param default-prec no-default-prec ident semantic-type class package \
    import implements extends throws option parameter attribute on-error-reduce grmtools \
    actiontype epp avoid-insert implicit-tokens expect-unused parse-generics";

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let is_typed_head = |line: &str| {
        let mut words = line.split_whitespace();
        !line.starts_with(char::is_whitespace) && words.nth(1) == Some("->") && line.contains(':')
    };
    let text = source.text();
    let is_grmtools = ["%grmtools", "%actiontype"].iter().any(|directive| text.contains(directive))
        || !text.contains("#include") && text.lines().any(is_typed_head);
    if is_grmtools {
        return read_as(source, &GRMTOOLS);
    }
    let mut draft = read_as(source, &YACC)?;
    draft.drop_marks("\"", "\"", true);
    Ok(draft)
}

pub(super) fn read_as(source: &Source, marks: &'static Marks) -> Read<Draft> {
    let mut reader = Reader {
        rules: Rules::new(source, marks),
        code: if let Actions::Braced(code) = marks.actions { code } else { &C },
        tokens: ["error", "YYEOF"].map(String::from).into_iter().collect(),
        synonyms: Vec::new(),
        end_markers: vec![Name::bare("YYEOF", Span::default())],
    };
    reader.rules_and_declarations()?;

    let Reader { rules: Rules { mut draft, .. }, tokens, synonyms, end_markers, .. } = reader;
    if let Some(name) = draft.defined().iter().find(|name| tokens.contains(&name.text)) {
        return Err(Problem::TokenWithRule.at(name.span));
    }
    draft.suspect_undeclared(|name| tokens.contains(name));
    // After `%token END 0 "end"`, `"end"` is `END`, which is `$`.
    draft.resolve(&synonyms);
    draft.end_names = end_markers.iter().map(|name| name.text.clone()).collect();
    let to_end = |name: Name| (name, Name::bare(END.text, Span::default()));
    draft.resolve(&end_markers.into_iter().map(to_end).collect::<Vec<_>>());
    Ok(draft)
}

struct Reader<'a> {
    rules: Rules<'a>,
    /// The language of the actions.
    code: &'static Host,
    /// The names that are declared as tokens.
    tokens: FxHashSet<String>,
    /// Each alias, and its token.
    synonyms: Vec<(Name, Name)>,
    end_markers: Vec<Name>,
}

impl Reader<'_> {
    /// Reads up to the `%%` that ends the rules.
    fn rules_and_declarations(&mut self) -> Read<()> {
        let mut rules_have_begun = false;
        while !self.rules.cursor.is_at_end()? {
            let is_rule = self.rules.sees_head()?;
            let cursor = &mut self.rules.cursor;
            if cursor.eat("%%") {
                if std::mem::replace(&mut rules_have_begun, true) {
                    break;
                }
            } else if cursor.rest.starts_with("%{") {
                skip_prologue(cursor, self.code)?;
            } else if !is_rule && cursor.rest.starts_with('%') {
                self.declaration()?;
            } else if !cursor.eat(";") {
                self.rules.rule()?;
                rules_have_begun = true;
            }
        }
        Ok(())
    }

    /// Reads a directive and what follows it.
    fn declaration(&mut self) -> Read<()> {
        let cursor = &mut self.rules.cursor;
        let start = cursor.offset();
        cursor.eat("%");
        let word = cursor.take_while(|c| c.is_alphanumeric() || "_-".contains(c)).replace('_', "-");
        let span = cursor.since(start);
        let associativity = associativity(&word);
        let declares_tokens = matches!(&*word, "token" | "term");
        // Rust's types have colons, which would pass for those of rules.
        if matches!(&*word, "parse-param" | "actiontype") && !cursor.sees("{")? {
            cursor.take_line();
        }
        let names = self.arguments(declares_tokens, declares_tokens || associativity.is_some())?;
        if declares_tokens || associativity.is_some() {
            let bare = names.iter().filter(|name| !name.is_quoted);
            self.tokens.extend(bare.map(|name| name.text.clone()));
        }
        let draft = &mut self.rules.draft;
        match &*word {
            _ if let Some(associativity) = associativity => {
                draft.levels.push(Level { associativity, terminals: names });
            }
            "start" => draft.starts.extend(names),
            "glr-parser" => draft.asks_for_glr = true,
            "define" if names.first().is_some_and(|name| name.text == "api.token.prefix") => {
                let value = self
                    .rules
                    .cursor
                    .text_since(names[0].span.end)
                    .lines()
                    .next()
                    .unwrap_or_default();
                draft.token_prefix = value.trim_matches(['{', '}', '"', ' ', '\t']).to_owned();
            }
            "default-prec" | "no-default-prec" => {
                draft.has_no_default_precedence = word == "no-default-prec";
            }
            "define" if changes_the_automaton(&names) => {
                draft.doubt(
                    LikelyProblem::DirectiveNotFollowed,
                    span.to(names[names.len() - 1].span),
                );
            }
            _ if word.is_empty() || DIRECTIVES.split(' ').any(|known| known == word) => {}
            _ => {
                let closest = closest(&word, DIRECTIVES.split(' '));
                draft.doubt(LikelyProblem::UnknownDirective { closest }, span);
            }
        }
        Ok(())
    }

    /// The names after a directive. A token may be followed by its number and its alias.
    fn arguments(&mut self, may_have_aliases: bool, are_tokens: bool) -> Read<Vec<Name>> {
        let mut names = Vec::<Name>::new();
        while !self.rules.cursor.is_at_end()? && !self.rules.sees_head()? {
            let cursor = &mut self.rules.cursor;
            match cursor.peek().unwrap_or_default() {
                '%' | ';' | '|' => break,
                '{' => cursor.skip_bracketed(self.code)?,
                '<' | '[' => cursor.skip_tag()?,
                ',' if are_tokens => _ = self.rules.stray_comma(),
                '0'..='9' => {
                    let number = cursor.take_while(char::is_alphanumeric);
                    if are_tokens && number.trim_matches(['0', 'x', 'X']).is_empty() {
                        self.end_markers.extend(names.last().cloned());
                    }
                }
                // Bison's mark for an alias to translate: `%token NUM _("number")`.
                _ if cursor.eat("_(") => {}
                first => match (self.rules.symbol()?, names.last()) {
                    (Some(alias), Some(token)) if may_have_aliases && first == '"' => {
                        self.add_alias(alias, token.clone());
                    }
                    (Some(name), _) => names.push(name),
                    (None, _) => _ = self.rules.cursor.take_char(),
                },
            }
        }
        Ok(names)
    }

    fn add_alias(&mut self, alias: Name, token: Name) {
        let quotes = usize::from(self.rules.marks.quotes_differ);
        let spelling = alias.text[quotes..alias.text.len() - quotes].to_owned();
        self.rules.draft.aliases.push(Alias { spelling, terminal: token.clone() });
        self.synonyms.push((alias, token));
    }
}

/// Whether `%define` with these words makes Bison build other states than LALR(1)'s.
fn changes_the_automaton(words: &[Name]) -> bool {
    let words: Vec<&str> = words.iter().map(|word| word.text.trim_matches('"')).collect();
    match words[..] {
        ["lr.type", value] => value != "lalr",
        ["lr.type"] | ["lr.keep-unreachable-state" | "lr.keep-unreachable-states", ..] => {
            words.last() != Some(&"false")
        }
        _ => false,
    }
}

/// Steps over `%{`, the code after it, and its `%}`.
fn skip_prologue(cursor: &mut Cursor, host: &'static Host) -> Read<()> {
    let start = cursor.offset();
    cursor.eat("%{");
    let unclosed = Problem::Unclosed.at(cursor.since(start));
    let mut code = Cursor::over(cursor.source, Span::new(start + 2, cursor.source.len()), host);
    while !code.accept("%}")? {
        if code.rest.is_empty() {
            return Err(unclosed);
        }
        code.skip_token();
    }
    cursor.rest = code.rest;
    Ok(())
}
