//! Yacc and Bison files, as real projects have them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    Draft, Read,
    code::{Cursor, unescaped},
    draft::{DraftRule, END, Name, associativity},
    mistake,
};
use crate::{diagnostic::Reporter, source::Span};

#[derive(Clone, Debug)]
enum Token<'a> {
    Symbol(Name),
    /// A name and the colon after it.
    Head(Name),
    Directive(&'a str),
    Number(&'a str),
    Action,
    Bar,
    Semicolon,
    /// The first `%%`.
    Divider,
    Other,
}

type Tokens<'a> = std::iter::Peekable<std::vec::IntoIter<(Token<'a>, Span)>>;

pub(super) fn read(report: &Reporter) -> Read<Draft> {
    let mut reader = Reader {
        report,
        tokens: tokens(report)?.into_iter().peekable(),
        draft: Draft::default(),
        declared: FxHashSet::default(),
        renamed: FxHashMap::default(),
        markers: 0,
    };
    reader.declared.extend(["error", "YYEOF"].map(String::from));
    reader.renamed.insert(("YYEOF".into(), false), Name::bare(END.0, Span::default()));
    let (mut first_head, mut current) = (None, None);
    while let Some((token, span)) = reader.tokens.next() {
        match (token, &current) {
            (Token::Head(head), _) => {
                reader.alternative(&head)?;
                first_head.get_or_insert(head.clone());
                current = Some(head);
            }
            (Token::Bar, Some(head)) => reader.alternative(head)?,
            (Token::Directive(directive), _) => reader.declaration(directive),
            (Token::Semicolon | Token::Divider, _) => {}
            _ => {
                let help = [
                    "a rule reads `name: symbols | symbols ;`",
                    "uma regra se escreve `nome: símbolos | símbolos ;`",
                ];
                return Err(mistake(
                    report,
                    span,
                    [
                        "expected a rule or a directive, found `{}`",
                        "esperada uma regra ou diretiva, encontrado `{}`",
                    ],
                    help,
                ));
            }
        }
    }
    let Reader { mut draft, mut declared, renamed, .. } = reader;
    draft.start = draft.start.or(first_head);
    if let Some(rule) = draft.rules.iter().find(|rule| declared.contains(&rule.lhs.text)) {
        let help = [
            "remove it from the token declarations, or rename one of the two",
            "remova-o das declarações de tokens, ou renomeie um dos dois",
        ];
        return Err(mistake(
            report,
            rule.lhs.span,
            [
                "`{}` is a token, so it cannot have a rule",
                "`{}` é um token, logo não pode ter regra",
            ],
            help,
        ));
    }
    declared.extend(draft.rules.iter().map(|rule| rule.lhs.text.clone()));
    let used = draft.rules.iter().flat_map(|rule| &rule.rhs);
    draft.suspects =
        used.filter(|name| !name.is_quoted && !declared.contains(&name.text)).cloned().collect();
    for name in draft.names_mut() {
        // An alias may lead to the token numbered 0, and that to the end marker.
        for _ in 0..2 {
            if let Some(meant) = renamed.get(&(name.text.clone(), name.is_quoted)) {
                *name = Name { span: name.span, ..meant.clone() };
            }
        }
    }
    draft.drop_marks("\"", "\"");
    Ok(draft)
}

struct Reader<'a> {
    report: &'a Reporter<'a>,
    tokens: Tokens<'a>,
    draft: Draft,
    declared: FxHashSet<String>,
    /// What each alias, and the token numbered 0, stand for.
    renamed: FxHashMap<(String, bool), Name>,
    markers: usize,
}

impl Reader<'_> {
    fn declaration(&mut self, directive: &str) {
        let (level, mut names) = (associativity(directive), Vec::<Name>::new());
        let declares_tokens = matches!(directive, "%token" | "%term");
        let is_argument = |(token, _): &(Token, Span)| {
            matches!(token, Token::Symbol(_) | Token::Number(_) | Token::Action | Token::Other)
        };
        while let Some((token, _)) = self.tokens.next_if(is_argument) {
            match (token, names.last().filter(|_| declares_tokens)) {
                (Token::Number("0"), Some(named)) => {
                    self.renamed.insert(
                        (named.text.clone(), named.is_quoted),
                        Name::bare(END.0, named.span),
                    );
                }
                (Token::Symbol(alias), Some(named))
                    if self.report.source.slice(alias.span).ends_with('"') =>
                {
                    self.draft
                        .aliases
                        .push((alias.text[1..alias.text.len() - 1].to_owned(), named.clone()));
                    self.renamed.insert((alias.text, true), named.clone());
                }
                (Token::Symbol(name), _) => names.push(name),
                _ => {}
            }
        }
        if declares_tokens || level.is_some() {
            self.declared
                .extend(names.iter().filter(|name| !name.is_quoted).map(|name| name.text.clone()));
        }
        match level {
            Some(associativity) => self.draft.levels.push((associativity, names)),
            None if directive == "%start" => self.draft.start = names.into_iter().next(),
            None => {}
        }
    }

    fn alternative(&mut self, head: &Name) -> Read<()> {
        let (mut rule, mut last_action) = (DraftRule::new(head.clone(), Vec::new()), None);
        let belongs = |(token, _): &(Token, Span)| match token {
            Token::Directive(directive) => matches!(
                *directive,
                "%empty" | "%prec" | "%dprec" | "%merge" | "%expect" | "%expect-rr"
            ),
            _ => {
                matches!(token, Token::Symbol(_) | Token::Action | Token::Number(_) | Token::Other)
            }
        };
        while let Some((token, span)) = self.tokens.next_if(belongs) {
            // An action with anything after it is an empty rule of its own.
            if let Some(action) =
                last_action.take_if(|_| matches!(token, Token::Symbol(_) | Token::Action))
            {
                self.markers += 1;
                let marker = Name::bare(format!("$@{}", self.markers), action);
                self.draft.rules.push(DraftRule::new(marker.clone(), Vec::new()));
                rule.rhs.push(marker);
            }
            match token {
                Token::Symbol(name) => rule.rhs.push(name),
                Token::Action => last_action = Some(span),
                Token::Directive("%prec")
                    if let Some((Token::Symbol(name), _)) = self.tokens.next() =>
                {
                    rule.precedence = Some(name)
                }
                Token::Directive(directive) if directive != "%prec" => {
                    _ = self.tokens.next_if(|(token, _)| matches!(token, Token::Number(_)))
                }
                _ => {
                    let help = [
                        "a rule has names, quoted terminals such as `'+'`, actions, and `%prec NAME`",
                        "uma regra tem nomes, terminais entre aspas como `'+'`, ações e `%prec NOME`",
                    ];
                    return Err(mistake(
                        self.report,
                        span,
                        ["cannot read `{}` in a rule", "não foi possível ler `{}` em uma regra"],
                        help,
                    ));
                }
            }
        }
        self.draft.rules.push(rule);
        Ok(())
    }
}

/// All the tokens up to the second `%%`. Tags, references and `%{ %}` blocks give none.
fn tokens<'a>(report: &'a Reporter) -> Read<Vec<(Token<'a>, Span)>> {
    let in_name = |c: char| c.is_alphanumeric() || "_.-".contains(c);
    let (mut cursor, mut tokens, mut has_divider) =
        (Cursor::new(report, false), Vec::<(Token, Span)>::new(), false);
    loop {
        cursor.skip_blanks()?;
        let start = cursor.offset();
        let Some(first) = cursor.rest.chars().next() else { return Ok(tokens) };
        let token = if cursor.eat("%%") {
            if has_divider || tokens.iter().any(|(token, _)| matches!(token, Token::Head(_))) {
                return Ok(tokens);
            }
            has_divider = true;
            Token::Divider
        } else if cursor.eat("%{") {
            skip_prologue(&mut cursor, start)?;
            continue;
        } else if first == '{' || cursor.eat("%?") {
            cursor.skip_blanks()?;
            cursor.skip_bracketed()?;
            Token::Action
        } else if let Some(content) = cursor.literal() {
            // `"+"` and `'+'` are two terminals.
            let mark = if first == '"' { "\"" } else { "" };
            Token::Symbol(Name::quoted(
                format!("{mark}{}{mark}", unescaped(content)),
                cursor.since(start),
            ))
        } else if first == '"' || first == '\'' {
            return Err(cursor.unclosed(start, 1));
        } else if cursor.eat("_(") {
            continue;
        } else if first == '<' || first == '[' {
            skip_tag(&mut cursor, start)?;
            continue;
        } else if cursor.eat("%") {
            cursor.take_while(in_name);
            Token::Directive(report.source.slice(cursor.since(start)))
        } else if first.is_ascii_digit() {
            Token::Number(cursor.take_while(char::is_alphanumeric))
        } else if in_name(first) && first != '-' {
            Token::Symbol(Name::bare(cursor.take_while(in_name), cursor.since(start)))
        } else {
            match (cursor.take_char(), tokens.last_mut()) {
                (":", Some((last, _)))
                    if let Token::Symbol(name @ Name { is_quoted: false, .. }) = &*last =>
                {
                    *last = Token::Head(name.clone());
                    continue;
                }
                ("|", _) => Token::Bar,
                (";", _) => Token::Semicolon,
                _ => Token::Other,
            }
        };
        tokens.push((token, cursor.since(start)));
    }
}

fn skip_prologue(cursor: &mut Cursor, start: u32) -> Read<()> {
    loop {
        cursor.skip_blanks()?;
        if cursor.eat("%}") {
            return Ok(());
        }
        if cursor.literal().is_none() && cursor.take_char().is_empty() {
            return Err(cursor.unclosed(start, 2));
        }
    }
}

/// Steps over `[name]` or `<type>`. A C++ type may nest and have `->` in it.
fn skip_tag(cursor: &mut Cursor, start: u32) -> Read<()> {
    let mut depth = 0usize;
    loop {
        match if cursor.eat("->") { "->" } else { cursor.take_char() } {
            "<" | "[" => depth += 1,
            ">" | "]" if depth == 1 => return Ok(()),
            ">" | "]" => depth -= 1,
            "" => return Err(cursor.unclosed(start, 1)),
            _ => {}
        }
    }
}
