//! Reads one cell as students write it: `s5`, `shift 5`, `e₅`, `r2`, `s5/r2`, `acc`, `I3`.

use super::numbering::Numbering;
use crate::grammar::RuleId;

const SHIFT: [&str; 8] = ["s", "e", "d", "sh", "shift", "empilha", "empilhar", "desloca"];
const REDUCE: [&str; 4] = ["r", "reduce", "reduz", "reduzir"];
const ACCEPT: [&str; 9] =
    ["acc", "accept", "ac", "a", "ok", "aceita", "aceitar", "aceito", "aceite"];
const GOTO: [&str; 4] = ["", "g", "q", "goto"];
const BLANK: [&str; 12] =
    ["", "-", "--", "---", "–", "—", ".", "·", "erro", "error", "err", "&nbsp;"];
const MOST_ENTRIES: usize = 100;

/// They sort as the actions of a right cell do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Entry {
    /// A shift or a goto, to the row with this index.
    To(usize),
    Accept,
    Reduce(RuleId),
    Unreadable,
}

/// The half of the table that a cell is in.
#[derive(Clone, Copy)]
pub(super) enum Half {
    Action,
    Goto,
}

pub(super) fn is_blank(cell: &str) -> bool {
    BLANK.contains(&cell.to_lowercase().as_str())
}

/// The entries of a cell that is not blank. Each is a word, a number, or a word and a number.
/// `row_of` gives the index of the row with some label.
pub(super) fn entries(
    cell: &str,
    half: Half,
    numbering: &Numbering,
    mut row_of: impl FnMut(u32) -> usize,
) -> Vec<Entry> {
    let text = normalized(cell);
    let mut rest = text.as_str();
    let mut entries = Vec::new();
    while entries.len() < MOST_ENTRIES
        && let Some(start) = rest.find(char::is_alphanumeric)
    {
        let (word, after_word) = split_while(&rest[start..], char::is_alphabetic);
        let before_number = after_word.trim_start_matches([' ', '(', '_', ':', 'i']);
        let (number, after_number) = split_while(before_number, char::is_numeric);
        rest = after_number;
        // The textbook calls state 5 `I5`, so `I5` is `5`, and `sI5` is `s5`.
        let word = word.strip_suffix('i').filter(|word| word.len() < 2).unwrap_or(word);
        entries.push(match (half, number.parse().ok()) {
            (Half::Goto, Some(label)) if GOTO.contains(&word) => Entry::To(row_of(label)),
            (Half::Action, Some(label)) if SHIFT.contains(&word) => Entry::To(row_of(label)),
            (Half::Action, Some(number)) if REDUCE.contains(&word) => {
                match numbering.rule(number) {
                    Some(RuleId::START) => Entry::Accept,
                    Some(rule) => Entry::Reduce(rule),
                    None => Entry::Unreadable,
                }
            }
            (Half::Action, None) if ACCEPT.contains(&word) => Entry::Accept,
            _ => Entry::Unreadable,
        });
    }
    if entries.is_empty() {
        entries.push(Entry::Unreadable);
    }
    entries
}

/// In lower case, with plain digits, and with `/` between the entries.
fn normalized(cell: &str) -> String {
    let plain_digit = |c: char| match c {
        '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
        _ => c,
    };
    let mut text: String = cell.to_lowercase().chars().map(plain_digit).collect();
    for between in ["<br>", "<br/>", "<br />", " or ", " ou "] {
        text = text.replace(between, "/");
    }
    // A spreadsheet may save the goto `3` as `3.0`.
    if let Some(whole) =
        [".0", ".00", ",0", ",00"].iter().find_map(|zeros| text.strip_suffix(zeros))
    {
        text.truncate(whole.len());
    }
    text
}

fn split_while(text: &str, belongs: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
}
