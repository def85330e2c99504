//! Decides which of `( )`, `[ ]` and `{ }` are marks.

use rustc_hash::FxHashSet;

use super::{
    evidence::{Evidence, Pair, Place},
    shapes::{
        counts, holds_a_tail, holds_an_expression, is_beyond_doubt, only_name, only_wraps_a_mark,
        reads_as_terminal, wraps_a_list,
    },
    style::{Prior, Style},
};
use crate::grammar::{
    ebnf::Repetition,
    notation::paper::tokens::{Role, Token, TokenLine},
};

/// What a pair of brackets is taken for.
enum Verdict {
    Mark,
    Terminal,
    LikelyMark,
    LikelyTerminal,
}

/// The pairs that are marks, given the `signs` that are, and the first bracket that was a guess.
pub(super) fn that_are_marks(
    lines: &[TokenLine],
    evidence: &Evidence,
    style: Style,
    signs: &[Place],
) -> (Vec<Pair>, Option<Place>) {
    let judge = Judge::new(lines, evidence, style, signs);
    let mut marks = Vec::new();
    let mut guess = None;
    for &pair in &evidence.pairs {
        let verdict = judge.verdict(pair);
        if matches!(verdict, Verdict::Mark | Verdict::LikelyMark) {
            marks.push(pair);
        }
        if matches!(verdict, Verdict::LikelyMark | Verdict::LikelyTerminal) && style.has_words {
            guess.get_or_insert(pair.open);
        }
    }
    (marks, guess)
}

struct Judge<'a> {
    lines: &'a [TokenLine],
    evidence: &'a Evidence,
    style: Style,
    signs: &'a [Place],
    habits: Habits<'a>,
}

/// What the author does with brackets in the grammar as a whole.
#[derive(Default)]
struct Habits<'a> {
    /// Some bracket or sign is a mark beyond doubt.
    shows_marks: bool,
    /// `{ x }*`
    stars_braces: bool,
    repeats_in_braces: bool,
    has_options_in_squares: bool,
    /// Some braces hold more than one name.
    has_long_braces: bool,
    /// How many parentheses hold one nonterminal, or nothing.
    needless_parentheses: usize,
    /// The names in the braces of `( test ) { body }`.
    bodies: FxHashSet<&'a str>,
}

impl<'a> Judge<'a> {
    fn new(
        lines: &'a [TokenLine],
        evidence: &'a Evidence,
        style: Style,
        signs: &'a [Place],
    ) -> Self {
        let judge = Self { lines, evidence, style, signs, habits: Habits::default() };
        Self { habits: judge.find_habits(), ..judge }
    }

    fn find_habits(&self) -> Habits<'a> {
        let Self { lines, evidence, .. } = *self;
        let pairs =
            |bracket| evidence.pairs.iter().copied().filter(move |it| it.bracket == bracket);
        let shows = |bracket| {
            pairs(bracket).any(|pair| pair.has_bar || holds_a_tail(pair, lines, evidence))
        };
        let uses =
            |wanted: &str| self.signs.iter().any(|sign| wanted.contains(sign.token(lines).bare()));
        let is_needless = |pair: &Pair| match pair.inside(lines) {
            [only] => evidence.is_idle(*pair) && evidence.nonterminals.contains(only.bare()),
            inside => inside.is_empty(),
        };
        let follows_test = |pair: &Pair| pair.open.before(lines).is_some_and(|it| it.bare() == ")");
        let stars_braces = pairs('{').any(|pair| self.is_repeated(pair));
        let is_wirth = shows('{') || shows('[') || self.style.prior == Prior::LikelyMarks;
        Habits {
            shows_marks: is_wirth || shows('(') || !self.signs.is_empty(),
            stars_braces,
            // Whoever writes `x*` needs no braces for that, and whoever writes `x?` no square brackets.
            repeats_in_braces: !stars_braces && (shows('{') || is_wirth && !uses("*+")),
            has_options_in_squares: shows('[') || (is_wirth || stars_braces) && !uses("?"),
            has_long_braces: pairs('{').any(|pair| pair.inside(lines).len() > 1),
            needless_parentheses: pairs('(').filter(is_needless).count(),
            bodies: pairs('{')
                .filter(follows_test)
                .filter_map(|pair| only_name(pair, lines))
                .collect(),
        }
    }

    fn is_repeated(&self, pair: Pair) -> bool {
        self.signs.binary_search(&pair.close.next()).is_ok()
    }

    fn verdict(&self, pair: Pair) -> Verdict {
        let follows_set =
            pair.open.before(self.lines).is_some_and(|it| matches!(it.role, Role::Set(_)));
        let is_count = follows_set && counts(pair, self.lines).is_some();
        if self.style.prior == Prior::Marks || pair.has_bar || self.is_repeated(pair) || is_count {
            Verdict::Mark
        } else if pair.bracket == '(' {
            if self.groups(pair) { Verdict::Mark } else { Verdict::Terminal }
        } else if self.style.is_tidy {
            self.in_tidy_grammar(pair)
        } else {
            self.among_bare_signs(pair)
        }
    }

    /// Whether parentheses that have no bar and no sign are a group all the same.
    fn groups(&self, pair: Pair) -> bool {
        let Self { lines, evidence, .. } = *self;
        let quotes_them = evidence.quoted.contains("(");
        let quotes_all = self.style.prior == Prior::LikelyMarks && evidence.bare_signs.is_empty();
        let needless = self.habits.needless_parentheses;
        // Even a tidy author may forget the quotes in `( E )`.
        if needless <= 2 && holds_an_expression(pair, lines) {
            return false;
        }
        self.style.is_tidy && (quotes_them || evidence.names_signs || needless == 0)
            || (quotes_them || quotes_all) && pair.inside(lines).iter().any(Token::is_quoted)
            || only_wraps_a_mark(pair, lines, evidence)
    }

    fn in_tidy_grammar(&self, pair: Pair) -> Verdict {
        let Self { lines, evidence, style, .. } = *self;
        let is_lax = !evidence.quoted.contains("(") && style.prior != Prior::LikelyMarks;
        // Nothing but the names of its terminals made it tidy.
        let is_unshown = is_lax
            && evidence.quoted.is_empty()
            && !evidence.names_brackets
            && !self.habits.shows_marks;
        let lacks_its_star = self.habits.stars_braces && pair.bracket == '{';
        if holds_a_tail(pair, lines, evidence) {
            Verdict::Mark
        } else if is_lax && !self.habits.has_long_braces && wraps_a_list(pair, lines, evidence) {
            Verdict::LikelyTerminal
        } else if pair.inside(lines).is_empty() {
            Verdict::Terminal
        } else if is_unshown && reads_as_terminal(pair, lines, evidence) {
            Verdict::LikelyTerminal
        } else if is_unshown && !evidence.names_punctuation
            || lacks_its_star
            || is_lax && style.prior == Prior::Typeset
        {
            Verdict::LikelyMark
        } else {
            Verdict::Mark
        }
    }

    fn among_bare_signs(&self, pair: Pair) -> Verdict {
        let Self { lines, evidence, .. } = *self;
        let bracket = pair.bracket.to_string();
        // After `if ( e ) { body }`, the braces of `else { body }` are terminals too.
        let holds_a_body = pair.bracket == '{'
            && only_name(pair, lines).is_some_and(|it| self.habits.bodies.contains(it));
        let is_plain_terminal = holds_a_body || reads_as_terminal(pair, lines, evidence);
        // `"{" { stmt } "}"`
        let follows_quoted =
            pair.open.before(lines).is_some_and(|it| it.is_quoted() && it.name.text == bracket);
        let is_usual_mark = if pair.bracket == '{' {
            self.habits.repeats_in_braces
        } else {
            self.habits.has_options_in_squares
        };
        if follows_quoted || evidence.quoted.contains(&bracket) && !is_plain_terminal {
            Verdict::Mark
        } else if holds_a_tail(pair, lines, evidence) {
            if is_beyond_doubt(pair, lines) { Verdict::Mark } else { Verdict::LikelyMark }
        } else if is_plain_terminal {
            Verdict::Terminal
        } else if is_usual_mark {
            Verdict::LikelyMark
        } else {
            Verdict::LikelyTerminal
        }
    }
}

/// Whoever writes `x?`, and has square brackets only around alternatives, may mean one of those.
pub(super) fn may_be_choice(lines: &[TokenLine], marks: &[Pair], signs: &[Place]) -> Option<Place> {
    let squares = || marks.iter().filter(|pair| pair.bracket == '[');
    let has_other_option = signs.iter().any(|sign| sign.token(lines).bare() == "?")
        || !signs.is_empty() && squares().count() > 2;
    let first = squares().find(|pair| signs.binary_search(&pair.close.next()).is_err())?;
    (has_other_option && squares().all(|pair| pair.has_bar)).then_some(first.open)
}

/// The signs must have their roles already.
pub(super) fn assign(lines: &mut [TokenLine], marks: &[Pair]) {
    for &pair in marks {
        let counts = counts(pair, lines);
        let tokens = &mut lines[pair.open.line].tokens;
        if let Some(how) = counts {
            tokens[pair.open.at..pair.close.at]
                .iter_mut()
                .for_each(|token| token.role = Role::Nothing);
            tokens[pair.close.at].role = Role::Repeat(how);
            continue;
        }
        // In `{ x }+` the sign says how often, and the braces only group. ISO writes that `{ x }-`.
        let after = pair.close.at + 1;
        if pair.bracket == '{'
            && tokens.get(after).is_some_and(|it| it.bare() == "-")
            && tokens.get(after + 1).is_none_or(|it| it.is_bar() || it.bare() == ",")
        {
            tokens[after].role = Role::Repeat(Repetition::OneOrMore);
        }
        let has_plus = tokens
            .get(after)
            .is_some_and(|it| matches!(it.role, Role::Repeat(Repetition::OneOrMore)));
        tokens[pair.open.at].role = Role::Open(match pair.bracket {
            '{' if !has_plus => Some(Repetition::ZeroOrMore),
            '[' if !has_plus => Some(Repetition::Optional),
            _ => None,
        });
        tokens[pair.close.at].role = Role::Close;
    }
}
