//! Repairs a program, and again if its blocks are better ended elsewhere.

use super::{
    closers::by_indentation,
    guide::{Habits, Vocabulary},
    mended::{Mended, mend},
    syntax::{Expected, Syntax},
    text::Text,
};
use crate::{
    lang::infix::tokens::{Class, Classified},
    lr::Automaton,
    parse::{Lexeme, Lexer, Token, repair::mistakes},
    source::{Source, Span},
};

/// `automaton` is that of the language's grammar.
pub(crate) fn recover<L: Syntax>(
    lexicon: L,
    automaton: &Automaton,
    source: &Source,
) -> Mended<L::Kind> {
    let mut tokens: Vec<Token<L::Kind>> = Lexer::new(lexicon, source.text()).collect();
    let names = tokens.iter().filter(|token| token.kind.class() == Class::Name);
    let unused_name = names.map(|name| name.payload + 1).max().unwrap_or(0);
    let vocabulary = Vocabulary::new(lexicon, automaton.grammar(), unused_name);
    let repaired = |tokens: &[Token<L::Kind>]| {
        let text = Text { source, tokens };
        let lexeme = |(index, token): (usize, &Token<L::Kind>)| Lexeme {
            kind: vocabulary.terminal(token.kind),
            payload: index as u32,
            span: token.span,
        };
        let end = Lexeme {
            kind: Some(automaton.grammar().end()),
            payload: tokens.len() as u32,
            span: Span::default(),
        };
        let guide = Habits::<L> { text: &text, vocabulary: &vocabulary };
        mend::<L>(
            &text,
            &vocabulary,
            &mistakes(automaton, tokens.iter().enumerate().map(lexeme), end, &guide),
        )
    };
    let mut mended = repaired(&tokens);

    // Without the outer block, what follows it can be checked too.
    if let Some(closer) = mended.early_end.filter(|_| tokens[0].kind.class() == Class::BlockOpener)
    {
        tokens.remove(closer);
        tokens.remove(0);
        let after_end = mended.slips.pop().filter(|slip| slip.expected == Expected::End);
        mended = repaired(&tokens);
        // The closer that was meant to end the program is now one too many.
        let is_surplus = |found: Span| source.slice(found) == L::CLOSER.text();
        if let Some(after_end) = after_end {
            let surplus = mended
                .slips
                .iter()
                .rposition(|it| it.found >= after_end.found && is_surplus(it.found));
            surplus.map(|place| mended.slips.remove(place));
            mended.slips.retain(|slip| slip.found != after_end.found);
            mended.slips.push(after_end);
        }
    } else if mended.final_closers > 0 {
        let closers =
            by_indentation(&Text { source, tokens: &mended.tokens }, mended.final_closers);
        if closers.is_empty() {
            return mended;
        }
        let closer =
            |&(offset, _): &(u32, _)| Token { kind: L::CLOSER, payload: 0, span: Span::at(offset) };
        tokens.extend(closers.iter().map(closer));
        tokens.sort_by_key(|token| token.span);
        let mut placed = repaired(&tokens);
        placed.slips.extend(closers.into_iter().filter_map(|(_, slip)| slip));
        if placed.slips.len() <= mended.slips.len() {
            mended = placed;
        }
    }
    mended.slips.sort_by_key(|slip| slip.previous);
    mended
}
