//! The semantic actions among the symbols of a rule: `{ E.val = T.val }`, `#12`, `#push_id`, `(3)`.

use rustc_hash::FxHashSet;

use super::{lines::is_at_line_start, quotes::without_quotations};
use crate::grammar::notation::{arrows::find_arrow, cursor::is_in_word};

/// A brace that is not closed within this many bytes starts no action.
const LONGEST_ACTION: usize = 400;
/// So many marks of a kind show that they are actions, and no terminals.
const FEWEST_MARKS: usize = 3;
const AROUND_NUMBERS: [(char, char); 3] = [('(', ')'), ('{', '}'), ('$', '$')];

/// The kinds of action that only a whole text can show.
#[derive(Clone, Copy)]
pub(super) struct Actions {
    are_named: bool,
    /// They stand after the symbols, with no braces: `E.val = T.val`.
    are_equations: bool,
    /// The mark that opens a number, as in `id (3) = expr`.
    before_number: Option<char>,
}

impl Actions {
    pub fn of(text: &str) -> Self {
        let named = text.split(" #").skip(1).filter(|rest| is_action_name(rest));
        let rules = || text.lines().filter_map(|line| Some(&line[find_arrow(line)?.0..]));
        let numbers_inside_rules = |&opener: &char| {
            let marks = rules()
                .flat_map(|rule| rule.match_indices(' ').map(move |(at, _)| &rule[at + 1..]));
            // At the end of an alternative, a number is the rule's.
            let inside = marks.filter_map(|rest| {
                let (mark, after) = rest.split_at(numbered(rest, opener)?);
                after.trim_start().starts_with(|c| c != '|').then_some(mark)
            });
            inside.collect::<FxHashSet<_>>().len() >= FEWEST_MARKS
        };
        Self {
            are_named: named.count() >= FEWEST_MARKS,
            are_equations: text
                .split(['\t', '\n'])
                .flat_map(|line| line.split("  "))
                .filter(|it| is_equation(it.trim_start()))
                .count()
                >= FEWEST_MARKS,
            before_number: AROUND_NUMBERS
                .into_iter()
                .map(|(opener, _)| opener)
                .find(numbers_inside_rules),
        }
    }

    /// The length of the action that starts `rest`.
    pub fn length(self, before: &str, rest: &str) -> Option<usize> {
        let circled = rest.chars().next().filter(|c| ('①'..='⑳').contains(c)).map(char::len_utf8);
        let number = circled
            .or_else(|| numbered(rest, self.before_number?))
            .filter(|_| !is_at_line_start(before));
        let name = rest
            .strip_prefix('#')
            .filter(|it| self.are_named && it.starts_with(char::is_alphabetic));
        let name = name.map(|name| 1 + name.find(|c| !is_in_word(c)).unwrap_or(name.len()));
        let is_in_column = self.are_equations && (before.ends_with("  ") || before.ends_with('\t'));
        let equation =
            (is_in_column && is_equation(rest)).then(|| rest.find('\n').unwrap_or(rest.len()));
        number.or(name).or(equation).or_else(|| action(before, rest))
    }
}

/// Whether `text` starts as `E.val = ` does.
fn is_equation(text: &str) -> bool {
    let after_name = text.trim_start_matches(|c| is_in_word(c) || c == '\'');
    let attribute = after_name
        .strip_prefix('.')
        .filter(|it| it.starts_with(char::is_alphabetic) && after_name.len() < text.len());
    attribute.is_some_and(|it| {
        it.trim_start_matches(is_in_word).trim_start_matches([' ', ':']).starts_with(['=', '←'])
    })
}

/// The length of the `(12)` that starts `text`.
fn numbered(text: &str, opener: char) -> Option<usize> {
    let &(_, closer) = AROUND_NUMBERS.iter().find(|(own, _)| *own == opener)?;
    let digits = text.strip_prefix(opener)?.strip_prefix(|c: char| c.is_ascii_digit())?;
    let after = digits.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(closer)?;
    Some(text.len() - after.len())
}

fn is_action_name(after_hash: &str) -> bool {
    let name = after_hash.split(|c| !is_in_word(c)).next().unwrap_or_default();
    name.starts_with(char::is_alphabetic) && name.contains('_')
}

/// The length of the action that starts `rest`: `{ E.val = T.val }`, or GALS's `#12`.
fn action(before: &str, rest: &str) -> Option<usize> {
    if let Some(number) = rest.strip_prefix('#').filter(|_| before.ends_with(char::is_whitespace)) {
        let digits = number.len() - number.trim_start_matches(|c: char| c.is_ascii_digit()).len();
        return (digits > 0).then_some(1 + digits);
    }
    let inside = rest.strip_prefix('{')?;
    let mut depth = 1;
    let (length, _) = inside.char_indices().take(LONGEST_ACTION).find(|&(_, c)| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0 || depth > 3
    })?;
    (depth == 0 && is_code(&without_quotations(&inside[..length]))).then_some(length + 2)
}

fn is_code(text: &str) -> bool {
    let has_attribute = text.match_indices('.').any(|(at, _)| {
        text[..at].ends_with(|c| is_in_word(c) || c == '\'')
            && text[at + 1..].starts_with(char::is_alphabetic)
    });
    let has_value = text.contains("$$") || text.contains("$1");
    let prints = ["print(", "printf(", "emit(", "gen("]
        .iter()
        .any(|call| text.trim_start().starts_with(call));
    let is_rules = text.contains(" -> ") || text.contains('→') || text.contains("::=");
    (has_value || has_attribute && text.contains(['=', '(', '←']) || prints) && !is_rules
}

/// Whether `text` has an action that names an attribute. Then `E1` is the first `E` of a rule.
pub(super) fn has_actions(text: &str) -> bool {
    text.match_indices('{').any(|(at, _)| action("", &text[at..]).is_some())
}
