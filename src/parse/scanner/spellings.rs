//! Texts for the terminals of a grammar, each checked by the lexer itself.

use fastrand::Rng;

use super::{
    Scanner, Stream,
    samples::{shortest, write},
};
use crate::{
    grammar::{
        Grammar, Symbol,
        tokens::{LexRule, ModeChange, Yield},
    },
    parse::lexeme::Lexemes,
};

/// How many texts are tried for a rule that has many.
const TRIES: usize = 40;
/// A line ends after the token that takes it past this many bytes.
const WIDTH: usize = 80;

/// A text of one token.
#[derive(Clone, Debug)]
struct Spelling {
    text: String,
    /// The mode that the lexer must be in before it, and the changes that it makes.
    mode: usize,
    mode_changes: Vec<ModeChange>,
}

/// Writes terminals as text that the lexer reads back.
pub(crate) struct Spellings {
    /// For each terminal, the shortest first.
    by_terminal: Vec<Vec<Spelling>>,
    /// For each mode, whether it skips a space, and a line end.
    skips: Vec<[bool; 2]>,
    /// The lexer's mode after the text so far, on top of those that it has saved.
    modes: Vec<usize>,
}

impl Spellings {
    pub fn of(scanner: &Scanner, grammar: &Grammar, random: &mut Rng) -> Self {
        let mut by_terminal = vec![Vec::<Spelling>::new(); grammar.terminal_count()];
        let read = |text: &str, mode| {
            let mut stream = Stream::new(scanner, text).in_mode(mode);
            [stream.next(), stream.next()].map(|lexeme| lexeme.kind)
        };
        let mut offer =
            |text: Vec<u8>, mode: usize, mode_changes: &[ModeChange], meant: Option<Symbol>| {
                let Ok(text) = String::from_utf8(text) else { return };
                let [Some(terminal), after] = read(&text, mode) else { return };
                let terminal = meant.unwrap_or(terminal);
                let own = &mut by_terminal[terminal.index()];
                let is_new = own.iter().all(|it| it.text != text || it.mode != mode);
                if after == Some(scanner.end) && terminal != scanner.end && is_new {
                    own.push(Spelling { text, mode, mode_changes: mode_changes.to_vec() });
                }
            };
        for rule in &scanner.set.rules {
            for text in texts_of(rule, scanner, random) {
                for &mode in &rule.modes {
                    offer(text.clone(), mode, &rule.mode_changes, None);
                    // A string that flex reads in a mode of its own needs its opener too.
                    if let Some(opener) = opener_of(mode, scanner) {
                        offer([opener, text.clone()].concat(), 0, &[], None);
                    }
                }
            }
        }
        // Lark may have a terminal that wins only where the parser has no use for another.
        for rule in
            scanner.set.rules.iter().filter(|rule| rule.is_second_choice && !rule.is_implied)
        {
            if let (Yield::Terminal(terminal), Some(text)) = (rule.gives, shortest(&rule.pattern)) {
                offer(text, 0, &[], Some(terminal));
            }
        }
        let is_skipped = |blank, mode| read(blank, mode)[0] == Some(scanner.end);
        let skips =
            (0..=scanner.set.other_modes).map(|mode| [" ", "\n"].map(|it| is_skipped(it, mode)));
        Self { by_terminal, skips: skips.collect(), modes: vec![0] }
    }

    pub fn has(&self, terminal: Symbol) -> bool {
        !self.by_terminal[terminal.index()].is_empty()
    }

    /// The next token starts a text.
    pub fn restart(&mut self) {
        self.modes = vec![0];
    }

    /// Ends the token that `text` ends with, by a space or a line end that the lexer skips.
    pub fn separate(&self, text: &mut String) {
        let [skips_space, skips_line_end] = self.skips[self.modes[self.modes.len() - 1]];
        let is_line_full =
            || text.len() > WIDTH && !text.as_bytes()[text.len() - WIDTH..].contains(&b'\n');
        let is_open = !text.is_empty() && !text.ends_with(['\n', ' ']);
        if is_open && skips_line_end && (!skips_space || is_line_full()) {
            text.push('\n');
        } else if is_open && skips_space {
            text.push(' ');
        }
    }

    /// Appends a text of `terminal`: any, or with no `random` the shortest.
    pub fn write(&mut self, terminal: Symbol, random: Option<&mut Rng>, text: &mut String) {
        let mode = self.modes[self.modes.len() - 1];
        let all = &self.by_terminal[terminal.index()];
        let start =
            random.filter(|_| !all.is_empty()).map_or(0, |random| random.usize(..all.len()));
        let in_mode = all[start..].iter().chain(&all[..start]).find(|it| it.mode == mode);
        let Some(spelling) = in_mode.or(all.first()) else { return };

        self.separate(text);
        *text += &spelling.text;
        for &change in &spelling.mode_changes {
            match change {
                ModeChange::Set(mode) => *self.modes.last_mut().expect("the first stays") = mode,
                ModeChange::Push(mode) => self.modes.push(mode),
                ModeChange::Pop => self.modes.truncate((self.modes.len() - 1).max(1)),
            }
        }
    }
}

fn texts_of(rule: &LexRule, scanner: &Scanner, random: &mut Rng) -> Vec<Vec<u8>> {
    match rule.gives {
        Yield::FirstCharacter => (0..=u8::MAX)
            .filter(|&it| scanner.characters[usize::from(it)].is_some())
            .map(|it| vec![it])
            .collect(),
        Yield::Terminal(_) => {
            let properties = rule.pattern.properties();
            let tries =
                if properties.minimum_len() == properties.maximum_len() { 2 } else { TRIES };
            let any = (0..tries).filter_map(|_| {
                let mut text = Vec::new();
                write(&rule.pattern, Some(random), &mut text).map(|()| text)
            });
            shortest(&rule.pattern).into_iter().chain(any).collect()
        }
        _ => Vec::new(),
    }
}

/// A text that gives no token, and takes the lexer from the first mode to `mode`.
fn opener_of(mode: usize, scanner: &Scanner) -> Option<Vec<u8>> {
    let enters = |change: &ModeChange| matches!(*change, ModeChange::Set(it) | ModeChange::Push(it) if it == mode);
    let opens = |rule: &&LexRule| {
        matches!(rule.gives, Yield::Skip | Yield::More)
            && rule.modes.contains(&0)
            && rule.mode_changes.iter().any(enters)
    };
    (mode != 0).then(|| shortest(&scanner.set.rules.iter().find(opens)?.pattern))?
}
