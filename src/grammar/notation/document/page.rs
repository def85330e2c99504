//! A document's text without its markup, which remembers where each part came from.

use rustc_hash::FxHashSet;

use crate::{grammar::notation::arrows::find_arrow, source::Span};

#[derive(Default)]
pub(in crate::grammar::notation) struct Page {
    pub text: String,
    pub passages: Vec<Passage>,
    /// The words that were set in a type of their own, as in `\texttt{if}`. Each is one symbol.
    pub whole_words: FxHashSet<String>,
    runs: Vec<Run>,
    /// What led the rule that the current line comes after, if it comes after one.
    lead: Option<Lead>,
}

/// A stretch of lines that are set in the same way. It lasts until the next one.
pub(in crate::grammar::notation) struct Passage {
    pub start: u32,
    pub setting: Setting,
    pub is_latex: bool,
    /// For a block of code: its place in the document, and the language that it names.
    pub listing: Option<(Span, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::grammar::notation) enum Setting {
    /// A file with no markup.
    Plain,
    Prose,
    /// A rule inside a sentence, as code or as a formula.
    Inline,
    Code,
    /// A displayed formula.
    Math,
}

/// What stands before a rule on its line of prose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lead {
    Nothing,
    Bullet,
    Words,
}

/// Some bytes of the page, up to the next run.
struct Run {
    start: u32,
    origin: Span,
    /// It has the very bytes of its origin.
    is_copy: bool,
}

impl Page {
    pub(super) fn begin(&mut self, setting: Setting, is_latex: bool) {
        self.end_line();
        let start = self.text.len() as u32;
        self.passages.push(Passage { start, setting, is_latex, listing: None });
    }

    /// Starts a rule inside a line of prose. Gives what [`end_inline`](Self::end_inline) needs.
    pub(super) fn begin_inline(&mut self, is_latex: bool) -> Lead {
        let near = &self.text[self.text.ceil_char_boundary(self.text.len().saturating_sub(40))..];
        let lead = match near.rsplit('\n').next().unwrap_or_default().trim() {
            "" => Lead::Nothing,
            marks if marks.contains(char::is_alphabetic) => Lead::Words,
            _ => Lead::Bullet,
        };
        self.begin(Setting::Inline, is_latex);
        lead
    }

    pub(super) fn end_inline(&mut self, lead: Lead, is_latex: bool) {
        self.begin(Setting::Prose, is_latex);
        self.lead = Some(lead);
    }

    /// In `- S → a (the base case)` the remark must not part the rule from the next.
    fn drop_tail(&mut self) {
        let Some((lead, passage)) = self.lead.take().zip(self.passages.last()) else { return };
        let start = passage.start as usize;
        let tail = self.text.get(start..).unwrap_or_default().trim();
        let is_remark = match lead {
            Lead::Words => false,
            Lead::Bullet => true,
            Lead::Nothing => {
                tail.starts_with(['(', ':']) || passage.is_latex && tail.split(' ').count() < 5
            }
        };
        if is_remark && !tail.starts_with('|') && find_arrow(tail).is_none() {
            self.text.truncate(start);
        }
    }

    /// Adds a block of code, which stands at `origin` and is in the language `tag`.
    pub(super) fn listing(&mut self, code: &str, origin: Span, tag: &str) {
        self.begin(Setting::Code, false);
        if let Some(passage) = self.passages.last_mut() {
            passage.listing = Some((origin, tag.to_lowercase()));
        }
        self.copy(code, origin.start);
    }

    /// Adds `text`, which the document has at `offset`.
    pub(super) fn copy(&mut self, text: &str, offset: u32) {
        let origin = Span::new(offset, offset + text.len() as u32);
        let start = self.text.len() as u32;
        match self.runs.last_mut() {
            Some(last) if last.is_copy && last.origin.start + (start - last.start) == offset => {
                last.origin.end = origin.end;
            }
            _ => self.runs.push(Run { start, origin, is_copy: true }),
        }
        self.text.push_str(text);
    }

    /// Adds `text`, which is what the markup at `origin` means.
    pub(super) fn write(&mut self, text: &str, origin: Span) {
        self.runs.push(Run { start: self.text.len() as u32, origin, is_copy: false });
        self.text.push_str(text);
    }

    /// Adds white space that stands for nothing in the document.
    pub(super) fn pad(&mut self, blanks: &str) {
        let end = self.runs.last().map_or(0, |last| last.origin.end);
        self.write(blanks, Span::at(end));
    }

    /// Starts a line, unless one has just started.
    pub(super) fn end_line(&mut self) {
        self.drop_tail();
        self.trim_end();
        if !self.is_at_line_start() {
            self.pad("\n");
        }
    }

    /// Adds a line that is no rule, in place of a heading. It parts the rules around it.
    pub(super) fn remark(&mut self, origin: Span) {
        self.end_line();
        self.write("§ Heading\n", origin);
    }

    pub(super) fn is_at_line_start(&self) -> bool {
        self.text.is_empty() || self.text.ends_with('\n')
    }

    pub(super) fn trim_end(&mut self) {
        self.text.truncate(self.text.trim_end_matches(' ').len());
        while self.runs.last().is_some_and(|last| last.start as usize >= self.text.len()) {
            self.runs.pop();
        }
    }

    /// Where the document has what the page has at `span`.
    pub fn origin(&self, span: Span) -> Span {
        let run_at =
            |offset: u32| self.runs[..self.runs.partition_point(|run| run.start <= offset)].last();
        let inside =
            |run: &Run, offset: u32| (run.origin.start + offset - run.start).min(run.origin.end);
        let start = run_at(span.start)
            .map_or(0, |run| if run.is_copy { inside(run, span.start) } else { run.origin.start });
        let last = span.end.checked_sub(1).filter(|_| span.end > span.start).and_then(run_at);
        let end = last
            .map_or(start, |run| if run.is_copy { inside(run, span.end) } else { run.origin.end });
        Span::new(start, end.max(start))
    }

    pub fn has_markup(&self) -> bool {
        self.passages.iter().any(|passage| passage.setting != Setting::Plain)
    }

    pub fn passages_with_spans(&self) -> impl Iterator<Item = (&Passage, Span)> {
        let ends =
            self.passages.iter().skip(1).map(|next| next.start).chain([self.text.len() as u32]);
        self.passages
            .iter()
            .zip(ends)
            .map(|(passage, end)| (passage, Span::new(passage.start, end)))
    }

    /// The index of the passage that has `offset`.
    pub fn passage_at(&self, offset: u32) -> usize {
        self.passages.partition_point(|passage| passage.start <= offset).saturating_sub(1)
    }
}
