//! JFLAP's grammar files. Each character is a symbol, and each capital a nonterminal.
//!
//! ```text
//! <structure>
//!   <type>grammar</type>
//!   <production><left>S</left><right>aSb</right></production>
//!   <production><left>S</left><right/></production>
//! </structure>
//! ```

use quick_xml::{Reader, escape::unescape, events::Event};

use crate::{
    grammar::{
        Splitting,
        ebnf::{Alternative, Definition, Name, Term},
        notation::{
            draft::Draft,
            empty::is_empty_word,
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::{Source, Span},
};

pub(in crate::grammar::notation) fn read(source: &Source) -> Read<Draft> {
    let mut draft = Draft { splitting: Splitting::Chars, ..Draft::default() };
    let mut xml = Reader::from_str(source.text());
    let mut lhs = None;
    let mut content_start = 0;
    loop {
        let before = xml.buffer_position() as usize;
        let malformed = || Problem::MalformedXml.at(source.line_span(before as u32));
        let element = match xml.read_event().map_err(|_| malformed())? {
            Event::Eof if lhs.is_some() => return Err(malformed()),
            Event::Eof => break,
            Event::Start(_) => {
                content_start = xml.buffer_position() as usize;
                continue;
            }
            Event::Empty(tag) => {
                content_start = before;
                tag.name().as_ref().to_vec()
            }
            Event::End(tag) => tag.name().as_ref().to_vec(),
            _ => continue,
        };
        let span = Span::from(content_start..before);
        let content = || unescape(source.slice(span).trim()).map_err(|_| malformed());
        match &element[..] {
            b"type" if content()? != "grammar" => {
                return Err(Problem::NotJflapGrammar { kind: content()?.into() }.at(span));
            }
            b"left" if content()?.chars().count() == 1 => lhs = Some(Name::bare(content()?, span)),
            b"left" => return Err(Problem::LeftSideIsNotOneName.at(span)),
            b"right" => {
                let lhs = lhs.take().ok_or(Problem::NoLeftSide.at(span))?;
                let alternative = Alternative::new(symbols(&content()?, span), span);
                // JFLAP has no alternatives, but people type them.
                if content()?.contains('|') {
                    draft.doubt(LikelyProblem::BarIsTerminal, span);
                }
                draft.definitions.push(Definition::new(lhs, vec![alternative]));
            }
            _ => {}
        }
    }
    draft.suspect_undeclared(|_| false);
    Ok(draft)
}

fn symbols(right: &str, span: Span) -> Vec<Term> {
    if is_empty_word(right) {
        return Vec::new();
    }
    let name = |c: char| Name { text: c.into(), is_quoted: !c.is_uppercase(), span };
    right.chars().filter(|c| !c.is_whitespace()).map(|c| Term::Name(name(c))).collect()
}
