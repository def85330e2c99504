//! Markdown: fenced code, formulas, tables, emphasis, and a little HTML.

mod inline;
mod table;

use table::{Part, Table};

use super::{
    latex::Typesetter,
    page::{Page, Setting},
};
use crate::{
    grammar::notation::arrows::starts_as_rule,
    source::{Source, Span},
};

const TAGS: [&str; 13] =
    ["b", "i", "u", "p", "em", "strong", "code", "pre", "sub", "sup", "kbd", "center", "tt"];
/// The languages of pictures, whose arrows are no rules.
const PICTURES: [&str; 5] = ["mermaid", "dot", "graphviz", "plantuml", "puml"];

/// Whether a trimmed line shows its file to be Markdown, whatever the file's name.
pub(super) fn gives_itself_away(line: &str) -> bool {
    let starts_in_bold = line
        .strip_prefix("**")
        .is_some_and(|rest| rest.starts_with(char::is_alphabetic) && rest.contains("**"));
    let is_formula = line.starts_with("$$") && line.contains('\\');
    fence(line).is_some_and(|(marks, _)| marks.starts_with('`')) || is_formula || starts_in_bold
}

/// The marks of a line that opens or closes a block of code, and the language that it names.
fn fence(line: &str) -> Option<(&str, &str)> {
    let mark = line.chars().next().filter(|c| "`~".contains(*c))?;
    let (marks, tag) = line.split_at(line.len() - line.trim_start_matches(mark).len());
    (marks.len() >= 3 && !tag.contains(mark)).then(|| (marks, tag.trim()))
}

pub(super) fn unwrap(source: &Source, page: &mut Page) {
    // `<code>` is also a common nonterminal, which nothing closes.
    let tags =
        TAGS.into_iter().filter(|tag| source.text().contains(&format!("</{tag}>"))).collect();
    let mut reader = Reader { source, page, latex: Typesetter::default(), tags, table: None };
    reader.page.begin(Setting::Prose, false);
    let mut at = 0;
    while at < source.len() {
        at = reader.block(at);
    }
}

struct Reader<'a> {
    source: &'a Source,
    page: &'a mut Page,
    latex: Typesetter,
    /// The HTML tags that the document has.
    tags: Vec<&'static str>,
    table: Option<Table>,
}

impl Reader<'_> {
    /// Reads the block or the line that starts at `at`, and gives where it ends.
    fn block(&mut self, at: u32) -> u32 {
        let rest = &self.source.text()[at as usize..];
        let whole_line = rest.split_inclusive('\n').next().unwrap_or_default();
        let next = at + whole_line.len() as u32;
        let line = whole_line.trim();
        let start = next - whole_line.trim_start().len() as u32;
        let span = Span::new(start, start + line.len() as u32);
        self.table.take_if(|_| !line.contains('|'));
        if let Some((marks, tag)) = fence(line) {
            return self.fenced(next, marks, tag);
        }
        if let Some(end) = self.displayed(span).or_else(|| self.preformatted(span)) {
            return end;
        }
        let after_hashes = line.trim_start_matches('#');
        let following = rest[whole_line.len()..].lines().next().unwrap_or_default().trim();
        if table::is_divider(following) && line.contains('|') {
            self.table = Some(Table::under(line));
            if table::starts_with_rule(line) {
                self.table_row(span)
            } else {
                self.page.remark(span)
            }
        } else if table::is_divider(line) {
            self.table.get_or_insert_default();
        } else if self.table.is_some() {
            self.table_row(span);
        } else if after_hashes.len() < line.len() && !starts_as_rule(after_hashes) {
            self.page.remark(span);
        } else {
            // Indentation is kept: it tells that a line goes on with a rule.
            let marks = line.len() - after_hashes.trim_start_matches('>').len();
            self.page.pad(&whole_line[..(start - at) as usize].replace('\n', ""));
            self.inline(Span::new(span.start + marks as u32, span.end), 0);
            if line.is_empty() { self.page.pad("\n") } else { self.page.end_line() }
        }
        next
    }

    fn table_row(&mut self, row: Span) {
        let table = self.table.get_or_insert_default();
        let Some(parts) = table.rule_in(self.source.slice(row), row.start) else {
            return self.page.remark(row);
        };
        for part in parts {
            match part {
                Part::Cell(cell) => self.inline(cell, 0),
                Part::Implied(text) => self.page.write(text, Span::at(row.start)),
            }
            self.page.pad(" ");
        }
        self.page.end_line();
    }

    fn fenced(&mut self, start: u32, marks: &str, tag: &str) -> u32 {
        let mut end = start;
        let mut lines = self.source.text()[start as usize..].split_inclusive('\n');
        let closer = lines.find(|line| {
            let closes = line.trim().ends_with(marks);
            let code = if closes { line.trim_end().trim_end_matches(['`', '~']) } else { line };
            end += code.len() as u32;
            closes
        });
        let code = Span::new(start, end);
        if matches!(tag, "math" | "latex" | "tex") {
            self.latex.display(self.source, code, self.page);
        } else if PICTURES.contains(&tag) {
            self.page.remark(code);
        } else {
            self.page.listing(self.source.slice(code), code, tag);
        }
        self.page.begin(Setting::Prose, false);
        closer.map_or(end, |_| self.source.line_span(end).end)
    }

    /// Reads the `<pre>` that starts `line`, if one does and has no markup inside.
    fn preformatted(&mut self, line: Span) -> Option<u32> {
        let rest = &self.source.text()[line.start as usize..];
        let mut code = rest.strip_prefix("<pre>").filter(|_| self.tags.contains(&"pre"))?;
        if code.starts_with("<code") {
            code = code.split_once('>')?.1;
        }
        let start = rest.len() - code.len();
        let length = code.find("</pre>").unwrap_or(code.len());
        let code = code[..length].trim_end().trim_end_matches("</code>");
        let origin =
            Span::from(line.start as usize + start..line.start as usize + start + code.len());
        if code.contains("</") || code.contains("&lt;") || code.contains("&gt;") {
            return None;
        }
        self.page.listing(code, origin, "");
        self.page.begin(Setting::Prose, false);
        Some(line.start + (start + length) as u32)
    }

    /// Reads the formula or the comment that starts `line`, if one does, and gives where it ends.
    fn displayed(&mut self, line: Span) -> Option<u32> {
        let rest = &self.source.text()[line.start as usize..];
        let environment =
            rest.strip_prefix("\\begin{").and_then(|name| name.split(['}', '\n']).next());
        let closer = match environment {
            Some(name) => format!("\\end{{{name}}}"),
            None if rest.starts_with("$$") => "$$".into(),
            None if rest.starts_with("\\[\n") || rest.starts_with("\\[ ") => "\\]".into(),
            None if rest.starts_with("<!--") => "-->".into(),
            None => return None,
        };
        let end = rest[2..].find(&closer).map_or(rest.len(), |at| 2 + at + closer.len());
        let whole = Span::new(line.start, line.start + end as u32);
        if closer != "-->" {
            self.latex.document(self.source, whole, self.page);
            self.page.begin(Setting::Prose, false);
        }
        Some(whole.end)
    }
}
