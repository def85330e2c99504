//! The tokens of a yacc file. `e: e '+' e { add(); }` is a head, three symbols and an action.

use crate::{
    grammar::notation::{
        cursor::{Cursor, Host, unescaped},
        draft::Name,
        problem::{Problem, Read},
    },
    source::{Source, Span},
};

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind<'a>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub(super) enum Kind<'a> {
    Symbol(Name),
    /// A name and the colon after it.
    Head(Name),
    Directive(&'a str),
    Number(&'a str),
    Action,
    Bar,
    Semicolon,
    /// `%%`
    Divider,
    Other,
}

/// All the tokens up to the `%%` that ends the rules.
pub(super) fn tokens(source: &Source) -> Read<Vec<Token<'_>>> {
    let mut cursor = Cursor::new(source, Host::C);
    let mut tokens = Vec::<Token>::new();
    let mut rules_have_begun = false;
    loop {
        cursor.skip_blanks()?;
        let Some(first) = cursor.peek() else { return Ok(tokens) };
        if let Some(last) = tokens.last_mut()
            && let Kind::Symbol(name) = &last.kind
            && !name.is_quoted
            && cursor.eat(":")
        {
            last.kind = Kind::Head(name.clone());
            rules_have_begun = true;
            continue;
        }
        let start = cursor.offset();
        let Some(kind) = scan(&mut cursor, first)? else { continue };
        if let Kind::Divider = kind {
            if rules_have_begun {
                return Ok(tokens);
            }
            rules_have_begun = true;
        }
        tokens.push(Token { kind, span: cursor.since(start) });
    }
}

/// Reads what starts with `first`. Tags, named references and `%{ %}` blocks give no token.
fn scan<'a>(cursor: &mut Cursor<'a>, first: char) -> Read<Option<Kind<'a>>> {
    let is_in_name = |c: char| c.is_alphanumeric() || "_.-".contains(c);
    let start = cursor.offset();
    let kind = if cursor.eat("%%") {
        Kind::Divider
    } else if cursor.eat("%{") {
        skip_prologue(cursor, cursor.since(start))?;
        return Ok(None);
    } else if first == '{' || cursor.eat("%?") {
        cursor.skip_blanks()?;
        cursor.skip_bracketed()?;
        Kind::Action
    } else if let Some(content) = cursor.literal() {
        // `"+"` and `'+'` are two terminals, so the first keeps its marks.
        let mark = if first == '"' { "\"" } else { "" };
        let text = format!("{mark}{}{mark}", unescaped(content));
        Kind::Symbol(Name::quoted(text, cursor.since(start)))
    } else if first == '"' || first == '\'' {
        return Err(Problem::Unclosed { opener: Span::new(start, start + 1) });
    } else if cursor.eat("_(") {
        // Bison's mark for an alias to translate: `%token NUM _("number")`.
        return Ok(None);
    } else if first == '<' || first == '[' {
        skip_tag(cursor)?;
        return Ok(None);
    } else if cursor.eat("%") {
        cursor.take_while(is_in_name);
        Kind::Directive(cursor.source.slice(cursor.since(start)))
    } else if first.is_ascii_digit() {
        Kind::Number(cursor.take_while(char::is_alphanumeric))
    } else if is_in_name(first) && first != '-' {
        Kind::Symbol(Name::bare(cursor.take_while(is_in_name), cursor.since(start)))
    } else {
        match cursor.take_char() {
            "|" => Kind::Bar,
            ";" => Kind::Semicolon,
            _ => Kind::Other,
        }
    };
    Ok(Some(kind))
}

/// Steps over the C code after `%{`, and its `%}`.
fn skip_prologue(cursor: &mut Cursor, opener: Span) -> Read<()> {
    loop {
        cursor.skip_blanks()?;
        if cursor.eat("%}") {
            return Ok(());
        }
        if cursor.literal().is_none() && cursor.take_char().is_empty() {
            return Err(Problem::Unclosed { opener });
        }
    }
}

/// Steps over `[name]` or `<type>`. A C++ type may nest and have `->` in it.
fn skip_tag(cursor: &mut Cursor) -> Read<()> {
    let opener = Span::new(cursor.offset(), cursor.offset() + 1);
    let mut depth = 0usize;
    loop {
        if cursor.eat("->") {
            continue;
        }
        match cursor.take_char() {
            "<" | "[" => depth += 1,
            ">" | "]" if depth == 1 => return Ok(()),
            ">" | "]" => depth -= 1,
            "" => return Err(Problem::Unclosed { opener }),
            _ => {}
        }
    }
}
