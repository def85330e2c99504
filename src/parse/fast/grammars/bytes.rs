//! The lexer of any grammar, with one look-up for each byte, and in the usual case no branch that depends on it.
//!
//! A first loop runs the DFA of `transitions`, and notes where tokens end. A second makes the tokens.
//! Where the DFA cannot tell, the plain scanner reads a token, and so stays their one definition.

use super::transitions::{NO_STATE, Terminal, Transitions};
use crate::{
    parse::{
        Scanner, Token,
        fast::{tape::Batch, tuning::Tuning},
        lexeme::Lexemes,
        scanner::Stream,
    },
    source::Span,
};

/// A rule may name the end marker, and shift it. So the parser gets it this often.
const END_MARKERS: usize = 4;

/// After this many bytes of one token, the DFA looks for a loop to hurry through.
const STRETCH: usize = 64;

/// A match ends before this offset.
#[derive(Clone, Copy, Default)]
struct Cut {
    end: u32,
    /// As a cell numbers it.
    ending: u32,
}

pub(super) struct ByteLexer<'a> {
    scanner: &'a Scanner,
    text: &'a [u8],
    stream: Stream<'a>,
    transitions: Transitions<'a>,
    cuts: Vec<Cut>,
    /// The DFA's state, or `NO_STATE` while the stream reads.
    state: u16,
    /// The first byte that the DFA has not read. It never goes back, which keeps the time linear.
    position: usize,
    /// Where the token starts that the DFA is in.
    start: usize,
    /// Where the last token ended.
    last_end: u32,
}

impl<'a> ByteLexer<'a> {
    pub fn new(
        scanner: &'a Scanner,
        text: &'a str,
        invalid: Terminal,
        tuning: Tuning,
    ) -> Option<Self> {
        Some(Self {
            scanner,
            text: text.as_bytes(),
            stream: Stream::new(scanner, text),
            transitions: Transitions::new(scanner, invalid, tuning.most_lexer_states)?,
            cuts: vec![Cut::default(); tuning.batch_bytes],
            state: NO_STATE,
            position: 0,
            start: 0,
            last_end: 0,
        })
    }

    /// What the lexer passed over. `None` if it met a limit.
    pub fn finish(self) -> Option<Vec<Span>> {
        self.stream.overgrown_at.is_none().then(|| self.stream.passed_over.clone())
    }

    /// Gives `batch` the next tokens: those of `bytes` bytes, or at most that many.
    pub fn lex(&mut self, batch: &mut Batch<Terminal>, mut bytes: usize) {
        batch.tokens.clear();
        while bytes > 0 && !batch.is_last {
            if self.state == NO_STATE {
                self.read_plainly(batch);
                bytes -= 1;
                continue;
            }
            let from = self.position;
            let limit = self.text.len().min(from + bytes);
            let cuts = self.run_dfa(limit);
            self.make_tokens(cuts, &mut batch.tokens);
            bytes -= self.position - from;
            let next = self.text.get(self.position);
            if !next.is_some_and(|&byte| self.transitions.learn(self.state, byte)) {
                self.stream.skip_to(self.start, self.last_end);
                self.state = NO_STATE;
            }
        }
    }

    /// Has the stream read one token. The DFA takes over again once it can.
    fn read_plainly(&mut self, batch: &mut Batch<Terminal>) {
        let lexeme = self.stream.next();
        batch.is_last = lexeme.kind == Some(self.scanner.end);
        let count = if batch.is_last { END_MARKERS } else { 1 };
        let kind = lexeme.kind.map_or(self.transitions.invalid, |terminal| terminal.0);
        let token = Token { kind, payload: lexeme.payload, span: lexeme.span };
        batch.tokens.extend(std::iter::repeat_n(token, count));
        self.last_end = lexeme.span.end;
        if let Some(position) = self.stream.place_in_first_mode()
            && position > self.start
            && position >= self.position
        {
            self.start = position;
            self.position = position;
            self.state = self.transitions.starts[usize::from(self.text[position - 1])];
        }
    }

    /// The hot loop. It stops at `limit`, or at a cell that has no next state. Gives the number of cuts.
    #[inline(never)]
    fn run_dfa(&mut self, limit: usize) -> usize {
        let Transitions { columns, cells, .. } = &self.transitions;
        let cells = &cells[..];
        let column = |byte: u8| &cells[columns[usize::from(byte)] as usize..];
        let text = &self.text[..limit];
        let cuts = &mut self.cuts[..];
        let mut count = 0;
        let mut state = usize::from(self.state);
        let mut position = self.position;
        'text: while position < limit {
            let count_before = count;
            for &byte in &text[position..limit.min(position + STRETCH)] {
                let [next, ending] = &column(byte)[state];
                if *next == NO_STATE {
                    break 'text;
                }
                // To write one always and keep some takes no branch.
                cuts[count] = Cut { end: position as u32, ending: u32::from(*ending) };
                count += usize::from(*ending != 0);
                state = usize::from(*next);
                position += 1;
            }
            if count == count_before {
                // In a long string or comment, no look-up need wait for the one before.
                let stays = |&&byte: &&u8| column(byte)[state] == [state as u16, 0];
                position += text[position..].iter().take_while(stays).count();
            }
        }
        self.state = state as u16;
        self.position = position;
        count
    }

    #[inline(never)]
    fn make_tokens(&mut self, cuts: usize, tokens: &mut Vec<Token<Terminal>>) {
        let endings = self.transitions.endings.as_slice();
        let first = tokens.len();
        tokens.resize(first + cuts, Token::default());
        let slots = &mut tokens[first..];
        let mut count = 0;
        let mut start = self.start as u32;
        for &Cut { end, ending } in &self.cuts[..cuts] {
            let ending = &endings[ending as usize - 1];
            slots[count] =
                Token { kind: ending.terminal, payload: ending.rule, span: Span::new(start, end) };
            count += usize::from(ending.is_token);
            start = end;
        }
        self.start = start as usize;
        self.last_end = slots[..count].last().map_or(self.last_end, |last| last.span.end);
        tokens.truncate(first + count);
    }
}
