//! Decides what each name is, once all the rules are known.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    heads::Heads,
    tokens::{Token, TokenLine, quotes_its_words},
    vocabulary::is_described_in_words,
};
use crate::{
    diagnostic::closest,
    grammar::{
        ebnf::{Definition, END, Name, Term},
        notation::{cursor::is_in_word, draft::Draft, problem::LikelyProblem},
        word_list::is_among,
    },
    source::Span,
};

/// People name a statement's rule after these.
const KEYWORDS: &str = "if elif else while for do switch return print input read write main program se senao enquanto para";
const USUAL_TOKENS: &str =
    "id ident identifier identificador num number numero true false eof <eof>";
/// So many names may be compared with every left side, to find those that are misspelt.
const MOST_COMPARED: usize = 200_000;
/// More names in capitals with no rule than this are the tokens, and no slips.
const MOST_SLIPS_IN_CAPITALS: usize = 7;

/// Cuts `AW` in two, if both have rules and one of them is not used in any other way.
pub(super) fn part_glued(lines: &mut [TokenLine], heads: &Heads) {
    let tokens = lines.iter().flat_map(|line| &line.tokens).map(Token::bare);
    let used: FxHashSet<String> = tokens.chain([&*lines[0].lhs.text]).map(str::to_owned).collect();
    let parted = |token: Token| {
        let text = token.bare();
        let starts: Vec<usize> = text
            .match_indices(|c: char| c.is_ascii_uppercase())
            .map(|(at, _)| at)
            .chain([text.len()])
            .collect();
        let parts = || starts.windows(2).map(|ends| &text[ends[0]..ends[1]]);
        let is_glued = starts[0] == 0
            && starts.len() > 2
            && !heads.contains(text)
            && parts().all(|part| part.len() <= 2 && heads.contains(part))
            && parts().any(|part| !used.contains(part));
        if !is_glued {
            return vec![token];
        }
        parts()
            .map(|part| Token { name: Name::bare(part, token.name.span), ..token.clone() })
            .collect()
    };
    for line in lines {
        line.tokens = std::mem::take(&mut line.tokens).into_iter().flat_map(parted).collect();
    }
}

/// Gives each use of a nonterminal the spelling of its left side: `<x>` for `x`, `x` for `<x>`, and
/// `E` for the `E₁` of an attribute grammar.
pub(super) fn unify(lines: &mut [TokenLine], heads: &Heads, has_actions: bool) {
    let used: FxHashSet<String> =
        lines.iter().flat_map(|line| &line.tokens).map(|it| it.bare().to_owned()).collect();
    let brackets_uses = used.iter().any(|name| name.starts_with('<') && heads.contains(name));
    let quotes_keywords = quotes_its_words(lines, heads);
    let start = lines[0].lhs.text.clone();
    let counts = rule_counts(lines);
    let recased = heads_used_in_another_case(heads, &used);
    for line in lines {
        let is_first = line.lhs.text == start;
        let has_no_way_out = counts[&line.lhs.text] == 1
            && !line.tokens.iter().any(|it| it.is_bar() || it.bare().contains(['[', '?', '*']));
        // `LOOP -> loop` spells a token.
        if let [only] = &mut line.tokens[..]
            && only.bare() != line.lhs.text
            && only.bare().to_uppercase() == line.lhs.text
            && counts[&line.lhs.text] == 1
            && !is_first
        {
            only.name.is_quoted = true;
        }
        // `while -> while ( test ) body`
        if let [first, second, ..] = &mut line.tokens[..]
            && first.bare() == line.lhs.text
            && is_among(KEYWORDS, &first.bare().to_lowercase())
            && (has_no_way_out || second.bare() == "(")
        {
            first.name.is_quoted = true;
        }
        for token in
            line.tokens.iter_mut().filter(|it| !it.bare().is_empty() && !heads.contains(it.bare()))
        {
            let text = token.bare();
            let is_own = |head: &str| head == line.lhs.text;
            let meant = match heads.meant_by(text) {
                // `<b> text </b>`
                _ if text.starts_with('<') && used.contains(&text.replacen('<', "</", 1)) => None,
                Some(head) if text.starts_with('<') => Some(head),
                // In `<if> ::= if <test>` and `<id> ::= id`, the bare word is a keyword.
                Some(head) if brackets_uses && !quotes_keywords => {
                    Some(head).filter(|&it| !used.contains(it) && !is_own(it) && it != start)
                }
                Some(head) => Some(head).filter(|&head| !(is_own(head) && has_no_way_out)),
                None if let Some(&head) = recased.get(&text.to_lowercase()) => {
                    Some(head).filter(|&head| !(is_own(head) && has_no_way_out))
                }
                None => without_index(text, has_actions).and_then(|name| heads.meant_by(name)),
            };
            if let Some(head) = meant {
                token.name.text = head.to_owned();
            }
        }
    }
}

/// The left sides by their small letters, if many are used only in another letter case, as in
/// `PROG -> stmt` and `STMT -> id`.
fn heads_used_in_another_case<'h>(
    heads: &'h Heads,
    used: &FxHashSet<String>,
) -> FxHashMap<String, &'h str> {
    let in_small: FxHashSet<String> = used.iter().map(|name| name.to_lowercase()).collect();
    let unused = heads.iter().filter(|head| head.len() > 2 && !used.contains(*head));
    let mut recased: FxHashMap<String, &str> =
        unused.map(|head| (head.to_lowercase(), head)).collect();
    recased.retain(|small, _| in_small.contains(small));
    if recased.len() < 3 || 5 * recased.len() <= heads.iter().count() {
        recased.clear();
    }
    recased
}

/// How many times each left side is written.
fn rule_counts(lines: &[TokenLine]) -> FxHashMap<String, usize> {
    let mut counts = FxHashMap::default();
    lines.iter().for_each(|line| *counts.entry(line.lhs.text.clone()).or_default() += 1);
    counts
}

/// `E₁`, `E_1`, or beside actions `E1`, as `E`.
fn without_index(name: &str, has_actions: bool) -> Option<&str> {
    let before_digits = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let typed = before_digits.strip_suffix('_').filter(|it| it.len() == 1 || has_actions);
    let typed = typed
        .or(Some(before_digits).filter(|_| has_actions))
        .filter(|_| before_digits.len() < name.len());
    let lowered = name.trim_end_matches(|c| ('₀'..='₉').contains(&c));
    typed.or(Some(lowered).filter(|it| it.len() < name.len()))
}

/// `id -> any string of letters` describes a terminal.
pub(super) fn drop_descriptions(
    lines: &mut Vec<TokenLine>,
    heads: &Heads,
    draft: &mut Draft,
    declared: &mut FxHashSet<String>,
) {
    let counts = rule_counts(lines);
    let mut is_first = true;
    lines.retain(|line| {
        let is_description = !std::mem::take(&mut is_first)
            && counts[&line.lhs.text] == 1
            && !line.tokens.iter().any(Token::is_bar)
            && line
                .tokens
                .first()
                .is_some_and(|first| !heads.contains(first.bare()) && !first.is_quoted())
            && line.tokens.iter().filter(|token| heads.contains(token.bare())).count() * 3
                < line.tokens.len()
            && is_described_in_words(line.tokens.iter().map(Token::bare));
        if is_description {
            draft.doubt(LikelyProblem::DescribedInWords, line.lhs.span);
            declared.insert(line.lhs.text.clone());
        }
        !is_description
    });
}

/// Takes the remark off `"{" body "}" (Custom type)`: among quoted terminals, words in brackets that
/// end an alternative and stand nowhere else.
pub(super) fn drop_remarks(lines: &mut [TokenLine], heads: &Heads, draft: &mut Draft) {
    let mut uses = FxHashMap::<String, usize>::default();
    for token in lines.iter().flat_map(|line| &line.tokens) {
        *uses.entry(token.bare().to_owned()).or_default() += 1;
    }
    let is_new_word = |token: &Token| {
        let word = token.bare();
        word.len() > 1 && word.chars().all(char::is_alphabetic) && heads.meant_by(word).is_none()
    };
    let remark_in = |part: &[Token]| {
        let (last, before) = part.split_last()?;
        let length = before.iter().rev().take_while(|it| is_new_word(it)).count();
        let (opener, words) = before[before.len().checked_sub(length + 1)?..].split_first()?;
        let is_bracketed = opener.name.text == "(" && last.name.text == ")" && !last.is_quoted();
        let is_sentence = words.len() > 1
            && words.iter().all(|it| it.bare().contains(char::is_lowercase))
            && words.iter().any(|it| uses[it.bare()] == 1);
        (is_bracketed && is_sentence && part.len() > length + 2)
            .then(|| opener.name.span.to(last.name.span))
    };
    let quotes_parentheses =
        lines.iter().flat_map(|line| &line.tokens).any(|it| it.is_quoted() && it.name.text == "(");
    if !quotes_parentheses && !quotes_its_words(lines, heads) {
        return;
    }
    for line in lines {
        let remarks: Vec<Span> = line.parts().filter_map(remark_in).collect();
        line.tokens.retain(|token| {
            let next = remarks.partition_point(|remark| remark.end <= token.name.span.start);
            remarks.get(next).is_none_or(|remark| remark.start > token.name.span.start)
        });
        remarks.into_iter().take(1).for_each(|it| draft.doubt(LikelyProblem::TakenAsRemark, it));
    }
}

/// `declared` has the names that a directive or a header gives as terminals.
pub(super) fn settle(draft: &mut Draft, declared: &FxHashSet<String>) {
    let left_sides = |is_quoted: bool| -> FxHashSet<String> {
        let names = draft.definitions.iter().map(|definition| &definition.name);
        names.filter(|name| name.is_quoted == is_quoted).map(|name| name.text.clone()).collect()
    };
    let bare_heads = left_sides(false);
    let quoted_heads = left_sides(true);
    let is_known =
        |text: &str| [&bare_heads, &quoted_heads, declared].iter().any(|it| it.contains(text));
    let mut seen = FxHashSet::default();
    let unknown = draft
        .used_names()
        .filter(|it| !it.is_quoted && !is_known(&it.text) && seen.insert(&it.text));
    let used: FxHashSet<&str> = draft.used_names().map(|name| &*name.text).collect();
    let unused = draft
        .definitions
        .iter()
        .skip(1)
        .map(|it| &it.name.text)
        .filter(|it| !used.contains(&***it));
    let unused: FxHashSet<String> = unused.map(|name| name.to_lowercase()).collect();
    draft.suspects = suspects(unknown, &bare_heads, &unused);
    take_written_rule_0(draft);

    // From here on, a terminal is either always quoted or never. So `+` and `'+'` are one terminal,
    // and `$` is no end marker.
    let quoted: FxHashSet<String> =
        draft.used_names().filter(|it| it.is_quoted).map(|it| it.text.clone()).collect();
    draft.rename(|name| {
        let text = &name.text;
        let is_nonterminal =
            quoted_heads.contains(text) || !name.is_quoted && bare_heads.contains(text);
        let is_word =
            text.starts_with(|c| is_in_word(c) || c == '<') && text.contains(char::is_alphabetic);
        name.is_quoted = !is_nonterminal && (!is_word || quoted.contains(text));
    });
}

/// The names with no rule that look as if they should have one. The left sides that are `unused`
/// are in small letters.
fn suspects<'n>(
    unknown: impl Iterator<Item = &'n Name>,
    heads: &FxHashSet<String>,
    unused: &FxHashSet<String>,
) -> Vec<Name> {
    let has_capital_heads = heads.iter().any(|head| head.starts_with(char::is_uppercase));
    let has_hyphens = heads.iter().any(|head| !head.starts_with('<') && head.contains('-'));
    let unknown: Vec<&Name> = unknown.collect();
    let is_in_capitals =
        |text: &str| text.starts_with(char::is_uppercase) && !text.contains(char::is_lowercase);
    let has_tokens_in_capitals =
        unknown.iter().filter(|name| is_in_capitals(&name.text)).count() > MOST_SLIPS_IN_CAPITALS;
    let has_squared_heads = heads.iter().any(|head| head.starts_with('['));
    let mut budget = MOST_COMPARED;
    let is_suspect = |name: &&Name| {
        let text = &*name.text;
        let lowercase = text.to_lowercase();
        if unused.contains(&lowercase) && text.len() > 2 && !is_among(KEYWORDS, &lowercase) {
            return true;
        }
        if is_among(USUAL_TOKENS, &lowercase) {
            return false;
        }
        if text.starts_with(char::is_uppercase) && !(has_tokens_in_capitals && is_in_capitals(text))
        {
            return has_capital_heads || text.len() == 1 || text.contains(char::is_lowercase);
        }
        budget = budget.saturating_sub(heads.len());
        let alike = heads
            .iter()
            .map(String::as_str)
            .filter(|head| is_in_capitals(head) == is_in_capitals(text));
        let is_misspelt = text.len() >= 6
            && !is_among(KEYWORDS, text)
            && budget > 0
            && closest(text, alike).is_some();
        let is_bracketed = text.starts_with('<') && text.ends_with('>')
            || text.starts_with('[') && has_squared_heads;
        (is_bracketed || has_hyphens && text.contains('-')) && text.contains(char::is_alphabetic)
            || is_misspelt
    };
    unknown.into_iter().filter(is_suspect).cloned().collect()
}

/// By a first rule `S' -> S` or `Z -> S $`, the author augmented the grammar.
fn take_written_rule_0(draft: &mut Draft) {
    let Some((first, others)) = draft.definitions.split_first() else { return };
    let lhs = &first.name.text;
    let [only] = &first.alternatives[..] else { return };
    let start = match &only.terms[..] {
        [Term::Name(start)] if lhs.replace("'>", ">'") == format!("{}'", start.text) => start,
        [Term::Name(start), Term::Name(end)] if end.key() == END => start,
        _ => return,
    };
    let start_has_rule = others.iter().any(|other| other.name.text == start.text);
    let names_it =
        |other: &Definition| other.used_names().chain([&other.name]).any(|name| name.text == *lhs);
    let lhs_is_nowhere_else = !others.iter().any(names_it);
    let directive_agrees =
        draft.starts.iter().all(|named| named.text == *lhs || named.text == start.text);
    if start_has_rule && lhs_is_nowhere_else && directive_agrees {
        draft.starts = vec![start.clone()];
        draft.augmented = Some(draft.definitions.remove(0).name.text);
    }
}
