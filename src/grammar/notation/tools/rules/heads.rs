//! A rule's left side, with all that may stand between it and its arrow.

use crate::grammar::{
    ebnf::{Definition, Name},
    notation::{
        cursor::Cursor,
        problem::{Problem, Read},
        tools::marks::{Bracket, Marks, Special},
    },
};

/// A left side, with its parameters and its type, is no longer than this.
const LONGEST_HEAD: usize = 400;

pub(super) fn name(cursor: &mut Cursor, marks: &Marks) -> Read<Option<Name>> {
    if marks.angle != Bracket::Name || !cursor.sees("<")? {
        return cursor.name(marks.name_extras);
    }
    let start = cursor.offset();
    let unclosed = Problem::Unclosed.at(cursor.next_span());
    cursor.delimited('>').ok_or(unclosed)?;
    Ok(Some(Name::bare(cursor.text_since(start), cursor.since(start))))
}

/// Takes a left side and its arrow, if they are next. Gives a definition with no alternative yet.
pub(in crate::grammar::notation::tools) fn head(
    cursor: &mut Cursor,
    marks: &Marks,
) -> Read<Option<Definition>> {
    cursor.skip_blanks()?;
    let mut ahead = cursor.clone();
    let mut is_inline = false;
    for modifier in marks.modifiers {
        // Lark's `?` is a modifier only if it touches the name.
        if ahead.eat(modifier) && modifier.len() > 1 {
            is_inline |= *modifier == "%inline";
            ahead.skip_blanks()?;
        }
    }
    if ahead.rest.starts_with(char::is_whitespace) {
        return Ok(None);
    }
    let Some(name) = name(&mut ahead, marks)? else { return Ok(None) };
    let mut parameters = Vec::new();
    if let Some([opener, closer]) = marks.call
        && ahead.accept(opener)?
    {
        while let Some(parameter) = ahead.name(marks.name_extras)? {
            parameters.push(parameter);
            ahead.accept(",")?;
        }
        if !ahead.accept(closer)? {
            return Ok(None);
        }
    }
    skip_annotation(&mut ahead, marks)?;
    let Some(&arrow) = marks.arrows.iter().find(|arrow| ahead.eat(arrow)) else { return Ok(None) };
    *cursor = ahead;
    let is_inline = is_inline || arrow == "==";
    Ok(Some(Definition { parameters, is_inline, ..Definition::new(name, Vec::new()) }))
}

/// Steps over what may stand between a left side and its arrow: a label, a priority or a type.
fn skip_annotation(cursor: &mut Cursor, marks: &Marks) -> Read<()> {
    if marks.square == Bracket::PassedOver && cursor.sees("[")? {
        cursor.skip_tag()?;
    } else if marks.special == Special::Lark && cursor.accept(".")? {
        cursor.take_while(|c| c.is_ascii_digit() || "+-".contains(c));
    } else if marks.special == Special::Grmtools && cursor.accept("->")? {
        let limit = cursor.offset() + LONGEST_HEAD as u32;
        while cursor.offset() < limit
            && (cursor.eat("::")
                || cursor.peek().is_some_and(|c| c != ':') && cursor.take_char() != "")
        {}
    }
    cursor.skip_blanks()
}
