//! A lexer of any language, for the code that only shows or counts tokens.

#[cfg(test)]
use super::Token;
use super::{Lexer, Lexicon};
use crate::source::Span;

pub(crate) trait AnyLexer {
    /// The next token as the grammar file names it, or `None` if it is invalid, and its span.
    fn next_terminal(&mut self) -> Option<(Option<&'static str>, Span)>;

    /// Counts the tokens, as fast as the parser would get them.
    fn count_tokens(&mut self) -> usize;

    /// Every token, as the parser gets them.
    #[cfg(test)]
    fn fed_tokens(&mut self) -> Vec<Token<Option<&'static str>>>;

    /// Every token, as `Lexer::next` gives them.
    #[cfg(test)]
    fn plain_tokens(&mut self) -> Vec<Token<Option<&'static str>>>;
}

impl<L: Lexicon> AnyLexer for Lexer<'_, L> {
    fn next_terminal(&mut self) -> Option<(Option<&'static str>, Span)> {
        self.next().map(|token| (L::terminal(token.kind), token.span))
    }

    fn count_tokens(&mut self) -> usize {
        let Some((engine, unread)) = self.hand_over() else { return self.count() };
        let mut count = 0;
        engine.lex(unread, |tokens| count += tokens.len());
        count
    }

    #[cfg(test)]
    fn fed_tokens(&mut self) -> Vec<Token<Option<&'static str>>> {
        let (engine, unread) = self.hand_over().expect("the text is long enough");
        let mut all = Vec::new();
        engine.lex(unread, |tokens| all.extend(tokens.iter().copied().map(as_terminal::<L>)));
        all
    }

    #[cfg(test)]
    fn plain_tokens(&mut self) -> Vec<Token<Option<&'static str>>> {
        self.map(as_terminal::<L>).collect()
    }
}

#[cfg(test)]
fn as_terminal<L: Lexicon>(token: Token<L::Kind>) -> Token<Option<&'static str>> {
    Token { kind: L::terminal(token.kind), payload: token.payload, span: token.span }
}
