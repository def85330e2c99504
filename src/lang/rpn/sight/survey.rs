//! One look at the tokens of a text, to find the features that it shows.
//!
//! The text is read with every such feature on. Most show by a spelling, as `logic` does by `AND`.
//! Others show by a form: `(c (a) (b) while)` has three operands, so it needs `long-bodies`. The
//! survey only counts operands, and so needs no valid program.

use crate::{
    lang::{
        Chosen, Features, Variant,
        rpn::{
            dialect::{Dialect, FIRST_PHASE, FRAMED},
            features::{Feature, is_mem},
            token::{Token, TokenKind},
        },
    },
    parse::Lexer,
};

#[derive(Default)]
pub(super) struct Survey {
    features: Features,
    pub starts_with_frame: bool,
    /// If some keywords stand where the name of a store does, the features that those stores need.
    pub keyword_stores: Option<Features>,
    /// The innermost is last.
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

/// A token, and those beside it.
#[derive(Clone, Copy)]
struct Window<'t> {
    text: &'t str,
    previous: Option<Token>,
    token: Token,
    next: Option<Token>,
}

impl<'t> Window<'t> {
    fn word(self) -> &'t str {
        &self.text[self.token.span.range()]
    }

    fn ends_group(self) -> bool {
        self.next.is_some_and(|next| next.kind.closes())
    }

    fn next_is(self, kind: TokenKind) -> bool {
        self.next.is_some_and(|next| next.kind == kind)
    }

    fn is_mem(self, token: Option<Token>) -> bool {
        token.is_some_and(|token| is_mem(&self.text[token.span.range()]))
    }
}

impl Survey {
    pub fn of(text: &str, asked: Features, keywords_as_names: u32) -> Self {
        let features = asked | Feature::showable();
        let dialect = Dialect { keywords_as_names, ..Dialect::course_with(features) };
        let mut survey = Self::default();
        let mut tokens = Lexer::new(dialect, text).enumerate().peekable();
        let mut previous = None;
        let mut gap_start = 0;
        while let Some((index, token)) = tokens.next() {
            let next = tokens.peek().map(|&(_, next)| next);
            let window = Window { text, previous, token, next };
            survey.note_comments(&text[gap_start..token.span.start as usize]);
            survey.note_feature(window);
            survey.note_keyword_store(window);
            survey.count(window);
            survey.note_frame(index, window);
            previous = Some(token);
            gap_start = token.span.end as usize;
        }
        survey.note_comments(&text[gap_start..]);
        survey
    }

    /// What was `asked` for, with what the text shows.
    pub fn variant(&self, asked: Variant) -> Variant {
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

    /// How many the innermost group has so far. `None` outside every group.
    fn operands(&self) -> Option<usize> {
        self.groups.last().map(|group| group.operands)
    }

    /// `gap` has only spaces and comments, so a `*{` that follows no `#` starts one of its lines.
    fn note_comments(&mut self, gap: &str) {
        let starts_comment = |line: &str| line.trim_start().starts_with("*{");
        if gap.len() >= "*{}*".len() && gap.lines().any(starts_comment) {
            self.show(Feature::StarComments);
        }
    }

    /// The text starts with `(START)`, or with a `START` that lacks its `(`.
    fn note_frame(&mut self, index: usize, window: Window) {
        if window.token.kind == TokenKind::Start {
            let is_enclosed = self.groups.len() == 1 && window.next_is(TokenKind::Close);
            self.starts_with_frame |= index == 0 || index == 1 && is_enclosed;
        }
    }

    fn note_feature(&mut self, window: Window) {
        let word = window.word();
        let ends_group = window.ends_group();
        match (window.token.kind, self.operands()) {
            (TokenKind::Open | TokenKind::Close | TokenKind::Number, _) => {}
            (TokenKind::OpenComment, _) => self.show(Feature::StarComments),
            // `(6 K MEM)` or `(6 MEM K)`
            (TokenKind::Name, Some(2)) if ends_group => {
                let follows_name = window.previous.is_some_and(|last| last.kind == TokenKind::Name);
                if follows_name && (window.is_mem(window.previous) || is_mem(word)) {
                    self.show(Feature::MemWord);
                }
            }
            (TokenKind::Name, _) => {}
            (TokenKind::Start | TokenKind::End, Some(0)) if ends_group => self.show(Feature::Frame),
            (TokenKind::Start | TokenKind::End, _) => {}
            (keyword, _) if keyword.is_loop() && ends_group => self.note_loop(keyword),
            // `// AND so on` is someone's comment, unless it stands where an operator can.
            (_, None) => {}
            (_, Some(0 | 1)) if word == "//" => {}
            _ if word == "//" && window.next_is(TokenKind::Invalid) => {}
            _ => {
                if let Some(feature) = Feature::spelled(word)
                    && feature.row().choice == Chosen::BySight
                {
                    self.show(feature);
                }
            }
        }
    }

    /// `(5 NOT)`, `(5 NOT MEM)` or `(5 MEM NOT)`, where a keyword may be the name of a variable.
    fn note_keyword_store(&mut self, window: Window) {
        let kind = window.token.kind;
        if kind == TokenKind::Name {
            return;
        }
        let needed = match self.operands() {
            Some(1) if window.ends_group() => Features::NONE,
            Some(1) if window.is_mem(window.next) => Feature::MemWord.into(),
            // In `(a MEM SEQ)` the keyword has its two operands.
            Some(2) if kind.arity() == Some(2) => return,
            Some(2) if window.ends_group() && window.is_mem(window.previous) => {
                Feature::MemWord.into()
            }
            _ => return,
        };
        if Feature::spelled(window.word()).is_some() {
            self.keyword_stores = Some(self.keyword_stores.unwrap_or_default() | needed);
        }
    }

    /// The innermost group is a loop, with all its operands counted.
    fn note_loop(&mut self, keyword: TokenKind) {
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
    fn count(&mut self, window: Window) {
        let token = window.token;
        if token.kind.opens() {
            self.groups.push(Group::default());
            return;
        }
        if token.kind.closes() {
            self.close_group();
        } else {
            self.is_after_condition = match token.kind {
                TokenKind::Operator => token.operator().gives_bool(),
                kind => matches!(kind, TokenKind::Boolean | TokenKind::Not),
            };
        }
        let Some(group) = self.groups.last_mut() else { return };
        if token.kind.is_control() && group.operands == 0 && !window.ends_group() {
            group.prefix = Some(token.kind);
            return;
        }
        let used = token.kind.arity().unwrap_or(0);
        group.operands = group.operands.saturating_sub(used) + 1;
        if group.operands == 1 {
            group.starts_with_condition = self.is_after_condition;
        }
    }

    fn close_group(&mut self) {
        if let Some(&Group { prefix: Some(keyword), .. }) = self.groups.last()
            && keyword.is_loop()
        {
            self.note_loop(keyword);
        }
        self.groups.pop();
    }
}
