//! A parser misses a closer only at the end of the text. Indentation tells where it belongs.

use super::{syntax::Slip, text::Text};
use crate::{
    lang::infix::tokens::{Class, Classified},
    source::Span,
};

struct Block {
    /// Empty if the repair put it in.
    opener: Span,
    /// Of the line where its statement starts.
    indent: usize,
    has_indented_line: bool,
}

/// Where up to `missing` blocks of a mended `text` end: before the first line that is not indented
/// enough to be in them. Gives the offset of each, with its slip unless its opener was made up.
pub(super) fn by_indentation<K: Classified>(
    text: &Text<K>,
    missing: usize,
) -> Vec<(u32, Option<Slip>)> {
    let mut closers = Vec::new();
    let mut blocks = Vec::<Block>::new();
    let mut statement_indent = 0;
    for (index, token) in text.tokens.iter().enumerate() {
        let class = token.kind.class();
        if let Some(indent) = text.indent(index).filter(|_| text.starts_statement(index)) {
            statement_indent = indent;
            // A closer or an `else` lines up with its header, and a statement stands further in.
            let ends_block = matches!(class, Class::BlockCloser | Class::Else);
            while let Some(block) = blocks.last_mut() {
                block.has_indented_line |= indent > block.indent;
                let is_inside = indent > block.indent || ends_block && indent == block.indent;
                let is_written = !block.opener.range().is_empty();
                if is_inside || is_written && !block.has_indented_line || closers.len() == missing {
                    break;
                }
                let previous = text.span_before(index);
                closers.push((
                    previous.end,
                    is_written.then(|| Slip::unclosed(block.opener, previous)),
                ));
                blocks.pop();
            }
        }
        match class {
            Class::BlockOpener => blocks.push(Block {
                opener: token.span,
                indent: statement_indent,
                has_indented_line: false,
            }),
            Class::BlockCloser => _ = blocks.pop(),
            _ => {}
        }
    }
    closers
}
