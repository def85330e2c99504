//! The lines that say something, and the left side and arrow that may start each.

use rustc_hash::FxHashSet;

use super::{
    heads::{bracketed_length, canonical},
    quotes::{Quotation, is_prime, quotation},
};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            arrows::{find_arrow, is_strong, leading_arrow},
            cursor::is_in_word,
            document::Page,
            problem::{Located, Problem},
        },
    },
    source::{Source, Span},
};

const BULLETS: [char; 8] = ['-', '*', '+', '•', '◦', '·', '–', '▪'];
/// A left side may have a label that is one of the first, or starts with one of the second.
const RULE_LABELS: [&str; 7] =
    ["regra", "regla", "rule", "produção", "producao", "producción", "production"];
const GRAMMAR_LABELS: [&str; 6] = ["regr", "regla", "rule", "produ", "gram", "syntax"];
/// ISO's names may have spaces in them.
const MOST_WORDS_IN_NAME: usize = 5;
const MOST_PHRASES_SOUGHT: usize = 20;

pub(super) struct Line {
    /// Without the white space around it.
    pub span: Span,
    pub indent: usize,
    pub passage: usize,
    /// A blank line, or the start of its passage, stands before it.
    pub follows_gap: bool,
    /// Where it starts, after any bullet, number or label.
    pub start: u32,
    pub number: Option<u32>,
    pub lead: Lead,
    pub head: Option<Head>,
}

/// What stands before a rule on its line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lead {
    Other,
    /// A bullet, before a line that starts no rule.
    Bullet,
    /// `a)` or `G2:`, which may start another exercise.
    Letter,
    /// `Regra:`
    Label,
}

/// `S ->`
pub(super) struct Head {
    pub lhs: Name,
    pub arrow: &'static str,
    /// The rest of the arrow's line, which may be the next.
    pub body: Span,
}

/// Whether only a margin stands on the line that `before` ends in.
pub(super) fn is_at_line_start(before: &str) -> bool {
    before.trim_end_matches([' ', '\t']).chars().next_back().is_none_or(|c| c == '\n')
}

/// Every line but the blank ones.
pub(super) fn significant(source: &Source, page: &Page) -> Vec<Line> {
    let mut lines = with_heads(source, page, true);
    if has_unused_phrases(source, &lines) {
        lines = with_heads(source, page, false);
    }
    if !page.has_markup() && find_arrow(source.text()).is_none() {
        find_heads_without_arrows(source, &mut lines);
    }
    lines
}

/// The words before an arrow are a name, as in `list of items -> item`, only if right sides use most
/// such names. Else they are prose.
fn has_unused_phrases(source: &Source, lines: &[Line]) -> bool {
    let heads = || lines.iter().filter_map(|line| line.head.as_ref());
    let is_phrase = |head: &&Head| {
        is_strong(head.arrow) && head.lhs.text.contains(' ') && is_plain_words(&head.lhs)
    };
    let phrases: FxHashSet<&str> =
        heads().filter(is_phrase).map(|head| &*head.lhs.text).take(MOST_PHRASES_SOUGHT).collect();
    let is_used = |phrase: &&&str| heads().any(|head| source.slice(head.body).contains(**phrase));
    !phrases.is_empty() && 2 * phrases.iter().filter(is_used).count() < phrases.len()
}

fn is_plain_words(name: &Name) -> bool {
    !name.is_quoted && name.text.chars().all(|c| is_in_word(c) || c == ' ')
}

/// `has_phrases` lets a name of several words stand before any arrow.
fn with_heads(source: &Source, page: &Page, has_phrases: bool) -> Vec<Line> {
    let mut lines = Vec::<Line>::new();
    let mut end = 0;
    let mut follows_gap = true;
    for whole in source.text().split_inclusive('\n') {
        end += whole.len();
        let content = whole.trim();
        if content.is_empty() {
            follows_gap = true;
            continue;
        }
        let start = end - whole.trim_start().len();
        let span = Span::from(start..start + content.len());
        let margin = &whole[..whole.len() - whole.trim_start().len()];
        let indent = margin.chars().map(|c| if c == '\t' { 4 } else { 1 }).sum();
        let passage = page.passage_at(span.start);
        let start = span.start;
        lines.push(Line {
            span,
            indent,
            passage,
            follows_gap,
            start,
            number: None,
            lead: Lead::Other,
            head: None,
        });
        follows_gap = false;
    }
    let mut index = 0;
    let mut has_numbers = false;
    while index < lines.len() {
        let next = lines.get(index + 1).map(|next| next.span);
        find_head(source, &mut lines[index], next, has_numbers, has_phrases);
        if lines[index].head.is_some() {
            has_numbers = lines[index].number.is_some();
        }
        // An arrow on the next line makes one line of the two.
        let took_next =
            lines[index].head.as_ref().is_some_and(|it| it.body.end > lines[index].span.end);
        if took_next {
            lines[index].span.end = lines[index + 1].span.end;
            lines[index + 1].span = Span::default();
        }
        index += 1 + usize::from(took_next);
    }
    lines.retain(|line| line.span != Span::default());
    lines
}

/// The input of a student's own parser may have only a space after each left side: `E T + E`. It is
/// told by its first words, nearly all of which other lines use.
fn find_heads_without_arrows(source: &Source, lines: &mut [Line]) {
    const FEWEST_NAMES: usize = 4;
    let parts = |line: &Line| {
        let text = source.slice(line.span);
        text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()))
    };
    let names: FxHashSet<&str> = lines.iter().map(|line| parts(line).0).collect();
    let used: FxHashSet<&str> =
        lines.iter().flat_map(|line| parts(line).1.split_whitespace()).collect();
    let is_used = |name: &&&str| used.contains(**name);
    let are_names =
        names.iter().all(|name| name.starts_with(|c: char| c.is_alphabetic() || c == '<'));
    let with_arrows = lines.iter().filter(|line| line.head.is_some()).count();
    if are_names
        && names.len() >= FEWEST_NAMES
        && 5 * with_arrows < lines.len()
        && 10 * (names.iter().filter(is_used).count() + 1) >= 9 * names.len()
    {
        // The same sign after every name is its arrow: `E - T + E`.
        let second = |line: &Line| parts(line).1.split_whitespace().next();
        let arrow = second(&lines[0]).filter(|&sign| {
            !sign.contains(is_in_word) && lines.iter().all(|line| second(line) == Some(sign))
        });
        for line in lines {
            let (name, rest) = parts(line);
            let body = arrow.map_or(rest, |arrow| &rest.trim_start()[arrow.len()..]);
            let end = line.span.start + name.len() as u32;
            let lhs = Name::bare(canonical(name), Span::new(line.span.start, end));
            line.head = Some(Head {
                lhs,
                arrow: "",
                body: Span::new(line.span.end - body.len() as u32, line.span.end),
            });
        }
    }
}

/// Unless the rule before `has_numbers`, the `4` of `4 | 5` is a symbol.
fn find_head(
    source: &Source,
    line: &mut Line,
    next: Option<Span>,
    has_numbers: bool,
    has_phrases: bool,
) {
    let whole = source.slice(line.span);
    let offset = |tail: &str| line.span.end - tail.len() as u32;
    let head_of =
        |tail: &str| head(source, Span::new(offset(tail), line.span.end), next, has_phrases);
    let unlisted = whole.strip_prefix(BULLETS).filter(|rest| rest.starts_with([' ', '\t']));
    let unlisted =
        unlisted.filter(|_| leading_arrow(whole).is_none()).unwrap_or(whole).trim_start();

    let mut tails = Vec::new();
    tails.extend(after_number(unlisted).map(|(number, tail)| (tail, number, Lead::Other)));
    tails.extend(after_letter(unlisted).map(|tail| (tail, None, Lead::Letter)));
    tails.extend(after_label(unlisted).map(|(lead, tail)| (tail, None, lead)));
    // A title in Chinese or Japanese may stand before the name.
    let titled =
        unlisted.split_once(' ').filter(|(title, _)| title.chars().all(|c| c > '\u{2e80}'));
    tails.extend(titled.map(|(_, tail)| (tail.trim_start(), None, Lead::Other)));
    // As in an automaton, an arrow may point at the start: `-> <s> ::= a`.
    let pointed =
        unlisted.strip_prefix("->").filter(|tail| tail.contains("::=") && line.indent == 0);
    tails.extend(pointed.map(|tail| (tail.trim_start(), None, Lead::Other)));
    tails.push((unlisted, None, Lead::Other));
    for (tail, number, lead) in tails {
        let head = head_of(tail)
            .filter(|head| lead == Lead::Other || is_strong(head.arrow) || head.arrow == "=>");
        if head.is_some()
            || tail.starts_with('|')
                && (number.is_some() && has_numbers || tail.len() == unlisted.len())
        {
            *line = Line { start: offset(tail), number, lead, head, ..*line };
            return;
        }
    }
    if unlisted.len() < whole.len() {
        line.start = offset(unlisted);
        line.lead = Lead::Bullet;
    }
}

/// What follows `1.`, `(2)`, `[3]`, `4 -`, `R5:`, `6.1` or `7a.`, and that number if it is whole.
fn after_number(line: &str) -> Option<(Option<u32>, &str)> {
    let is_digit = |c: char| c.is_ascii_digit();
    let labelled = line.strip_prefix(['R', 'r', 'P', 'p']);
    let bracketed = labelled.unwrap_or(line).strip_prefix(['(', '[']);
    let digits = bracketed.or(labelled).unwrap_or(line);
    let after = digits.strip_prefix(is_digit)?.trim_start_matches(is_digit);
    let number = digits[..digits.len() - after.len()].parse().ok();
    if let Some(section) = after.strip_prefix('.').filter(|rest| rest.starts_with(is_digit)) {
        return Some((None, section.trim_start_matches(|c| is_digit(c) || ".) ".contains(c))));
    }
    if let Some(tail) = after_letter(after) {
        return Some((None, tail));
    }
    let mark = after.trim_start().strip_prefix([')', ']', '.', ':', '-', '–']);
    let mark = mark.filter(|_| leading_arrow(after.trim_start()).is_none_or(|arrow| arrow == ":"));
    let tail = mark.or(after.strip_prefix([' ', '\t']).filter(|_| digits.len() == line.len()))?;
    // In `R1 : S -> a` the colon ends a label, but in `P1 : a` it is the arrow.
    (labelled.is_none()
        || bracketed.is_some()
        || find_arrow(tail).is_some()
        || tail.trim_start().starts_with('|'))
    .then(|| (number, tail.trim_start()))
}

/// What follows `a)` or `(b)`.
fn after_letter(line: &str) -> Option<&str> {
    let after = line.trim_start_matches('(').strip_prefix(|c: char| c.is_ascii_lowercase())?;
    Some(after.strip_prefix(')').or(after.strip_prefix(". "))?.trim_start())
}

/// What follows `Regra:`, `G1:`, `P = {` or `{`.
fn after_label(line: &str) -> Option<(Lead, &str)> {
    if let Some(tail) = line.strip_prefix('{') {
        return Some((Lead::Letter, tail.trim_start()));
    }
    let (label, tail) = line.split_at(line.find([':', '='])?);
    let label = label.trim().to_lowercase();
    let is_letter = matches!(
        label.trim_end_matches(|c: char| c.is_numeric() || "_'".contains(c)),
        "g" | "p" | "r"
    );
    let is_label =
        is_letter || label.len() < 24 && GRAMMAR_LABELS.iter().any(|stem| label.starts_with(stem));
    let is_single_mark = !tail[1..].starts_with([':', '=', '>']);
    let is_of_rule =
        RULE_LABELS.contains(&label.trim_end_matches(|c: char| c.is_numeric() || c == ' '));
    let lead = if is_of_rule { Lead::Label } else { Lead::Letter };
    (is_label && is_single_mark)
        .then(|| (lead, tail[1..].trim_start().trim_start_matches('{').trim_start()))
}

fn head(source: &Source, line: Span, next: Option<Span>, has_phrases: bool) -> Option<Head> {
    let text = source.slice(line);
    let mut lhs = left_side(text, line.start as usize)?;
    let rest = |lhs: &Name| source.slice(Span::new(lhs.span.end, line.end)).trim_start();
    let mut words = 1;
    while words < MOST_WORDS_IN_NAME
        && is_plain_words(&lhs)
        && rest(&lhs).starts_with(char::is_alphabetic)
    {
        let word = left_side(rest(&lhs), line.end as usize - rest(&lhs).len())?;
        lhs = Name::bare(format!("{} {}", lhs.text, word.text), lhs.span.to(word.span));
        words += 1;
    }
    let after = match rest(&lhs) {
        "" => next?,
        after => Span::new(line.end - after.len() as u32, line.end),
    };
    let arrow = leading_arrow(source.slice(after))?;
    // A weak arrow is no more than a hint, so the name before it must be a plain one.
    let is_plain = lhs.is_quoted
        || bracketed_length(text).is_some()
        || lhs.text.chars().all(|c| is_in_word(c) || is_prime(c) || "- ".contains(c));
    // `FIRST(S) -> a` and `int(x) -> y` are no rules.
    let is_applied = !is_plain && lhs.text.contains(['(', ')', '[', '{']);
    let is_head = if words > 1 {
        // `A B -> c` has context on its left.
        let is_phrase = is_plain_words(&lhs) && lhs.text.split(' ').all(|word| word.len() > 1);
        arrow == "=" && is_plain || has_phrases && is_phrase && is_strong(arrow)
    } else {
        is_plain || is_strong(arrow) && !is_applied
    };
    is_head.then(|| Head {
        lhs,
        arrow,
        body: Span::new(after.start + arrow.len() as u32, after.end),
    })
}

/// The `E'`, `<a name>` or `"a name"` that starts `text`, which stands at `start`.
fn left_side(text: &str, start: usize) -> Option<Name> {
    let span = |length: usize| Span::from(start..start + length);
    if let Some(Quotation { content, length }) = quotation(text) {
        return Some(Name::quoted(content, span(length)));
    }
    let length = match bracketed_length(text) {
        Some(length) => text.len() - text[length..].trim_start_matches(is_prime).len(),
        None if text.starts_with(is_in_word) => {
            let ends_name = |&(at, c): &(usize, char)| {
                c.is_whitespace() || !is_in_word(c) && leading_arrow(&text[at..]).is_some()
            };
            text.char_indices().find(ends_name).map_or(text.len(), |(at, _)| at)
        }
        None => return None,
    };
    Some(Name::bare(canonical(&text[..length]), span(length)))
}

/// What is wrong with a line that neither starts a rule nor goes on with one.
pub(super) fn why_no_rule(source: &Source, line: Span) -> Located<Problem> {
    let text = source.slice(line);
    let problem = match find_arrow(text) {
        _ if text.starts_with('|') => Problem::AlternativeWithoutRule,
        Some((0, _)) => Problem::NoLeftSide,
        Some(_) => Problem::LeftSideIsNotOneName,
        None if text.split_once([':', '=']).is_some_and(|(left, _)| left.contains(',')) => {
            Problem::LeftSideIsNotOneName
        }
        None => Problem::NoArrow,
    };
    problem.at(line)
}
