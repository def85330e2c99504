//! Decides which alternatives are empty, and warns where that is in doubt.

use rustc_hash::FxHashSet;

use super::{
    heads::Heads,
    tokens::{Role, Token, TokenLine},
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
/// In a list of single terminals, these are more of the list.
const USUAL_SIGNS: [&str; 5] = ["_", "$", "<>", "~", "@"];

pub(super) struct Empties<'a> {
    pub heads: &'a Heads,
    /// The words that the user says are the empty string.
    pub chosen: &'a [String],
    /// The names that are declared as terminals.
    pub declared: &'a FxHashSet<String>,
    /// The text that the tokens come from, with its comments.
    pub commented: &'a str,
}

impl Empties<'_> {
    pub fn settle(&self, lines: &mut [TokenLine], draft: &mut Draft) {
        let has_empty_word = self.drop_words(lines, draft);
        let mut seen = FxHashSet::default();
        let doubtful = lines.iter().flat_map(|line| self.doubtful_words(line));
        for token in doubtful.filter(|it| seen.insert(it.bare())).take(MOST_WARNINGS) {
            draft.doubt(LikelyProblem::NotTheEmptyString, token.name.span);
        }
        let blanks = lines.iter().filter_map(|line| self.unmeant_blank(line, has_empty_word));
        blanks
            .take(MOST_WARNINGS)
            .for_each(|span| draft.doubt(LikelyProblem::BlankAlternative, span));
    }

    /// Says whether there was any.
    fn drop_words(&self, lines: &mut [TokenLine], draft: &mut Draft) -> bool {
        let is_edge = |token: &Token| matches!(token.role, Role::Bar | Role::Open(_) | Role::Close);
        let parts = || lines.iter().flat_map(|line| line.tokens.split(is_edge));
        let accompanied = parts().filter(|part| part.len() > 1).flatten().map(Token::bare);
        let accompanied: FxHashSet<String> =
            accompanied.filter(|it| is_empty_when_alone(it)).map(str::to_owned).collect();
        let has_bare_choice =
            parts().flatten().any(|token| self.chosen.iter().any(|it| it == token.bare()));
        let mut first_lambda = None;
        let mut has_any = false;
        for part in lines.iter_mut().flat_map(|line| line.tokens.split_mut(is_edge)) {
            let is_alone = part.len() == 1;
            // `λ x . E`
            let is_abstraction = part.len() > 3 && part[0].bare() == "λ" && part[2].bare() == ".";
            for token in
                part.iter_mut().filter(|it| matches!(it.role, Role::Symbol) && !is_abstraction)
            {
                let text = token.bare();
                let is_empty =
                    is_empty_word(text) || is_empty_when_alone(text) && !accompanied.contains(text);
                let is_chosen = is_alone
                    && self.chosen.contains(&token.name.text)
                    && !(token.is_quoted() && has_bare_choice);
                if token.name.text.is_empty()
                    || (is_empty || is_chosen) && !self.heads.contains(text)
                {
                    // It is also a keyword of some languages.
                    let is_doubtful = text.eq_ignore_ascii_case("lambda") && !is_chosen;
                    first_lambda = first_lambda.or(is_doubtful.then_some(token.name.span));
                    has_any = true;
                    token.role = Role::Nothing;
                }
            }
        }
        first_lambda.into_iter().for_each(|span| draft.doubt(LikelyProblem::TakenAsEmpty, span));
        has_any
    }

    /// The words that stand alone as an alternative, and may mean that it is empty.
    fn doubtful_words<'l>(&self, line: &'l TokenLine) -> Vec<&'l Token> {
        let mut alone: Vec<&Token> =
            line.parts().filter(|part| part.len() == 1).flatten().collect();
        let is_list = alone.len() > 2 && alone.len() == line.parts().count();
        // Between `d` and `f`, an `e` is a letter.
        let is_alphabet =
            ["d", "f"].iter().all(|letter| alone.iter().any(|it| it.bare() == *letter));
        alone.retain(|token| {
            let word = token.bare();
            let is_terminal = is_alphabet
                || self.declared.contains(word)
                || USUAL_SIGNS.contains(&word) && (is_list || line.tokens.len() == 1);
            may_be_empty(word) && !self.heads.contains(word) && !is_terminal
        });
        alone
    }

    /// An alternative with nothing in it is likely a slip if the author writes `ε` elsewhere, or if
    /// it has a comment that says something else.
    fn unmeant_blank(&self, line: &TokenLine, has_empty_word: bool) -> Option<Span> {
        let bars = line.tokens.iter().filter(|token| token.is_bar()).map(|bar| bar.name.span);
        let openers = [line.lhs.span].into_iter().chain(bars);
        let mut blanks = openers.zip(line.parts()).filter(|(_, part)| part.is_empty());
        let is_unmeant = |opener: &Span| {
            let rest = &self.commented[opener.end as usize..];
            let comment = rest.split(['|', '\n']).next().unwrap_or_default().to_lowercase();
            let mut words =
                comment.split(|c| !is_in_word(c)).filter(|it| !it.is_empty()).peekable();
            match words.peek() {
                None => has_empty_word,
                Some(_) => !words.any(|word| is_like_empty(word) || word == "nothing"),
            }
        };
        blanks.find_map(|(opener, _)| is_unmeant(&opener).then_some(opener))
    }
}
