//! Writes LaTeX as it would look once typeset.
//!
//! ```text
//! \langle s \rangle &\to \texttt{if} \; e_1 \mid \varepsilon \\      =>      <s> → if e_1 | ε
//! ```

mod commands;
mod input;
mod macros;
mod markup;

use commands::{Meaning, meaning};
use input::Input;
use macros::Macros;

use super::page::{Page, Setting};
use crate::{
    grammar::notation::arrows::find_arrow,
    source::{Source, Span},
};

const WIDEST_GAP: &str = "                ";
const MOST_NESTED: usize = 24;
/// How far to look for the end of a row, or of a formula inside a sentence.
const LONGEST_ROW: usize = 1000;

/// The commands in `text`, with where each starts.
fn commands_in(text: &str) -> impl Iterator<Item = (usize, Option<Meaning>)> {
    let name_at = |at: usize| &Input::at(&text[at..], 0).token().rest[1..];
    text.match_indices('\\').map(move |(at, _)| (at, meaning(name_at(at))))
}

/// Whether `text` writes an arrow or a bar as only LaTeX does.
pub(super) fn has_rule_commands(text: &str) -> bool {
    let is_telling = |&(at, meaning): &(usize, Option<Meaning>)| {
        let is_quoted = text[..at].ends_with(['"', '\'']);
        !is_quoted
            && !text[at..].starts_with("\\|")
            && matches!(meaning, Some(Meaning::Arrow(_) | Meaning::Bar | Meaning::Opener))
    };
    text.contains("\\begin{") || commands_in(text).any(|command| is_telling(&command))
}

/// Where the first arrow of some LaTeX ends.
fn end_of_arrow(text: &str) -> Option<usize> {
    let command = commands_in(text).find(|(_, meaning)| matches!(meaning, Some(Meaning::Arrow(_))));
    let command = command.map(|(at, _)| at + Input::at(&text[at..], 0).token().rest.len());
    command.or_else(|| find_arrow(text).map(|(at, arrow)| at + arrow.len()))
}

#[derive(Default)]
pub(super) struct Typesetter {
    macros: Macros,
}

impl Typesetter {
    /// Text, with any formulas in it.
    pub fn document(&mut self, source: &Source, span: Span, page: &mut Page) {
        page.begin(Setting::Prose, true);
        self.writer(page).text(Input::at(source.slice(span), span.start));
    }

    /// A displayed formula, without its `$$`.
    pub fn display(&mut self, source: &Source, span: Span, page: &mut Page) {
        let mut writer = self.writer(page);
        writer.open_rows();
        writer.text(Input::at(source.slice(span), span.start));
    }

    /// A formula inside a sentence, without its `$`.
    pub fn inline(&mut self, source: &Source, span: Span, page: &mut Page) {
        self.writer(page).formula(Input::at(source.slice(span), span.start));
    }

    fn writer<'a>(&'a mut self, page: &'a mut Page) -> Writer<'a> {
        let macros = &mut self.macros;
        Writer {
            page,
            macros,
            depth: 0,
            rows: 0,
            cases: 0,
            has_styled_left_side: false,
            row: Row::Empty,
            gap: Gap::None,
            kept_braces: Vec::new(),
        }
    }
}

struct Writer<'a> {
    page: &'a mut Page,
    macros: &'a mut Macros,
    /// How many arguments and macros it is inside.
    depth: usize,
    /// How many displayed formulas and tables are open.
    rows: usize,
    cases: usize,
    /// Some left side is in the type of terminals, which then tells nothing.
    has_styled_left_side: bool,
    row: Row,
    gap: Gap,
    /// For each brace that is open, whether it was written.
    kept_braces: Vec<bool>,
}

/// How much of a rule the current line has.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Row {
    Empty,
    AfterArrow,
    HasSymbols,
}

/// What must come before the next text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Gap {
    None,
    /// Nothing, not even the spaces that are written: `\langle x`.
    Closed,
    /// A space, if the text is a word: `\text{if}x`.
    BetweenWords,
    /// A bar, for the next row of `cases`.
    Bar,
}

impl Writer<'_> {
    fn text(&mut self, mut input: Input) {
        self.depth += 1;
        while !input.rest.is_empty() && self.depth <= MOST_NESTED {
            let token = input.token();
            match token.rest {
                "\\[" => self.open_rows(),
                "\\]" => self.close_rows(),
                "$" if input.eat("$") => {
                    if self.rows == 0 {
                        self.open_rows()
                    } else {
                        self.close_rows()
                    }
                }
                "$" | "\\(" => {
                    let closer = if token.rest == "$" { "$" } else { "\\)" };
                    if let Some(length) = closed_at(input.ahead(LONGEST_ROW), closer) {
                        self.formula(input.take(length));
                        input.eat(closer);
                    }
                }
                "%" if !input.rest.starts_with(" |") => _ = input.take_while(|c| c != '\n'),
                "\n" => self.source_line_break(&mut input),
                "&" => self.column(&mut input),
                "~" | "\t" => self.put(" ", token),
                "{" | "}" => self.brace(token, &input),
                "^" | "_" => self.script(token, &mut input),
                "`" | "“" | "\"" => self.quotation(token, &mut input),
                command if command.starts_with('\\') => self.command(token, &mut input),
                text => self.put(text, token),
            }
        }
        self.depth -= 1;
    }

    /// Writes `text` in place of `token`.
    fn put(&mut self, text: &str, token: Input) {
        let is_blank = text.trim().is_empty();
        match self.gap {
            Gap::Closed | Gap::Bar if is_blank => return,
            _ if is_blank && self.page.text.ends_with(WIDEST_GAP) => return,
            Gap::Bar if text.trim() != "|" => self.page.pad("| "),
            Gap::BetweenWords if text.starts_with(char::is_alphanumeric) => self.page.pad(" "),
            _ => {}
        }
        self.gap = Gap::None;
        if text == token.rest && token.is_in_document() {
            self.page.copy(text, token.origin().start);
        } else {
            self.page.write(text, token.origin());
        }
        let ends_in_mark = ["→", "::=", "->", "|"]
            .iter()
            .any(|it| self.page.text.trim_end_matches(' ').ends_with(it));
        if !is_blank && ends_in_mark {
            self.row = Row::AfterArrow;
        } else if !is_blank && self.row == Row::AfterArrow {
            self.row = Row::HasSymbols;
        }
    }

    fn end_line(&mut self) {
        self.page.end_line();
        self.row = Row::Empty;
    }

    /// A line of the source ends. Unless a blank one follows, what comes next may go on with a rule.
    fn source_line_break(&mut self, input: &mut Input) {
        let is_paragraph_end = input.take_while(char::is_whitespace).rest.contains('\n');
        let was_in_line = !self.page.is_at_line_start();
        self.page.end_line();
        if is_paragraph_end {
            self.page.pad("\n");
            self.row = Row::Empty;
        } else if was_in_line {
            self.page.pad("        ");
        }
    }

    fn open_rows(&mut self) {
        if self.rows == 0 {
            self.page.begin(Setting::Math, true);
            self.row = Row::Empty;
        }
        self.rows += 1;
    }

    fn close_rows(&mut self) {
        self.rows = self.rows.saturating_sub(1);
        if self.rows == 0 {
            self.page.begin(Setting::Prose, true);
        }
    }

    /// A formula that is a whole rule gets a line of its own, apart from the sentence around it.
    fn formula(&mut self, formula: Input) {
        let text = formula.rest.trim();
        let starts_with_arrow = Input::at(text, 0).token().rest.len();
        let is_rule = self.rows == 0
            && end_of_arrow(text)
                .is_some_and(|end| end > starts_with_arrow.max(3) && end < text.len());
        let lead = is_rule.then(|| self.page.begin_inline(true));
        if is_rule {
            self.row = Row::Empty;
        }
        self.rows += 1;
        self.text(formula);
        self.rows = self.rows.saturating_sub(1);
        if let Some(lead) = lead {
            self.page.end_inline(lead, true);
        }
    }

    /// A column after a whole right side holds another rule, or a remark.
    fn column(&mut self, input: &mut Input) {
        let rest = rest_of_row(input);
        let content = rest.trim_start_matches(['&', ' ']);
        let content = content.trim_start_matches("\\qquad").trim_start_matches("\\quad").trim();
        let is_remark = ["\\text{", "\\textit", "\\textrm", "\\mbox", "\\emph", "("]
            .iter()
            .any(|it| content.starts_with(it))
            || content.len() > 3 && content.chars().all(|c| c.is_lowercase() || c == ' ');
        if !self.wide_space(input) && self.row == Row::HasSymbols && is_remark {
            input.take(rest.len());
        }
    }

    /// Starts a line if another rule follows, and says whether one does.
    fn wide_space(&mut self, input: &Input) -> bool {
        let rest = rest_of_row(input);
        let left_side = end_of_arrow(rest).map(|end| &rest[..end]);
        let has_bar = |text: &str| {
            text.contains('|') || commands_in(text).any(|(_, it)| it == Some(Meaning::Bar))
        };
        let starts_rule =
            self.row == Row::HasSymbols && left_side.is_some_and(|text| !has_bar(text));
        if starts_rule {
            self.end_line()
        } else {
            self.page.pad("  ")
        }
        starts_rule
    }

    /// A brace only groups. But people who forget that write EBNF's with a space: `{ x }`.
    fn brace(&mut self, token: Input, after: &Input) {
        let is_kept = if token.rest == "{" {
            let is_spaced =
                after.rest.starts_with(' ') && !after.rest.trim_start().starts_with('\\');
            self.kept_braces.push(is_spaced && self.row != Row::Empty);
            is_spaced && self.row != Row::Empty
        } else {
            self.kept_braces.pop().unwrap_or(false)
        };
        if is_kept {
            self.put(token.rest, token);
        }
    }

    /// `x_1` keeps its mark. `x^*` and `x^\prime` lose theirs.
    fn script(&mut self, mark: Input, input: &mut Input) {
        if mark.rest == "_" && !input.rest.starts_with(|c: char| c == '{' || c.is_ascii_digit()) {
            return self.put("_", mark);
        }
        let script = input.argument();
        self.page.trim_end();
        self.gap = Gap::None;
        if mark.rest == "_" || script.rest.starts_with(char::is_alphanumeric) {
            self.put(mark.rest, mark);
        }
        self.text(script);
        self.gap = Gap::BetweenWords;
    }
}

/// Where `text` has a `closer` with no backslash before it.
fn closed_at(text: &str, closer: &str) -> Option<usize> {
    text.match_indices(closer).map(|(at, _)| at).find(|&at| !text[..at].ends_with('\\'))
}

fn rest_of_row<'t>(input: &Input<'t>) -> &'t str {
    let ahead = input.ahead(LONGEST_ROW / 4);
    let end = ["\\\\", "\n", "\\end"].iter().filter_map(|end| ahead.find(end)).min();
    &ahead[..end.unwrap_or(ahead.len())]
}
