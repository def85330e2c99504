//! GALS files.
//!
//! ```text
//! #RegularDefinitions
//! D: [0-9]
//! #Tokens
//! num: {D}+
//! ","
//! #NonTerminals
//! <row>
//! #Grammar
//! <row> ::= num #1 "," <row> | î ;
//! ```

use rustc_hash::FxHashSet;

use super::{marks::GALS, rules::Rules};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            cursor::{Cursor, is_in_word},
            draft::{Alias, Draft, TokenRole, TokenRule},
            problem::{Problem, Read},
        },
    },
    source::{Source, Span},
};

const SECTIONS: [&str; 4] = ["#Options", "#RegularDefinitions", "#Tokens", "#NonTerminals"];

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut rules = Rules::new(source, &GALS);
    let mut tokens = FxHashSet::default();
    // GALS shows the rules in a pane of their own, which people also save alone.
    let has_sections = source
        .text()
        .lines()
        .any(|line| line.trim() == "#Grammar" || SECTIONS.contains(&line.trim()));
    let mut section = "";
    while has_sections && !rules.cursor.is_at_end()? {
        let start = rules.cursor.offset() as usize;
        let line = rules.cursor.take_line().trim_end();
        let span = Span::from(start..start + line.len());
        let draft = &mut rules.draft;
        match section {
            _ if line == "#Grammar" => break,
            _ if SECTIONS.contains(&line) => section = line,
            "#Options" => {
                draft.ignores_case |= line.replace(' ', "") == "ScannerCaseSensitive=false"
            }
            "#RegularDefinitions" => {
                let rule = line.split_once(':');
                let rule =
                    rule.map(|(name, rest)| TokenRule::new(name, rest, TokenRole::Fragment, span));
                draft.token_rules.extend(rule);
            }
            "#Tokens" => {
                let line = Cursor::over(source, span, &GALS.host);
                tokens.insert(token(line, draft));
            }
            // The first that is listed is the start symbol.
            "#NonTerminals" if draft.starts.is_empty() => {
                let name = line.split_inclusive('>').next().unwrap_or(line);
                draft.starts.push(Name::bare(name, Span::from(start..start + name.len())));
            }
            _ => {}
        }
    }
    while !rules.cursor.is_at_end()? {
        rules.rule()?;
    }
    let mut draft = rules.draft;
    if draft.definitions.is_empty() && !tokens.is_empty() {
        return Err(Problem::OnlyTokenRules.at(Span::at(source.len())));
    }
    draft.suspect_undeclared(|name| {
        tokens.contains(name) || !has_sections && !name.starts_with('<')
    });
    draft.drop_marks("<", ">", false);
    Ok(draft)
}

/// Reads `name`, `name: pattern`, `keyword = name: "text"`, `"text"` or `: skipped`. Gives the name.
fn token<'a>(mut line: Cursor<'a>, draft: &mut Draft) -> &'a str {
    let start = line.offset();
    let name = line.take_while(is_in_word);
    let terminal = Name::bare(name, line.since(start));
    if line.rest.starts_with('"') {
        return name;
    }
    let Some((_, pattern)) = line.rest.split_once(':') else { return name };
    let role = if name.is_empty() { TokenRole::Skipped } else { TokenRole::Token };
    draft.token_rules.push(TokenRule::new(
        name,
        pattern.trim_start_matches('!'),
        role,
        line.source.line_span(start),
    ));
    let literal = pattern.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    if let Some(spelling) = literal.filter(|literal| !literal.contains('"')) {
        draft.aliases.push(Alias { spelling: spelling.to_owned(), terminal });
    }
    name
}
