//! Tells from a text alone whether it is RPN, and which dialect and features it uses.

use super::{
    Analysed, Feature, ROWS, Token, TokenKind,
    dialect::{Dialect, FIRST_PHASE, FRAMED},
    features::keyword_bits,
};
use crate::{
    diagnostic::Reporter,
    lang::{Chosen, Features, Goal, Reading, Variant},
    parse::Lexer,
    runtime::value::Types,
    source::Source,
};

/// The features that a text can show.
fn showable() -> Features {
    let shown = ROWS.iter().enumerate().filter(|(_, row)| row.choice == Chosen::BySight);
    Features(shown.fold(0, |bits, (index, _)| bits | 1 << index))
}

/// A program that has no error as it was `asked` for keeps that meaning, and takes one pass.
/// Any other gets what it shows.
pub(super) fn analyze<'s>(asked: Variant, goal: Goal, report: &mut Reporter<'s>) -> Reading<'s> {
    if (asked.features & showable()).is_empty() {
        report.begin_pass();
        if let Some(mut program) = Analysed::if_flawless(strict(asked), goal, report) {
            program.attributor.dialect = Dialect::of(asked);
            return (asked, Box::new(program));
        }
        report.discard_pass();
    }
    let variant = shown_variant(asked, report.source);
    (variant, Box::new(Analysed::new(variant, goal, report)))
}

/// `unset-zero` would let any keyword pass for a variable.
fn strict(variant: Variant) -> Variant {
    Variant { features: variant.features - Feature::UnsetZero.into(), ..variant }
}

fn shown_variant(asked: Variant, source: &Source) -> Variant {
    let mut seen = Survey::of(source.text(), asked.features, 0);
    let mut keywords_as_names = 0;
    if let Some(needed) = seen.keyword_stores.filter(|_| !seen.starts_with_frame) {
        keywords_as_names = keywords_holding_numbers(seen.variant(asked).with(needed), source);
        if keywords_as_names != 0 {
            seen = Survey::of(source.text(), asked.features, keywords_as_names);
        }
    }
    Variant { keywords_as_names, ..seen.variant(asked) }
}

/// The keywords that get a number stored in them, when all are read as names. Only the types can
/// tell the store in `(N NOT)` from the negation in `(OK NOT)`.
fn keywords_holding_numbers(variant: Variant, source: &Source) -> u32 {
    let variant = Variant { keywords_as_names: u32::MAX, ..strict(variant) };
    let mut silent = Reporter::new(source, Default::default(), Some(0));
    let program = Analysed::new(variant, Goal::Attributes, &mut silent);
    let numeric = (program.attributor.variables.values())
        .filter(|variable| variable.attributes.types().meets(Types::NUMBER));
    let names = numeric.filter_map(|variable| variable.stored_name(source));
    names.fold(0, |bits, name| bits | keyword_bits(source.slice(name).as_bytes()))
}

/// What one look at the tokens finds. It counts operands, and so needs no valid program.
#[derive(Default)]
struct Survey {
    features: Features,
    starts_with_frame: bool,
    /// If some keywords stand where the name of a store does, the features that those stores need.
    keyword_stores: Option<Features>,
    groups: Vec<Group>,
    /// Whether the latest operand ends as a condition does.
    is_after_condition: bool,
}

/// An open parenthesis or brace.
#[derive(Default)]
struct Group {
    operands: usize,
    starts_with_condition: bool,
    /// A keyword that stands first.
    prefix: Option<TokenKind>,
}

impl Survey {
    fn of(text: &str, asked: Features, keywords_as_names: u32) -> Self {
        let dialect = Dialect { keywords_as_names, ..Dialect::course_with(asked | showable()) };
        let mut survey = Self::default();
        let mut tokens = Lexer::new(dialect, text).peekable();
        let (mut previous, mut count) = (None::<Token>, 0);
        while let Some(token) = tokens.next() {
            let gap = previous.map_or(0, |last| last.span.end as usize)..token.span.start as usize;
            survey.comments(&text[gap]);
            let next = tokens.peek().copied();
            survey.token(text, previous, token, next);
            // After one `(`, or with that missing.
            survey.starts_with_frame |= token.kind == TokenKind::Start
                && count == survey.groups.len()
                && count <= 1
                && (count == 0 || next.is_some_and(|next| next.kind == TokenKind::Close));
            (previous, count) = (Some(token), count + 1);
        }
        survey.comments(&text[previous.map_or(0, |last| last.span.end as usize)..]);
        survey
    }

    fn variant(&self, asked: Variant) -> Variant {
        let shows = |feature: Feature| !(self.features & feature.into()).is_empty();
        let name = if self.starts_with_frame {
            FRAMED
        } else if shows(Feature::DoubleSlash) && !shows(Feature::Frame) {
            FIRST_PHASE
        } else {
            asked.dialect.name()
        };
        let dialect = asked.language().dialect(name).unwrap_or(asked.dialect);
        Variant::from(dialect).with(asked.features | self.features)
    }

    fn show(&mut self, feature: Feature) {
        self.features = self.features | feature.into();
    }

    /// `gap` has only spaces and comments, so a `*{` that follows no `#` starts one of its lines.
    fn comments(&mut self, gap: &str) {
        if gap.len() >= "*{}*".len() && gap.lines().any(|line| line.trim_start().starts_with("*{"))
        {
            self.show(Feature::StarComments);
        }
    }

    fn token(&mut self, text: &str, previous: Option<Token>, token: Token, next: Option<Token>) {
        let word = &text[token.span.range()];
        let ends_group = next.is_some_and(|next| next.kind.closes());
        let operands = self.groups.last().map(|group| group.operands);
        let is_mem =
            |name: Token| Feature::spelled(&text[name.span.range()]) == Some(Feature::MemWord);
        match (token.kind, operands) {
            (TokenKind::Open | TokenKind::Close | TokenKind::Number, _) => {}
            (TokenKind::OpenComment, _) => self.show(Feature::StarComments),
            (TokenKind::Name, Some(2)) if ends_group => {
                let before = previous.filter(|before| before.kind == TokenKind::Name);
                if before.is_some_and(|before| is_mem(before) || is_mem(token)) {
                    self.show(Feature::MemWord);
                }
            }
            (TokenKind::Name, _) => {}
            (TokenKind::Start | TokenKind::End, Some(0)) if ends_group => self.show(Feature::Frame),
            (TokenKind::Start | TokenKind::End, _) => {}
            (TokenKind::While | TokenKind::For, _) if ends_group => self.loop_form(token.kind),
            // `// AND so on` is someone's comment, unless it stands where an operator can.
            (_, None) => {}
            (_, Some(0 | 1)) if word == "//" => {}
            _ if word == "//" && next.is_some_and(|next| next.kind == TokenKind::Invalid) => {}
            _ => Feature::spelled(word)
                .filter(|feature| feature.row().choice == Chosen::BySight)
                .into_iter()
                .for_each(|feature| self.show(feature)),
        }
        let store_needs = match operands {
            _ if token.kind == TokenKind::Name => None,
            Some(1) if ends_group => Some(Features::NONE),
            Some(1) if next.is_some_and(is_mem) => Some(Feature::MemWord.into()),
            // In `(a MEM SEQ)` the keyword has its two operands.
            Some(2) if ends_group && token.kind.arity() != Some(2) => {
                previous.is_some_and(is_mem).then(|| Feature::MemWord.into())
            }
            _ => None,
        };
        if let Some(needed) = store_needs.filter(|_| Feature::spelled(word).is_some()) {
            self.keyword_stores = Some(self.keyword_stores.unwrap_or_default() | needed);
        }
        self.count(token, ends_group);
    }

    /// The innermost group is a loop, with all its operands counted.
    fn loop_form(&mut self, keyword: TokenKind) {
        let Some(group) = self.groups.last() else { return };
        let has_range =
            keyword == TokenKind::For && group.operands >= 4 && !group.starts_with_condition;
        let has_bodies = group.operands > if has_range { 4 } else { 2 };
        if has_range && group.prefix.is_none() {
            self.show(Feature::LongFor);
        }
        if has_bodies {
            self.show(Feature::LongBodies);
        }
    }

    /// Keeps the count of operands in each open group.
    fn count(&mut self, token: Token, ends_group: bool) {
        let used = if token.kind.opens() {
            return self.groups.push(Group::default());
        } else if token.kind.closes() {
            let prefix = self.groups.last().and_then(|group| group.prefix);
            prefix.into_iter().filter(|kind| kind.is_loop()).for_each(|kind| self.loop_form(kind));
            self.groups.pop();
            0
        } else {
            self.is_after_condition = match token.kind {
                TokenKind::Operator => token.operator().gives_bool(),
                kind => matches!(kind, TokenKind::Boolean | TokenKind::Not),
            };
            token.kind.arity().unwrap_or(0)
        };
        let Some(group) = self.groups.last_mut() else { return };
        if token.kind.is_control() && group.operands == 0 && !ends_group {
            group.prefix = Some(token.kind);
            return;
        }
        group.operands = group.operands.saturating_sub(used) + 1;
        if group.operands == 1 {
            group.starts_with_condition = self.is_after_condition;
        }
    }
}

/// The tokens of `text`, with every spelling that a text can show.
fn tokens(text: &str) -> impl Iterator<Item = Token> {
    Lexer::new(Dialect::course_with(showable()), text)
}

/// No feature lets a program start with anything but `(`.
pub(super) fn may_pass(text: &str) -> bool {
    tokens(text).next().is_none_or(|token| token.kind == TokenKind::Open)
}

/// Whoever writes `|` has a real division already, and does not mean `/` as another.
pub(super) fn unlikely_features(text: &str) -> Features {
    let has_bar = tokens(text).any(|token| &text[token.span.range()] == "|");
    if has_bar { Feature::RealSlash.into() } else { Features::NONE }
}

/// Only RPN starts a line with `(` or a number, ends a group with an operator, or has `*{` or
/// `(START)`. It has no `;`.
pub(super) fn likeness(text: &str) -> i32 {
    let starts_as_rpn = may_pass(text);
    let mut previous = None::<Token>;
    let weigh = |token: Token| {
        let before = previous.replace(token);
        let starts_line = before.is_none_or(|last| {
            text[last.span.end as usize..token.span.start as usize].contains('\n')
        });
        match token.kind {
            TokenKind::Open | TokenKind::Number if starts_line => 3,
            TokenKind::Close if before.is_some_and(|last| last.kind.arity() >= Some(2)) => 3,
            TokenKind::Start if starts_as_rpn => 100,
            // As much as Imp counts for them.
            TokenKind::OpenBrace | TokenKind::CloseBrace if starts_as_rpn => 2,
            TokenKind::Invalid if &text[token.span.range()] == ";" => -1,
            _ => 0,
        }
    };
    // The other languages find their own tokens in such a comment, but fewer than it has bytes.
    // Imp's `/*{` is not one.
    let comments = text.split("*{").zip(text.split("*{").skip(1));
    let comments = comments.filter(|(before, _)| !before.ends_with(['/', '*']));
    let bytes: usize = comments.map(|(_, rest)| rest.find("}*").unwrap_or(rest.len()) + 4).sum();
    tokens(text).map(weigh).sum::<i32>() + 2 * bytes as i32
}
