//! Texts for the terminals of a grammar, each checked by the lexer itself.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::{Scanner, Stream};
use crate::{
    grammar::{
        Grammar, Symbol,
        tokens::{LexRule, ModeChange, Yield},
    },
    parse::lexeme::Lexemes,
};

/// How many texts are tried for a rule that has many.
const TRIES: usize = 40;
const LONGEST_SAMPLE: usize = 10_000;
/// A line ends after the token that takes it past this many bytes.
const WIDTH: usize = 80;
/// A sample takes a character from the first of these that has one for it.
const PLAINEST: [&str; 3] = [
    "abcdefghijklmnopqrstuvwxyz1234567890",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ \n",
    "+-*/%<>=!&|^~?:;,.()[]{}_#@$'\"`\\",
];

/// A shortest text that `pattern` matches, if any does.
pub(crate) fn shortest(pattern: &Hir) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    write(pattern, None, &mut text).map(|()| text)
}

/// With no `random`, it takes the first and shortest way. It fails at a call of another pattern.
fn write(pattern: &Hir, mut random: Option<&mut Rng>, text: &mut Vec<u8>) -> Option<()> {
    match pattern.kind() {
        _ if text.len() > LONGEST_SAMPLE && random.is_some() => return None,
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Capture(_) => return None,
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(class) => write_member(class, random, text)?,
        HirKind::Repetition(repetition) => {
            let more = random.as_mut().map_or(0, |random| random.u32(0..3) * random.u32(1..4));
            let count = repetition.min.saturating_add(more).min(repetition.max.unwrap_or(u32::MAX));
            (0..count).try_for_each(|_| write(&repetition.sub, random.as_deref_mut(), text))?;
        }
        HirKind::Concat(parts) => {
            parts.iter().try_for_each(|part| write(part, random.as_deref_mut(), text))?;
        }
        HirKind::Alternation(ways) => {
            let length = |way: &&Hir| way.properties().minimum_len().unwrap_or(usize::MAX);
            let way = match &mut random {
                // The first way is most often the usual one.
                Some(random) => &ways[if random.bool() { 0 } else { random.usize(..ways.len()) }],
                None => ways.iter().min_by_key(length)?,
            };
            write(way, random, text)?;
        }
    }
    Some(())
}

fn write_member(class: &Class, random: Option<&mut Rng>, text: &mut Vec<u8>) -> Option<()> {
    let has = |byte: u8| match class {
        Class::Bytes(class) => class.iter().any(|it| (it.start()..=it.end()).contains(&byte)),
        Class::Unicode(class) => {
            let mut ascii = class.iter().take_while(|it| it.start().is_ascii());
            ascii.any(|it| (it.start()..=it.end()).contains(&byte.into()))
        }
    };
    let members_among = |group: &&str| group.bytes().filter(|&it| has(it)).collect::<Vec<_>>();
    let members = PLAINEST.iter().map(members_among).find(|members| !members.is_empty());
    match (members, class) {
        (Some(members), _) => text.push(members[random.map_or(0, |it| it.usize(..members.len()))]),
        (None, Class::Bytes(class)) => text.push(class.iter().next()?.start()),
        (None, Class::Unicode(class)) => {
            text.extend(class.iter().next()?.start().to_string().bytes())
        }
    }
    Some(())
}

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

    /// Appends a text of `terminal`: any, or with no `random` the shortest.
    pub fn write(&mut self, terminal: Symbol, random: Option<&mut Rng>, text: &mut String) {
        let mode = self.modes[self.modes.len() - 1];
        let all = &self.by_terminal[terminal.index()];
        let start =
            random.filter(|_| !all.is_empty()).map_or(0, |random| random.usize(..all.len()));
        let in_mode = all[start..].iter().chain(&all[..start]).find(|it| it.mode == mode);
        let Some(spelling) = in_mode.or(all.first()) else { return };

        let [skips_space, skips_line_end] = self.skips[mode];
        let is_line_full =
            || text.len() > WIDTH && !text.as_bytes()[text.len() - WIDTH..].contains(&b'\n');
        let is_in_line = !text.is_empty() && !text.ends_with('\n');
        if is_in_line && skips_line_end && (!skips_space || is_line_full()) {
            text.push('\n');
        } else if is_in_line && skips_space {
            text.push(' ');
        }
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
