//! Sorts the lines of a text: each starts a rule, goes on with one, declares something, or is a remark.
//!
//! ```text
//! Exercise 2                 a remark
//! Start = S                  a header
//! S -> a S b                 a rule, which starts a block
//!    | c                     more of it
//! S c                        a stray: it looks like a rule, and is none
//! ```

use rustc_hash::FxHashMap;

use super::{
    comments::has_actions,
    headers::{self, Header},
    lines::{self, Head, Lead, Line},
    quotes::without_quotations,
    vocabulary::{Vocabulary, has_bar, is_surely_nonterminal, stem},
};
use crate::{
    grammar::{
        ebnf::Name,
        notation::{
            arrows::{find_arrow, is_strong, leading_arrow},
            document::{Page, Setting},
            empty::is_empty_word,
        },
    },
    source::{Source, Span},
};

#[derive(Default)]
pub(super) struct Outline {
    pub blocks: Vec<Block>,
    /// The lines that start with `%`.
    pub directives: Vec<Span>,
    pub headers: Vec<(Span, Header)>,
    pub strays: Vec<Span>,
    pub first_remark: Option<Span>,
    pub has_actions: bool,
    /// For each passage, how many of its lines are in rules, and how many are not.
    pub line_counts: FxHashMap<usize, [usize; 2]>,
}

/// Rules with no remark between them.
pub(super) struct Block {
    pub rules: Vec<WrittenRule>,
    pub passage: usize,
}

pub(super) struct WrittenRule {
    pub lhs: Name,
    pub arrow: &'static str,
    pub lead: Lead,
    /// The numbers that stand before its lines.
    pub numbers: Vec<u32>,
    /// Its right side, line by line.
    pub lines: Vec<(Span, Joint)>,
}

/// How a line is joined to the one before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Joint {
    /// By a bar, an open bracket, or the arrow.
    Sure,
    /// It starts with the arrow again, which stands for a bar.
    Arrow,
    /// By its indentation, or by the terminator that is still to come.
    Wrapped,
    /// By nothing but its words.
    Doubtful,
}

/// How the rules of one passage are written.
#[derive(Clone, Copy, Default)]
struct Habits {
    /// The commonest arrow.
    arrow: &'static str,
    /// Some rule with that arrow is linked to another, or has a bar or a quote.
    is_attested: bool,
    /// Most rules end in `;` or `.`.
    is_terminated: bool,
}

pub(super) fn of(source: &Source, page: &Page) -> Outline {
    let lines = lines::significant(source, page);
    let vocabulary = Vocabulary::of(source, &lines);
    let outline = Outline { has_actions: has_actions(&page.text), ..Outline::default() };
    let mut sorter = Sorter {
        source,
        page,
        vocabulary,
        outline,
        open: None,
        block: 0,
        is_block_open: false,
        labelled_block: None,
    };
    for passage in lines.chunk_by(|a, b| a.passage == b.passage) {
        sorter.passage(passage);
    }
    sorter.outline
}

/// The rule that a line may go on with.
#[derive(Clone, Copy)]
struct OpenRule {
    passage: usize,
    indent: usize,
    brackets: isize,
    has_ended: bool,
    /// So far it ends in its arrow, or in a bar.
    wants_more: bool,
}

struct Sorter<'a> {
    source: &'a Source,
    page: &'a Page,
    vocabulary: Vocabulary,
    outline: Outline,
    open: Option<OpenRule>,
    /// The block of the last rule, and whether the next rule would join it.
    block: usize,
    is_block_open: bool,
    labelled_block: Option<usize>,
}

impl Sorter<'_> {
    fn passage(&mut self, lines: &[Line]) {
        let setting = self.page.passages[lines[0].passage].setting;
        let habits = self.habits(lines);
        if setting == Setting::Code {
            self.open = None;
            self.is_block_open = false;
        }
        for (index, line) in lines.iter().enumerate() {
            let text = self.source.slice(line.span);
            let next = lines.get(index + 1);
            let has_other_arrow =
                |head: &Head| head.arrow != habits.arrow && !is_strong(head.arrow);
            let token_rule = line
                .head
                .as_ref()
                .and_then(|head| headers::token_rule(self.source, head, has_other_arrow(head)));
            let mut is_in_grammar = true;
            if let Some(rule) = token_rule.or_else(|| headers::token_line(text)) {
                self.outline.headers.push((line.span, Header::Token(rule)));
                self.open = None;
            } else if is_directive(text) && setting != Setting::Prose {
                self.outline.directives.push(line.span);
            } else if let Some(head) =
                line.head.as_ref().filter(|it| self.is_rule(line, it, habits, next))
            {
                self.start_rule(line, head);
            } else if let Some(joint) = self.joint(line, setting, habits, next) {
                self.extend_rule(line, joint);
            } else {
                self.remark(line, next);
                is_in_grammar = false;
            }
            self.outline.line_counts.entry(line.passage).or_default()
                [usize::from(!is_in_grammar)] += 1;
        }
        if setting == Setting::Code {
            self.open = None;
            self.is_block_open = false;
        }
    }

    fn habits(&self, lines: &[Line]) -> Habits {
        let mut scores = Vec::<(&str, usize)>::new();
        for head in lines.iter().filter_map(|line| line.head.as_ref()) {
            let score = if is_strong(head.arrow) { 2 } else { usize::from(self.is_attested(head)) };
            match scores.iter_mut().find(|(arrow, _)| *arrow == head.arrow) {
                Some((_, total)) => *total += score,
                None => scores.push((head.arrow, score)),
            }
        }
        let best = scores.iter().rev().max_by_key(|&&(arrow, score)| (score, is_strong(arrow)));
        let (arrow, score) = best.copied().unwrap_or_default();
        let starts_rule = |line: &Line| line.head.as_ref().is_some_and(|head| head.arrow == arrow);
        let stretches =
            lines.chunk_by(|_, next| !starts_rule(next)).filter(|it| starts_rule(&it[0]));
        let mut counts = [0, 0];
        for stretch in stretches {
            let mut adjoining = stretch.chunk_by(|_, next| !next.follows_gap || next.indent > 0);
            let own = adjoining.next().unwrap_or_default();
            counts[usize::from(own.iter().any(|line| ends_rule(self.source.slice(line.span))))] +=
                1;
        }
        Habits { arrow, is_attested: score > 0, is_terminated: counts[1] > 2 * counts[0] }
    }

    /// Whether a line with a weak arrow shows any other sign of being a rule.
    fn is_attested(&self, head: &Head) -> bool {
        let body = self.source.slice(head.body).trim();
        let is_linked = self.vocabulary.mentioned.contains(stem(&head.lhs.text))
            || self.vocabulary.names_a_head(body);
        !is_set(body)
            && !self.vocabulary.is_prose(body)
            && (is_linked || has_bar(body) || body.contains(['"', '\'']))
    }

    fn is_rule(&self, line: &Line, head: &Head, habits: Habits, next: Option<&Line>) -> bool {
        let body = self.source.slice(head.body).trim();
        let name = &head.lhs.text;
        let is_used = self.vocabulary.mentioned.contains(stem(name));
        let is_inside =
            self.open.is_some_and(|open| line.indent > open.indent && !line.follows_gap);
        if head.arrow.is_empty() {
            return true;
        }
        if is_strong(head.arrow) {
            let is_remark = !is_used
                && !has_bar(body)
                && !self.vocabulary.names_a_head(body)
                && self.page.has_markup()
                && self.vocabulary.is_prose(body);
            return !is_remark && (is_strong(habits.arrow) || !is_inside);
        }
        // `S ⇒ aS ⇒ ab` is a derivation.
        if matches!(head.arrow, "⇒" | "⟹" | "=>")
            && without_quotations(body).contains(head.arrow)
            && head.arrow != habits.arrow
            || head.arrow == "⇒" && body.contains('⇒')
        {
            return false;
        }
        let has_body = !body.is_empty()
            || next.is_some_and(|next| {
                next.head.is_none()
                    && (next.indent > line.indent || self.source.slice(next.span).starts_with('|'))
            });
        let is_formula = head.arrow == "="
            && self.page.passages[line.passage].is_latex
            && !name.starts_with('<')
            && !body.contains('"');
        if is_formula
            || is_empty_word(name)
            || name.contains(' ') && !name.starts_with('<') && !habits.is_terminated
        {
            return false;
        }
        if head.arrow == habits.arrow {
            let is_title = !is_used
                && (!has_body
                    || self.vocabulary.is_prose(body)
                    || is_set(body) && !is_surely_nonterminal(name));
            let is_like_others = body.is_empty()
                || is_surely_nonterminal(name)
                || ends_rule(body)
                || self.is_attested(head);
            return !is_title && (is_used || is_like_others || !habits.is_attested);
        }
        let is_header = is_set(body)
            || head.arrow == "=" && name == "S" && !body.contains(' ')
            || head.lhs.is_quoted;
        let is_defined_anew = is_used
            || has_bar(body) && self.vocabulary.names_a_head(body)
            || is_surely_nonterminal(name) && head.arrow != "=";
        !is_inside
            && !is_header
            && is_defined_anew
            && !body.is_empty()
            && !self.vocabulary.is_prose(body)
    }

    fn start_rule(&mut self, line: &Line, head: &Head) {
        let last_rule = self.outline.blocks.get(self.block).and_then(|block| block.rules.last());
        let is_whole_exercise = |rule: &WrittenRule| {
            rule.lead != Lead::Letter
                || rule.lines.iter().any(|&(span, _)| has_bar(self.source.slice(span)))
        };
        let starts_exercise = line.lead == Lead::Letter && last_rule.is_some_and(is_whole_exercise);
        // A document may give its rules one by one, each under a label, with remarks between.
        if let Some(block) = self.labelled_block.filter(|_| line.lead == Lead::Label) {
            self.block = block;
        } else if starts_exercise || !self.is_block_open {
            self.block = self.outline.blocks.len();
            self.outline.blocks.push(Block { rules: Vec::new(), passage: line.passage });
        }
        if line.lead == Lead::Label {
            self.labelled_block = Some(self.block);
        }
        self.is_block_open = true;
        let rules = &mut self.outline.blocks[self.block].rules;
        let Head { lhs, arrow, body } = head;
        rules.push(WrittenRule {
            lhs: lhs.clone(),
            arrow,
            lead: line.lead,
            numbers: Vec::new(),
            lines: Vec::new(),
        });
        self.open =
            Some(OpenRule { passage: line.passage, indent: line.indent, brackets: 0, has_ended: false, wants_more: true });
        self.add_line(*body, line.number, Joint::Sure);
    }

    fn extend_rule(&mut self, line: &Line, joint: Joint) {
        let text = self.source.slice(Span::new(line.start, line.span.end));
        let arrow = leading_arrow(text).filter(|_| joint == Joint::Arrow).unwrap_or_default();
        self.add_line(
            Span::new(line.start + arrow.len() as u32, line.span.end),
            line.number,
            joint,
        );
    }

    fn add_line(&mut self, span: Span, number: Option<u32>, joint: Joint) {
        let rule = self.outline.blocks.get_mut(self.block).and_then(|block| block.rules.last_mut());
        let (Some(rule), Some(open)) = (rule, &mut self.open) else { return };
        rule.numbers.extend(number);
        rule.lines.push((span, joint));
        let text = without_quotations(self.source.slice(span).trim());
        let count = |marks: [char; 3]| text.matches(marks).count() as isize;
        open.brackets += count(['(', '[', '{']) - count([')', ']', '}']);
        open.has_ended = ends_rule(&text);
        open.wants_more = text.is_empty() || text.ends_with('|');
    }

    /// How `line` goes on with the open rule, if it does.
    fn joint(
        &self,
        line: &Line,
        setting: Setting,
        habits: Habits,
        next: Option<&Line>,
    ) -> Option<Joint> {
        let open = self.open?;
        let text = self.source.slice(Span::new(line.start, line.span.end));
        let is_indented = line.indent > open.indent;
        let rule = self.outline.blocks.get(self.block)?.rules.last()?;
        if is_ruler(text) {
            return None;
        }
        if text.starts_with(['|', '∣', '│']) {
            return Some(Joint::Sure);
        }
                if line.passage != open.passage {
            return None;
        }
        if leading_arrow(text) == Some(rule.arrow) && is_strong(rule.arrow) {
            return (is_indented || setting == Setting::Math).then_some(Joint::Arrow);
        }
        let is_unfinished = habits.is_terminated && !open.has_ended;
        if matches!(text, ";" | ".")
            || is_unfinished && !line.follows_gap && ends_rule(text) && find_arrow(text).is_none()
        {
            return (!open.has_ended || habits.is_terminated).then_some(Joint::Wrapped);
        }
        let is_title = text.ends_with(':')
            && !has_bar(text)
            && next.is_some_and(|next| next.head.is_some())
            && !self.vocabulary.names_a_head(text);
        let closes_nothing =
            open.brackets <= 0 && text.trim_end_matches([',', ';', '.', ')']) == "}";
        let is_broken_rule =
            find_arrow(&without_quotations(text)).is_some_and(|(_, arrow)| arrow == rule.arrow);
        if is_title
            || closes_nothing
            || is_broken_rule
            || self.vocabulary.is_prose(text) && !has_bar(text)
        {
            return None;
        }
        let is_symbols =
            self.vocabulary.names_a_head(text) || text.contains(['"', '\'', '<']) || has_bar(text);
        if line.follows_gap {
            let is_awaited =
                open.wants_more && is_indented || is_unfinished && (is_indented || ends_rule(text));
            return is_awaited.then_some(Joint::Wrapped);
        }
        let first_word = text.split_whitespace().next().unwrap_or_default();
        let lacks_arrow = is_surely_nonterminal(first_word) && !first_word.starts_with('<');
        if open.wants_more && (is_indented || is_symbols) || open.brackets > 0 && is_symbols {
            Some(Joint::Sure)
        } else if is_unfinished
            || (is_indented || setting == Setting::Math) && (!habits.is_terminated || is_symbols)
        {
            Some(Joint::Wrapped)
        } else {
            let is_label = line.head.is_some()
                || setting == Setting::Prose && text.starts_with(['*', '('])
                || next.and_then(|it| it.head.as_ref()).is_some_and(|it| it.lhs.text == text);
            (is_symbols && !lacks_arrow && !is_label && !habits.is_terminated)
                .then_some(Joint::Doubtful)
        }
    }

    fn remark(&mut self, line: &Line, next: Option<&Line>) {
        let text = self.source.slice(line.span);
        self.open = None;
        if !text.contains(char::is_alphanumeric) && find_arrow(text).is_none() && !is_ruler(text) {
            return;
        }
        let header = headers::header(self.source, line.span, next.map(|next| next.span));
        if header.is_none() && self.is_stray(line) {
            self.outline.strays.push(line.span);
            return;
        }
        // The start symbol may stand alone on the first line.
        let is_first = self.outline.first_remark.is_none() && self.outline.blocks.is_empty();
        let lone_start = is_first.then(|| Header::Start(Name::bare(text, line.span)));
        self.outline.headers.extend(header.or(lone_start).map(|header| (line.span, header)));
        self.outline.first_remark.get_or_insert(line.span);
        self.is_block_open = false;
    }

    /// Whether a line that is in no rule looks like one.
    fn is_stray(&self, line: &Line) -> bool {
        let text = self.source.slice(Span::new(line.start, line.span.end));
        let bare = without_quotations(text);
        if (self.vocabulary.is_prose(text) || text.ends_with(':')) && !bare.starts_with(['|', '<']) {
            return false;
        }
        let first_word = bare.split_whitespace().next().unwrap_or_default();
        match find_arrow(&bare) {
            Some((at, _)) => {
                let left = bare[..at].trim();
                let is_symbols = left.split_whitespace().count() <= 4
                    && left.chars().all(|c| c.is_alphanumeric() || " _-'<>".contains(c));
                is_symbols
                    && (left.is_empty()
                        || !self.page.has_markup()
                        || self.vocabulary.names_a_head(left)
                        || left.contains('<'))
            }
            None if line
                .head
                .as_ref()
                .is_some_and(|head| is_set(self.source.slice(head.body).trim())) =>
            {
                false
            }
            None => {
                let is_lacking = self.vocabulary.mentioned.contains(stem(first_word))
                    && !self.vocabulary.heads.contains(stem(first_word));
                let starts_as_rule = bare.contains(' ')
                    && (is_surely_nonterminal(first_word)
                        && self.is_block_open
                        && line.head.is_none()
                        || is_lacking && has_bar(text));
                starts_as_rule
                    || has_bar(text)
                        && self.vocabulary.names_a_head(text)
                        && (self.is_block_open || bare.starts_with('|'))
            }
        }
    }
}

fn is_directive(line: &str) -> bool {
    let word = line.strip_prefix('%').filter(|word| word.starts_with(char::is_alphabetic));
    word.is_some_and(|word| !word.starts_with("empty") && !word.starts_with("prec "))
}

/// `=========`, or `--- a title ---`
fn is_ruler(line: &str) -> bool {
    let is_mark = |c: char| "=-_*~+─━═".contains(c);
    line.chars().take_while(|&c| is_mark(c)).count() >= 3 && line.ends_with(is_mark)
}

fn ends_rule(line: &str) -> bool {
    line.ends_with([';', '.']) && !line.ends_with("..")
}

/// `{ a, b }`, `{ a }` or `{`, as in a header. EBNF's braces have a quote, a bar or more after them.
fn is_set(body: &str) -> bool {
    let has_set = body.contains('{') || body.len() < 30 && !body.contains('|');
    let is_tuple = body.starts_with(['(', '<'])
        && body.matches(',').count() >= 3
        && !body.contains(['"', '\''])
        && has_set;
    let Some(inside) = body.strip_prefix('{') else { return is_tuple };
    let inside = inside.trim_end_matches([',', ' ']);
    inside.is_empty()
        || !has_bar(inside)
            && !ends_rule(inside)
            && inside.matches(", ").count() >= inside.split_whitespace().count() / 2
}
