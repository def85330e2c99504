//! Markdown: fenced code, formulas, tables, emphasis, and a little HTML.

use super::{
    latex::Typesetter,
    page::{Page, Setting},
};
use crate::{
    grammar::notation::arrows::{find_arrow, starts_as_rule},
    source::{Source, Span},
};

/// Inline markup that is not closed within this many bytes is text.
const LONGEST_INLINE: usize = 1000;
const MOST_NESTED: usize = 4;
const TAGS: [&str; 13] =
    ["b", "i", "u", "p", "em", "strong", "code", "pre", "sub", "sup", "kbd", "center", "tt"];
const ENTITIES: [(&str, &str); 17] = [
    ("lt", "<"),
    ("gt", ">"),
    ("amp", "&"),
    ("quot", "\""),
    ("nbsp", " "),
    ("ensp", " "),
    ("emsp", "  "),
    ("rarr", "→"),
    ("rightarrow", "→"),
    ("rArr", "⇒"),
    ("vert", "|"),
    ("epsilon", "ε"),
    ("epsiv", "ε"),
    ("lambda", "λ"),
    ("lang", "<"),
    ("rang", ">"),
    ("hellip", "..."),
];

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
    let mut reader =
        Reader { source, page, latex: Typesetter::default(), tags, is_in_table: false };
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
    is_in_table: bool,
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
        self.is_in_table &= line.contains('|');
        if let Some((marks, tag)) = fence(line) {
            return self.fenced(next, marks, tag);
        }
        if let Some(end) = self.displayed(span).or_else(|| self.preformatted(span)) {
            return end;
        }
        let after_hashes = line.trim_start_matches('#');
        let following = rest[whole_line.len()..].lines().next().unwrap_or_default().trim();
        if is_table_rule(following) && line.contains('|') || is_table_rule(line) {
            self.is_in_table = true;
            self.page.remark(span);
        } else if self.is_in_table {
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

    /// Keeps the cells that make a rule. A row with several arrows is of a parsing table.
    fn table_row(&mut self, row: Span) {
        let text = self.source.slice(row);
        let mut cells = Vec::new();
        let mut start = 0;
        for (at, _) in text.match_indices('|').chain([(text.len(), "")]) {
            if !text[..at].ends_with('\\') || at == text.len() {
                cells.push(Span::new(row.start + start as u32, row.start + at as u32));
                start = (at + 1).min(text.len());
            }
        }
        let bare = |cell: &Span| self.source.slice(*cell).trim_matches([' ', '`', '*', '$']);
        cells.retain(|cell| !bare(cell).is_empty());
        let arrows: Vec<_> =
            (0..cells.len()).filter(|&i| find_arrow(bare(&cells[i])).is_some()).collect();
        let kept = match arrows[..] {
            [index] => {
                let cell = bare(&cells[index]);
                let (at, arrow) = find_arrow(cell).unwrap_or_default();
                let first = index.saturating_sub(usize::from(at == 0));
                let last = index + usize::from(at + arrow.len() == cell.len());
                &cells[first..cells.len().min(last + 1)]
            }
            [] if cells.first().is_some_and(|cell| bare(cell).starts_with("\\|")) => &cells[..1],
            _ => return self.page.remark(row),
        };
        for &cell in kept {
            self.inline(cell, 0);
            self.page.pad(" ");
        }
        self.page.end_line();
    }

    fn inline(&mut self, span: Span, depth: usize) {
        let mut at = span.start;
        while let Some(first) = self.source.slice(Span::new(at, span.end)).chars().next() {
            let rest = Span::new(at, span.end);
            let length = match first {
                '\\' => self.escape(rest),
                '`' => self.code(rest),
                '$' => self.formula(rest),
                '*' | '_' if depth < MOST_NESTED => self.emphasis(rest, depth),
                '<' => self.tag(rest),
                '&' => self.entity(rest),
                _ => None,
            };
            if length.is_none() {
                self.page.copy(first.encode_utf8(&mut [0; 4]), at);
            }
            at += length.unwrap_or(first.len_utf8()) as u32;
        }
    }

    // Each of these reads the markup that starts `rest`, if it is that, and gives its length.

    fn escape(&mut self, rest: Span) -> Option<usize> {
        let escaped = &self.source.slice(rest)[1..];
        if escaped.is_empty() {
            return Some(1);
        }
        escaped.starts_with(|c: char| c.is_ascii_punctuation() && !"'\"".contains(c)).then(|| {
            self.page.copy(&escaped[..1], rest.start + 1);
            2
        })
    }

    fn code(&mut self, rest: Span) -> Option<usize> {
        let (content, length) = self.enclosed(rest, '`')?;
        let code = self.source.slice(content);
        let is_rule = starts_as_rule(code);
        if is_rule {
            self.page.begin(Setting::Inline, false);
        }
        if self.is_in_table && code.contains("\\|") {
            self.page.write(&code.replace("\\|", "|"), content);
        } else {
            self.set_apart(content, |reader| reader.page.copy(code, content.start));
        }
        if is_rule {
            self.page.begin(Setting::Prose, false);
        }
        Some(length)
    }

    fn formula(&mut self, rest: Span) -> Option<usize> {
        let (content, length) = self.enclosed(rest, '$')?;
        // A `$` is also the end marker.
        self.source.slice(content).contains(['\\', '→']).then(|| {
            self.latex.inline(self.source, content, self.page);
            length
        })
    }

    fn emphasis(&mut self, rest: Span, depth: usize) -> Option<usize> {
        let text = self.source.slice(rest);
        let mark = text.chars().next()?;
        let (content, length) = self.enclosed(rest, mark)?;
        let inside = self.source.slice(content);
        let before = self.source.text()[..rest.start as usize].chars().next_back();
        let is_bold = content.start - rest.start > 1;
        // In `E*T | T*F`, `a_b_c` and `"**"`, the marks are text.
        let stands_apart = !before.is_some_and(|c| c.is_alphanumeric() || "\"')]}".contains(c))
            && !text[length..].starts_with(char::is_alphanumeric);
        let is_word = |c: char| c.is_alphanumeric() || "'<>`".contains(c);
        let hugs = match is_bold {
            true => inside.trim() == inside,
            false => {
                inside.starts_with(is_word) && inside.ends_with(is_word) && !inside.contains('|')
            }
        };
        (stands_apart && hugs).then(|| {
            self.set_apart(content, |reader| reader.inline(content, depth + 1));
            length
        })
    }

    /// Writes what is in bold or in code. There a word is one symbol, and a sign is a terminal.
    fn set_apart(&mut self, content: Span, write: impl FnOnce(&mut Self)) {
        let text = self.source.slice(content).trim();
        let is_sign = text.chars().all(|c| c.is_ascii_punctuation() && !"\"'\\`".contains(c));
        if is_sign && find_arrow(text).is_none() && !matches!(text, "" | "|" | "...") {
            return self.page.write(&format!("\"{text}\""), content);
        }
        if text.chars().all(char::is_lowercase) {
            self.page.whole_words.insert(text.to_owned());
        }
        write(self);
    }

    fn tag(&mut self, rest: Span) -> Option<usize> {
        let text = self.source.slice(rest);
        let length = text.bytes().take(12).position(|byte| byte == b'>')? + 1;
        let name = text[1..length - 1].trim_matches(['/', ' ']);
        let is_markup = self.tags.contains(&name);
        if name.eq_ignore_ascii_case("br") {
            self.page.end_line();
        } else if is_markup && text.starts_with("<sub>") {
            self.page.write("_", Span::at(rest.start));
        } else if !is_markup {
            return None;
        }
        Some(length)
    }

    fn entity(&mut self, rest: Span) -> Option<usize> {
        let text = self.source.slice(rest);
        let length = text.bytes().take(12).position(|byte| byte == b';')? + 1;
        let name = &text[1..length - 1];
        let code = match name.strip_prefix("#x") {
            Some(digits) => u32::from_str_radix(digits, 16).ok(),
            None => name.strip_prefix('#').and_then(|digits| digits.parse().ok()),
        };
        let numbered =
            code.and_then(char::from_u32).filter(|c| c.is_ascii_graphic() || "→ελ".contains(*c));
        let named =
            ENTITIES.iter().find(|(own, _)| *own == name).map(|(_, meant)| meant.to_string());
        let origin = Span::new(rest.start, rest.start + length as u32);
        self.page.write(&named.or(numbered.map(String::from))?, origin);
        Some(length)
    }

    /// What stands between the run of `mark` that starts `rest` and the next such run, and the
    /// length of it all.
    fn enclosed(&self, rest: Span, mark: char) -> Option<(Span, usize)> {
        let text = self.source.slice(rest);
        let text = &text[..text.floor_char_boundary(LONGEST_INLINE)];
        let (marks, inside) = text.split_at(text.len() - text.trim_start_matches(mark).len());
        let length = inside.find(marks)?;
        let start = rest.start + marks.len() as u32;
        Some((Span::new(start, start + length as u32), 2 * marks.len() + length))
    }
}

/// `|---|:-:|`
fn is_table_rule(line: &str) -> bool {
    line.contains('|') && line.contains("--") && line.chars().all(|c| "|-: ".contains(c))
}
