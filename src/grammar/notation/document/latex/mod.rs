//! Writes LaTeX as it would look once typeset.
//!
//! ```text
//! \langle s \rangle &\to \texttt{if} \; e_1 \mid \varepsilon \\      =>      <s> → if e_1 | ε
//! ```

mod commands;
mod input;
mod macros;

use commands::{Environment, Meaning, environment, meaning};
use input::Input;
use macros::Macros;

use super::page::{Page, Setting};
use crate::{
    grammar::notation::arrows::{find_arrow, starts_as_rule},
    source::{Source, Span},
};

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
                "`" => self.quotation(token, &mut input),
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
        if is_rule {
            self.page.begin(Setting::Inline, true);
            self.row = Row::Empty;
        }
        self.rows += 1;
        self.text(formula);
        self.rows = self.rows.saturating_sub(1);
        if is_rule {
            self.page.begin(Setting::Prose, true);
        }
    }

    /// A column after a whole right side holds another rule, or a remark.
    fn column(&mut self, input: &mut Input) {
        let rest = rest_of_row(input);
        let content = rest.trim_start_matches(['&', ' ']);
        let content =
            content.trim_start_matches("\\qquad").trim_start_matches("\\quad").trim_start();
        let is_remark = ["\\text{", "\\textit", "\\textrm", "\\mbox", "\\emph", "("]
            .iter()
            .any(|it| content.starts_with(it));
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

    /// `` `x' `` or ``` ``x'' ```
    fn quotation(&mut self, opener: Input, input: &mut Input) {
        let closers: &[&str] = if input.eat("`") { &["''", "\""][..] } else { &["'"] };
        let line = input.ahead(80).lines().next().unwrap_or_default();
        let first = line.chars().next().map_or(0, char::len_utf8);
        let found =
            closers.iter().find_map(|closer| Some((first + line[first..].find(closer)?, closer)));
        let Some((length, closer)) = found else { return self.put("`", opener) };
        let content = input.take(length);
        input.eat(closer);
        self.terminal(content);
    }

    fn terminal(&mut self, content: Input) {
        let text = plain(content.rest);
        let quote = if text.contains('"') { '\'' } else { '"' };
        self.put(&format!("{quote}{}{quote}", text.trim().replace('␣', " ")), content);
    }

    fn command(&mut self, token: Input, input: &mut Input) {
        let name = &token.rest[1..];
        if let Some(text) = self.macros.expand(name, input) {
            let end =
                if input.is_in_document() { input.origin().start } else { token.origin().end };
            return self.text(Input::within(&text, Span::new(token.origin().start, end)));
        }
        let Some(meaning) = meaning(name) else {
            // Before a rule, it most likely affects only the looks.
            if !self.page.text.trim_end_matches(' ').ends_with('\n') || input.rest.starts_with('{')
            {
                self.put(token.rest, token);
                self.gap = Gap::BetweenWords;
            }
            return;
        };
        match meaning {
            Meaning::Arrow(arrow) => self.put(&format!(" {arrow} "), token),
            Meaning::Bar => self.put(" | ", token),
            Meaning::Text(text) => self.put(text, token),
            Meaning::Opener => self.open_angle(token),
            Meaning::Closer => self.close_angle(token),
            Meaning::Nonterminal => {
                self.open_angle(token);
                self.text(input.argument());
                self.close_angle(token);
            }
            Meaning::WideSpace => _ = self.wide_space(input),
            Meaning::LineBreak => self.line_break(name, input),
            Meaning::Words | Meaning::Terminals => self.styled(input.argument(), meaning),
            Meaning::Literal => self.terminal(input.argument()),
            Meaning::Heading => {
                input.eat("*");
                self.page.remark(input.argument().origin());
            }
            Meaning::Looks(arguments) => {
                if arguments > 0 {
                    input.eat("*");
                    input.option();
                    self.put("  ", token);
                }
                (0..arguments).for_each(|_| _ = input.argument());
            }
            Meaning::Begin => self.begin(input),
            Meaning::End => self.end(input.argument().rest),
            Meaning::Define => self.macros.define(input),
            Meaning::Verbatim => {
                let delimiter = input.token().rest;
                let length = input.ahead(LONGEST_ROW).find(delimiter).unwrap_or(0);
                let content = input.take(length);
                input.eat(delimiter);
                if starts_as_rule(content.rest) {
                    self.put(content.rest, content)
                } else {
                    self.terminal(content)
                }
            }
        }
    }

    fn open_angle(&mut self, token: Input) {
        self.put("<", token);
        self.gap = Gap::Closed;
    }

    fn close_angle(&mut self, token: Input) {
        self.page.trim_end();
        self.put(">", token);
    }

    fn line_break(&mut self, name: &str, input: &mut Input) {
        let is_length =
            |option: &str| option.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c));
        if input.rest.strip_prefix('[').is_some_and(|option| name == "item" || is_length(option)) {
            input.option();
        }
        input.take_while(|c| c == ' ');
        self.end_line();
        if self.cases > 0 {
            self.gap = Gap::Bar;
            self.row = Row::AfterArrow;
        }
    }

    /// In a type of its own a word is one symbol, and in bold or teletype a sign is a terminal.
    fn styled(&mut self, content: Input, meaning: Meaning) {
        let text = plain(content.rest);
        let text = text.trim();
        let is_sign = !text.is_empty()
            && text.chars().all(|c| c.is_ascii_punctuation() && !"\"'`".contains(c));
        if meaning == Meaning::Terminals && is_sign && !matches!(text, "::=" | "...") {
            return self.terminal(content);
        }
        if text.chars().all(char::is_lowercase) {
            self.page.whole_words.insert(text.to_owned());
        }
        if self.gap == Gap::None && self.page.text.ends_with(char::is_alphanumeric) {
            self.gap = Gap::BetweenWords;
        }
        self.text(content);
        if self.gap == Gap::None {
            self.gap = Gap::BetweenWords;
        }
    }

    fn begin(&mut self, input: &mut Input) {
        let name = input.argument().rest;
        match environment(name) {
            Environment::Rows(arguments) => {
                if arguments > 0 {
                    input.option();
                }
                (0..arguments).for_each(|_| _ = input.argument());
                self.open_rows();
            }
            Environment::Cases => self.cases += 1,
            Environment::Listing => {
                input.take_while(|c| c != '\n');
                let code = input.take_through(&format!("\\end{{{name}}}"));
                if code.is_in_document() {
                    self.page.listing(code.rest, code.origin(), "");
                    self.page.begin(Setting::Prose, true);
                }
            }
            Environment::Other => {
                input.option();
                self.end_line();
            }
        }
    }

    fn end(&mut self, name: &str) {
        match environment(name) {
            Environment::Rows(_) => self.close_rows(),
            Environment::Cases => {
                self.cases = self.cases.saturating_sub(1);
                self.gap = Gap::None;
            }
            Environment::Listing | Environment::Other => self.end_line(),
        }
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

/// A short text with its escapes undone: `\&\&` is `&&`.
fn plain(text: &str) -> String {
    let mut input = Input::at(text, 0);
    let mut plain = String::new();
    while !input.rest.is_empty() {
        let token = input.token().rest;
        plain += match token.strip_prefix('\\').map(meaning) {
            Some(Some(Meaning::Text(" '#' "))) => "#",
            Some(Some(Meaning::Text(text))) => text.trim(),
            Some(Some(Meaning::Bar)) => "|",
            Some(Some(Meaning::Words | Meaning::Terminals | Meaning::Looks(_))) => "",
            None if text.len() > 2 && matches!(token, "{" | "}" | "$") && text.contains('\\') => "",
            _ => token,
        };
    }
    plain
}
