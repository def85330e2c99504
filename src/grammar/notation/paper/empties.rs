//! Decides which alternatives are empty, and warns where that is in doubt.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    heads::Heads,
    lines::is_at_line_start,
    tokens::{Role, Token, TokenLine, quotes_its_words},
};
use crate::{
    grammar::notation::{
        cursor::is_in_word,
        draft::Draft,
        empty::{is_empty_when_alone, is_empty_word, is_like_empty, may_be_empty},
        problem::LikelyProblem,
    },
    source::Span,
};

const MOST_WARNINGS: usize = 3;
/// For the words that are often terminals. The others need one less.
const FEWEST_FOR_HABIT: usize = 3;
/// In a list of single terminals, these are more of the list.
const USUAL_SIGNS: [&str; 9] = ["_", "$", "<>", "~", "@", "null", "NULL", "nil", "none"];

pub(super) struct Empties<'a> {
    pub heads: &'a Heads,
    /// The words that the user says are the empty string.
    pub chosen: &'a [String],
    /// The names that are declared as terminals.
    pub declared: &'a FxHashSet<String>,
    /// The text that the tokens come from, with its comments.
    pub commented: &'a str,
}

/// How the author writes the other alternatives.
#[derive(Clone, Copy)]
struct Habits {
    has_empty_word: bool,
    has_blank: bool,
    quotes_words: bool,
}

impl Empties<'_> {
    pub fn settle(&self, lines: &mut [TokenLine], draft: &mut Draft) {
        let has_blank = lines.iter().flat_map(TokenLine::parts).any(<[Token]>::is_empty);
        let has_empty_word = self.drop_words(lines, has_blank, draft);
        let habits =
            Habits { has_empty_word, has_blank, quotes_words: quotes_its_words(lines, self.heads) };
        let mut seen = FxHashSet::default();
        let doubtful = lines.iter().flat_map(|line| self.doubtful_words(line, habits));
        for token in doubtful.filter(|it| seen.insert(&it.name.text)).take(MOST_WARNINGS) {
            draft.doubt(LikelyProblem::NotTheEmptyString, token.name.span);
        }
        let blanks = lines.iter().filter_map(|line| self.unmeant_blank(line, has_empty_word));
        blanks
            .take(MOST_WARNINGS)
            .for_each(|span| draft.doubt(LikelyProblem::BlankAlternative, span));
    }

    /// Says whether there was any.
    fn drop_words(&self, lines: &mut [TokenLine], has_blank: bool, draft: &mut Draft) -> bool {
        let is_edge = |token: &Token| matches!(token.role, Role::Bar | Role::Open(_) | Role::Close);
        let parts = || lines.iter().flat_map(|line| line.tokens.split(is_edge));
        let accompanied = parts().filter(|part| part.len() > 1).flatten().map(Token::bare);
        let accompanied: FxHashSet<String> =
            accompanied.filter(|it| is_empty_when_alone(it)).map(str::to_owned).collect();
        let has_bare_choice =
            parts().flatten().any(|token| self.chosen.iter().any(|it| it == token.bare()));
        // Beside letters, as in `(a..z | _)`, a sign is one more character.
        let without_sets = lines.iter().filter(|line| !line.has_set());
        let habit = self
            .habitual_word(without_sets.flat_map(|line| line.tokens.split(is_edge)))
            .filter(|_| !has_blank);
        let mut first_guess = None;
        let mut has_any = false;
        for part in lines.iter_mut().flat_map(|line| line.tokens.split_mut(is_edge)) {
            let is_alone = part.len() == 1;
            // `λ x . E`
            let is_abstraction =
                part.len() > 3 && part[0].bare() == "λ" && part.iter().any(|it| it.bare() == ".");
            take_double_quotes(part);
            for token in
                part.iter_mut().filter(|it| matches!(it.role, Role::Symbol) && !is_abstraction)
            {
                let text = token.bare();
                let is_habit = is_alone
                    && habit.as_ref() == Some(&token.name.text)
                    && (!token.is_quoted() || is_quoted_empty(token));
                let is_empty = is_habit
                    || is_empty_word(text)
                    || is_empty_when_alone(text)
                        && !accompanied.contains(text)
                        && !self.declared.contains(text);
                let is_chosen =
                    is_alone && self.is_chosen(token) && !(token.is_quoted() && has_bare_choice);
                if token.name.text.is_empty()
                    || (is_empty || is_chosen) && !self.heads.contains(text)
                {
                    // `lambda` is also a keyword of some languages.
                    let is_doubtful =
                        (is_habit || text.eq_ignore_ascii_case("lambda")) && !is_chosen;
                    first_guess = first_guess.or(is_doubtful.then_some(token.name.span));
                    has_any = true;
                    token.role = Role::Nothing;
                }
            }
        }
        first_guess.into_iter().for_each(|span| draft.doubt(LikelyProblem::TakenAsEmpty, span));
        has_any
    }

    /// The user may give the word with its quotes, as a warning shows it.
    fn is_chosen(&self, token: &Token) -> bool {
        self.chosen.iter().any(|word| word.trim_matches(['\'', '"']) == token.name.text)
    }

    /// A doubtful word is the empty string if it is a whole alternative again and again, is never
    /// more than that, and nothing else says that an alternative is empty.
    fn habitual_word<'t>(&self, parts: impl Iterator<Item = &'t [Token]>) -> Option<String> {
        let mut counts = FxHashMap::<&str, usize>::default();
        let mut accompanied = FxHashSet::default();
        for part in parts {
            let doubtful = part
                .iter()
                .filter(|it| is_quoted_empty(it) || may_be_empty(it.bare()) || it.bare() == "E");
            let doubtful = doubtful.map(|token| &*token.name.text);
            match part {
                [only] if is_empty_when_alone(only.bare()) => return None,
                [_] => doubtful.for_each(|word| *counts.entry(word).or_default() += 1),
                _ => accompanied.extend(doubtful),
            }
        }
        // A `$` may also be the end marker of the first rule.
        accompanied.remove("$");
        counts.retain(|&word, _| {
            !accompanied.contains(word)
                && !self.declared.contains(word)
                && !self.heads.contains(word)
        });
        let (count, word) = counts.into_iter().map(|(word, count)| (count, word)).max()?;
        let fewest = if ["e", "E", "&", "#", "vazio"].contains(&word) {
            FEWEST_FOR_HABIT
        } else {
            FEWEST_FOR_HABIT - 1
        };
        (count >= fewest && self.chosen.is_empty()).then(|| word.to_owned())
    }

    /// The words that stand alone as an alternative, and may mean that it is empty.
    fn doubtful_words<'l>(&self, line: &'l TokenLine, habits: Habits) -> Vec<&'l Token> {
        let Habits { has_empty_word, has_blank, quotes_words } = habits;
        let mut alone: Vec<&Token> =
            line.parts().filter(|part| part.len() == 1).flatten().collect();
        let is_single_symbols = alone.len() == line.parts().count();
        let is_list = alone.len() > 2 && is_single_symbols;
        // After `c | d`, an `e` is a letter.
        let is_alphabet =
            ["c", "d"].iter().all(|letter| alone.iter().any(|it| it.bare() == *letter));
        alone.retain(|token| {
            let word = &*token.name.text;
            let is_terminal = match word {
                _ if is_alphabet || self.declared.contains(word) || self.heads.contains(word) => {
                    true
                }
                " " if token.is_quoted() => has_empty_word || is_single_symbols,
                _ if token.is_quoted() => has_empty_word || !quotes_words || !is_empty_word(word),
                "e" => has_blank,
                "&" | "#" => false,
                _ => {
                    !may_be_empty(word)
                        || is_list && (has_empty_word || USUAL_SIGNS.contains(&word))
                        || line.tokens.len() == 1 && word == "_"
                }
            };
            !is_terminal && matches!(token.role, Role::Symbol)
        });
        alone
    }

    /// An alternative with nothing in it is likely a slip if the author writes `ε` elsewhere, or if
    /// it has a comment that says something else.
    fn unmeant_blank(&self, line: &TokenLine, has_empty_word: bool) -> Option<Span> {
        let bars = line.tokens.iter().filter(|token| token.is_bar()).map(|bar| bar.name.span);
        let openers = [line.lhs.span].into_iter().chain(bars);
        let mut blanks = openers.zip(line.parts()).filter(|(_, part)| part.is_empty());
        let is_bar_twice = |opener: &Span, rest: &str| {
            let after = rest.trim_start_matches([' ', '\t', '\r']).strip_prefix('\n');
            *opener != line.lhs.span
                && !is_at_line_start(&self.commented[..opener.start as usize])
                && after.is_some_and(|it| it.trim_start().starts_with('|'))
        };
        let is_unmeant = |opener: &Span| {
            let rest = &self.commented[opener.end as usize..];
            let comment = rest.split(['|', '\n']).next().unwrap_or_default().to_lowercase();
            let mut words =
                comment.split(|c| !is_in_word(c)).filter(|it| !it.is_empty()).peekable();
            match words.peek() {
                // A bar ends one line and another starts the next.
                None if is_bar_twice(opener, rest) => true,
                None => has_empty_word,
                Some(_) => !words.any(|word| is_like_empty(word) || word == "nothing"),
            }
        };
        blanks.find_map(|(opener, _)| is_unmeant(&opener).then_some(opener))
    }
}

/// Some quote `'ε'` as they quote every other symbol that has no rule.
fn is_quoted_empty(token: &Token) -> bool {
    token.is_quoted() && (is_empty_word(&token.name.text) || token.name.text == "vazio")
}

/// In `'' <letters> ''`, each pair of quotes is a `"`.
fn take_double_quotes(part: &mut [Token]) {
    let is_pair = |token: &Token| token.is_quoted() && token.name.text.is_empty();
    if let [first, _, .., last] = part
        && is_pair(first)
        && is_pair(last)
    {
        first.name.text = "\"".into();
        last.name.text = "\"".into();
    }
}
