//! The markup inside a line: code, formulas, emphasis, escapes, tags and entities.

use super::Reader;
use crate::{
    grammar::notation::arrows::{find_arrow, starts_as_rule},
    source::Span,
};

/// Inline markup that is not closed within this many bytes is text.
const LONGEST_INLINE: usize = 1000;
const MOST_NESTED: usize = 4;
const ENTITIES: [(&str, &str); 20] = [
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
    ("alpha", "α"),
    ("beta", "β"),
    ("mid", "|"),
    ("lang", "<"),
    ("rang", ">"),
    ("hellip", "..."),
];

impl Reader<'_> {
    pub(super) fn inline(&mut self, span: Span, depth: usize) {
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
        let lead = starts_as_rule(code).then(|| self.page.begin_inline(false));
        if self.table.is_some() && code.contains("\\|") {
            self.page.write(&code.replace("\\|", "|"), content);
        } else {
            self.set_apart(content, |reader| reader.page.copy(code, content.start));
        }
        if let Some(lead) = lead {
            self.page.end_inline(lead, false);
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
        let is_bold_word = is_bold && inside.chars().all(char::is_alphanumeric);
        let stands_apart = (is_bold_word
            || !before.is_some_and(|c| c.is_alphanumeric() || "\"')]}".contains(c)))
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
        // A footnote's number is no symbol.
        let number = text
            .strip_prefix("<sup>")
            .map(|it| it.trim_start_matches(|c: char| c.is_ascii_digit() || "[].".contains(c)));
        if let Some(after) = number.and_then(|rest| rest.strip_prefix("</sup>")) {
            return Some(text.len() - after.len());
        }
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
