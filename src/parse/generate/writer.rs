//! Writes terminals as a text that a parser reads back.

use fastrand::Rng;

use crate::{
    grammar::{
        Grammar, Symbol,
        shortest::{NEVER, Shortest},
    },
    parse::{
        hints::Hints,
        machine::{Ending, Limit},
        parser::Parser,
        repair::{Edit, Repairs},
        scanner::Spellings,
    },
};

pub(crate) struct Writer<'p> {
    pub parser: &'p Parser<'p>,
    /// With none, each terminal is written as its name.
    spellings: Option<Spellings>,
}

impl<'p> Writer<'p> {
    pub fn new(parser: &'p Parser<'p>, random: &mut Rng) -> Self {
        Self {
            parser,
            spellings: parser.scanner.map(|it| Spellings::of(it, parser.grammar(), random)),
        }
    }

    pub fn grammar(&self) -> &'p Grammar {
        self.parser.grammar()
    }

    pub fn can_write(&self, terminal: Symbol) -> bool {
        !self.grammar().is_error_token(terminal)
            && self.spellings.as_ref().is_none_or(|it| it.has(terminal))
    }

    /// The shortest strings of the terminals that it can write.
    pub fn shortest(&self) -> Shortest<'p> {
        Shortest::weighted(self.grammar(), |terminal| match self.can_write(terminal) {
            _ if terminal == self.grammar().end() => 0,
            true => 1,
            false => NEVER,
        })
    }

    /// The shortest text of these terminals.
    pub fn text(&mut self, terminals: &[Symbol]) -> String {
        let mut text = String::new();
        self.spellings.iter_mut().for_each(Spellings::restart);
        terminals.iter().for_each(|&terminal| self.write(terminal, None, &mut text));
        text
    }

    /// Appends a text of `terminal`: any, or with no `random` the shortest.
    pub fn write(&mut self, terminal: Symbol, random: Option<&mut Rng>, text: &mut String) {
        match &mut self.spellings {
            _ if terminal == self.parser.grammar().end() => {}
            Some(spellings) => spellings.write(terminal, random, text),
            None => text.extend([
                if text.is_empty() { "" } else { " " },
                self.parser.grammar().name(terminal),
            ]),
        }
    }

    /// `text` as the parser accepts it. What the rules derive may yet be refused: by `%nonassoc`, by a
    /// choice at a conflict, or where two tokens run together. A repair mends those places.
    pub fn accepted(&mut self, mut text: String) -> Option<String> {
        const MOST_ROUNDS: usize = 4;
        for _ in 0..MOST_ROUNDS {
            let parser = self.parser;
            let run = parser.run(&text, || ());
            // The rules derive it, however many its readings are.
            if run.is_accepted() || matches!(run.ending, Err(Limit::Ambiguity { .. })) {
                return Some(text);
            }
            let Ok(Ending::Refused { read }) = run.ending else { break };
            let hints = Hints { grammar: parser.grammar(), looks: &parser.looks, text: &text };
            let mistakes: Vec<_> =
                Repairs::new(run.table, &mut parser.input(&text), read, &hints).flatten().collect();
            text = self.edited(&text, mistakes.into_iter().flat_map(|mistake| mistake.edits));
        }
        None
    }

    fn edited(&mut self, text: &str, edits: impl Iterator<Item = Edit>) -> String {
        let mut edited = String::new();
        let mut copied = 0;
        for edit in edits {
            let (Edit::Insert(_, lexeme) | Edit::Delete(lexeme) | Edit::Replace(lexeme, _)) = edit;
            let range = lexeme.span.range();
            edited += &text[copied..range.start.max(copied)];
            copied =
                copied.max(if matches!(edit, Edit::Insert(..)) { range.start } else { range.end });
            if let Edit::Insert(terminal, _) | Edit::Replace(_, terminal) = edit {
                self.write(terminal, None, &mut edited);
                self.spellings.iter().for_each(|it| it.separate(&mut edited));
            }
        }
        edited + &text[copied..]
    }
}
