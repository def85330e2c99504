//! Reads one ANTLR file: its header, its options, and its rules for tokens and for the parser.

use crate::{
    grammar::{
        ebnf::{Definition, Name},
        notation::{
            cursor::{C, Cursor},
            draft::{Draft, TokenRole, TokenRule},
            problem::{Problem, Read},
            tools::{marks::ANTLR, rules::Rules},
        },
    },
    source::{Source, Span},
};

#[derive(Default)]
pub(super) struct File {
    /// The name in its `grammar Name;`.
    pub header: Span,
    pub draft: Draft,
    /// The grammars of its `import`.
    pub imports: Vec<Name>,
    /// The lexer of its `tokenVocab`.
    pub vocabulary: Option<Name>,
    /// The tokens of its `tokens { }`.
    pub declared: Vec<Name>,
    /// Each literal that is a whole token rule, and that token.
    pub literals: Vec<(Name, Name)>,
}

pub(super) fn is_token(name: &str) -> bool {
    name.starts_with(char::is_uppercase)
}

pub(super) fn parse(source: &Source) -> Read<File> {
    let mut parser =
        Parser { rules: Rules::new(source, &ANTLR), file: File::default(), mode: None };
    while !parser.rules.cursor.is_at_end()? {
        parser.item()?;
    }
    Ok(File { draft: parser.rules.draft, ..parser.file })
}

struct Parser<'a> {
    rules: Rules<'a>,
    file: File,
    mode: Option<String>,
}

impl Parser<'_> {
    fn item(&mut self) -> Read<()> {
        let cursor = &mut self.rules.cursor;
        if cursor.eat(";") {
            return Ok(());
        }
        if cursor.rest.starts_with('@') {
            return skip_named_block(cursor);
        }
        let word = self.name()?;
        let cursor = &mut self.rules.cursor;
        // A rule may have any of these names.
        let keyword = if cursor.sees(":")? { "" } else { &*word.text };
        match keyword {
            "lexer" | "parser" | "tree" | "public" | "private" | "protected" => {}
            "grammar" => self.file.header = self.name()?.span,
            "mode" => self.mode = Some(self.name()?.text),
            "import" => self.imports()?,
            "options" => self.rules.draft.ignores_case |= self.options()? == Some(true),
            "tokens" => self.declared_tokens()?,
            "channels" | "scope" | "catch" | "finally" => skip_named_block(cursor)?,
            "fragment" => {
                let name = self.name()?;
                self.token_rule(name, true)?;
            }
            _ if is_token(&word.text) => self.token_rule(word, false)?,
            _ => {
                self.skip_to_colon()?;
                self.rules.right_sides(Definition::new(word, Vec::new()))?;
            }
        }
        Ok(())
    }

    fn name(&mut self) -> Read<Name> {
        let cursor = &mut self.rules.cursor;
        let name = cursor.name("")?;
        name.ok_or_else(|| Problem::ExpectedRule { example: ANTLR.example }.at(cursor.next_span()))
    }

    /// `A, Alias = B`
    fn imports(&mut self) -> Read<()> {
        loop {
            let name = self.name()?;
            if !self.rules.cursor.accept("=")? {
                self.file.imports.push(name);
                if !self.rules.cursor.accept(",")? {
                    return Ok(());
                }
            }
        }
    }

    /// Gives the value of `caseInsensitive`, if it is among them.
    fn options(&mut self) -> Read<Option<bool>> {
        let mut ignores_case = None;
        let cursor = &mut self.rules.cursor;
        cursor.expect("{", ANTLR.example)?;
        while !cursor.is_at_end()? && !cursor.eat("}") {
            if cursor.accept_word("tokenVocab")? && cursor.accept("=")? {
                cursor.accept("'")?;
                self.file.vocabulary = cursor.name("")?;
                cursor.eat("'");
            } else if cursor.accept_word("caseInsensitive")? && cursor.accept("=")? {
                ignores_case = Some(cursor.accept_word("true")?);
            } else if cursor.sees("{")? {
                cursor.skip_bracketed(&C)?;
            } else {
                cursor.skip_token();
            }
        }
        Ok(ignores_case)
    }

    /// `{ A, B }`, or in ANTLR 3 `{ A; PLUS = '+'; }`
    fn declared_tokens(&mut self) -> Read<()> {
        self.rules.cursor.expect("{", ANTLR.example)?;
        while !self.rules.cursor.accept("}")? {
            let token = self.name()?;
            if self.rules.cursor.accept("=")?
                && let Some(literal) = self.rules.symbol()?
            {
                self.file.literals.push((literal, token.clone()));
            }
            self.file.declared.push(token);
            _ = self.rules.cursor.accept(",")? || self.rules.cursor.accept(";")?;
        }
        Ok(())
    }

    /// Steps over a rule's arguments, results, locals and options, and its colon.
    fn skip_to_colon(&mut self) -> Read<()> {
        let cursor = &mut self.rules.cursor;
        loop {
            if cursor.sees("[")? {
                cursor.skip_tag()?;
            } else if cursor.sees("@")? || cursor.sees_word("options")? {
                skip_named_block(cursor)?;
            } else if cursor.accept_word("throws")? || cursor.accept_word("scope")? {
                while cursor.name(".")?.is_some() && cursor.accept(",")? {}
                if cursor.sees("{")? {
                    skip_named_block(cursor)?;
                }
                cursor.accept(";")?;
            } else if !(cursor.eat("!") || cursor.eat("returns") || cursor.eat("locals")) {
                return cursor.expect(":", ANTLR.example);
            }
        }
    }

    /// Keeps a token rule as it is written.
    fn token_rule(&mut self, name: Name, is_fragment: bool) -> Read<()> {
        let own_option =
            if self.rules.cursor.accept_word("options")? { self.options()? } else { None };
        self.skip_to_colon()?;
        self.rules.cursor.skip_blanks()?;
        let start = self.rules.cursor.offset();
        let literal = if self.rules.cursor.sees("'")? { self.rules.symbol()? } else { None };
        let cursor = &mut self.rules.cursor;
        let is_only_literal = cursor.sees(";")? || cursor.sees("->")?;
        let mut commands = String::new();
        let mut end = cursor.offset();
        while !cursor.accept(";")? {
            let part = cursor.offset();
            match cursor.peek() {
                None | Some(':') => return cursor.expect(";", ANTLR.example),
                Some('{') => cursor.skip_bracketed(&C)?,
                Some('[') if cursor.delimited(']').is_some() => {}
                // ANTLR 3 may start a group with `options { greedy = false; } :`.
                _ if cursor.sees_word("options")? => {
                    skip_named_block(cursor)?;
                    cursor.accept(":")?;
                }
                _ => cursor.skip_token(),
            }
            end = cursor.offset();
            let text = cursor.text_since(part);
            if text == ">" || text.starts_with('{') || !commands.is_empty() {
                commands.extend([text, " "]);
            }
        }
        let is_hidden = ["skip", "channel", "HIDDEN"].iter().any(|word| commands.contains(word));
        let is_part = is_fragment || commands.contains(" more ") || commands.contains(" type ( ");
        let role = match (is_part, is_hidden) {
            (true, _) => TokenRole::Fragment,
            (false, true) => TokenRole::Skipped,
            (false, false) => TokenRole::Token,
        };
        let pattern = cursor.source.slice(Span::new(start, end.max(start)));
        let rule = TokenRule {
            mode: self.mode.clone(),
            is_fragment,
            ignores_case: own_option.unwrap_or(self.rules.draft.ignores_case),
            ..TokenRule::new(&name.text, pattern, role, name.span)
        };
        self.rules.draft.token_rules.push(rule);
        if let Some(literal) = literal.filter(|_| is_only_literal && role == TokenRole::Token) {
            self.file.literals.push((literal, name));
        }
        Ok(())
    }
}

/// Steps over `@header { code }`, `catch [Error e] { code }` and their like.
fn skip_named_block(cursor: &mut Cursor) -> Read<()> {
    while !cursor.is_at_end()? && !cursor.rest.starts_with('{') {
        cursor.skip_token();
    }
    if cursor.rest.is_empty() {
        cursor.expect("{", ANTLR.example)
    } else {
        cursor.skip_bracketed(&C)
    }
}
