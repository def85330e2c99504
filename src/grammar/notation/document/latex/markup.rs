//! What the [`Writer`] does for each command, environment and quotation.

use super::{
    Gap, LONGEST_ROW, Row, Writer,
    commands::{Environment, Meaning, environment, meaning},
    input::Input,
};
use crate::{
    grammar::notation::{arrows::starts_as_rule, document::Setting},
    source::Span,
};

const SEPARATORS: [char; 8] = ['(', ')', '[', ']', '{', '}', ',', ';'];

impl Writer<'_> {
    /// `` `x' `` or ``` ``x'' ```
    pub(super) fn quotation(&mut self, opener: Input, input: &mut Input) {
        let (closers, longest): (&[&str], _) = match opener.rest {
            "`" if input.eat("`") => (&["''", "\""], 80),
            "`" => (&["'"], 80),
            // Not how LaTeX quotes, but people paste `"{"` and `“&&”` from elsewhere.
            _ if input.rest.starts_with(['{', '}', '&', '%', '#', '^', '~', '_']) => {
                (&["”", "\""], 6)
            }
            _ => (&[], 0),
        };
        let line = input.ahead(longest).lines().next().unwrap_or_default();
        let first = line.chars().next().map_or(0, char::len_utf8);
        let found =
            closers.iter().find_map(|closer| Some((first + line[first..].find(closer)?, closer)));
        let Some((length, closer)) = found else { return self.put(opener.rest, opener) };
        let content = input.take(length);
        input.eat(closer);
        self.terminal(content);
    }

    fn terminal(&mut self, content: Input) {
        let text = plain(content.rest);
        let quote = if text.contains('"') { '\'' } else { '"' };
        self.put(&format!("{quote}{}{quote}", text.trim().replace('␣', " ")), content);
    }

    pub(super) fn command(&mut self, token: Input, input: &mut Input) {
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
            Meaning::Bar if name == "mid" && input.eat("\\mid") => self.put(" || ", token),
            Meaning::Bar => self.put(" | ", token),
            Meaning::Hidden => _ = input.take_through("\\fi"),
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
        self.has_styled_left_side |= meaning == Meaning::Terminals && self.row == Row::Empty;
        if meaning == Meaning::Terminals && !matches!(text, "::=" | "...") {
            // `\textbf{) else \{}`
            let is_several = text.contains(SEPARATORS)
                && (text.contains(' ') || text.ends_with(");"))
                && !text.contains(['|', '<', '"', '\'', '`', '\\', '$'])
                && self.row != Row::Empty;
            if is_several {
                let quoted =
                    |c: char| if SEPARATORS.contains(&c) { format!(" \"{c}\" ") } else { c.into() };
                return self
                    .put(&format!(" {} ", text.chars().map(quoted).collect::<String>()), content);
            } else if is_sign || self.would_be_misread(text) {
                return self.terminal(content);
            }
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

    /// Whether a keyword would pass for the empty string, or for the left side of its own rule.
    fn would_be_misread(&self, keyword: &str) -> bool {
        let near = &self.page.text
            [self.page.text.ceil_char_boundary(self.page.text.len().saturating_sub(LONGEST_ROW))..];
        let left_side = near.rsplit('\n').next().and_then(|line| line.split_whitespace().next());
        self.row == Row::AfterArrow
            && !self.has_styled_left_side
            && (keyword == "empty" || left_side == Some(keyword))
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
            Environment::Comment => _ = input.take_through("\\end{comment}"),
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
            Environment::Listing | Environment::Comment | Environment::Other => self.end_line(),
        }
    }
}

/// A short text with its escapes undone: `\&\&` is `&&`.
fn plain(text: &str) -> String {
    let mut input = Input::at(text, 0);
    let mut plain = String::new();
    while !input.rest.is_empty() {
        let token = input.token().rest;
        plain += match token.strip_prefix('\\').map(meaning) {
            Some(Some(Meaning::Text(" '#' "))) => "#",
            // In a quotation these are signs, and no spaces.
            Some(_) if matches!(token, "\\>" | "\\=") => &token[1..],
            Some(Some(Meaning::Text(text))) => text.trim(),
            Some(Some(Meaning::Bar)) => "|",
            Some(Some(Meaning::Words | Meaning::Terminals | Meaning::Looks(_))) => "",
            None if text.len() > 2 && matches!(token, "{" | "}" | "$") && text.contains('\\') => "",
            _ => token,
        };
    }
    plain
}
