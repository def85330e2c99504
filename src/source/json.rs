//! JSON that is safe to print.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Serializer, ser::Formatter};

use super::printable;

/// `value` on one line, with a line end.
pub(crate) fn to_json_line(value: &(impl Serialize + ?Sized)) -> String {
    finished(serde_json::to_string(value))
}

/// `value` with indentation, and a line end.
pub(crate) fn to_json(value: &(impl Serialize + ?Sized)) -> String {
    finished(serde_json::to_string_pretty(value))
}

/// `value` with no spaces, and with a line for each element of its field `rows`.
pub(crate) fn to_json_rows(value: &impl Serialize, rows: &str) -> String {
    let mut json = Vec::new();
    let layout = RowLayout { rows, depth: 0, is_in_rows: false };
    let written = value.serialize(&mut Serializer::with_formatter(&mut json, layout));
    finished(written.map(|()| String::from_utf8(json).expect("JSON is UTF-8")))
}

struct RowLayout<'a> {
    rows: &'a str,
    /// How many objects are open.
    depth: usize,
    /// Whether `rows` is the latest key of the outermost object.
    is_in_rows: bool,
}

impl RowLayout<'_> {
    fn end_row<W: Write + ?Sized>(&self, out: &mut W) -> io::Result<()> {
        if self.depth == 1 && self.is_in_rows { out.write_all(b"\n") } else { Ok(()) }
    }
}

impl Formatter for RowLayout<'_> {
    fn begin_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth += 1;
        out.write_all(b"{")
    }

    fn end_object<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.depth -= 1;
        out.write_all(b"}")
    }

    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        text: &str,
    ) -> io::Result<()> {
        if self.depth == 1 {
            self.is_in_rows = text == self.rows;
        }
        out.write_all(text.as_bytes())
    }

    fn begin_array_value<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        is_first: bool,
    ) -> io::Result<()> {
        if !is_first {
            out.write_all(b",")?;
        }
        self.end_row(out)
    }

    fn end_array<W: Write + ?Sized>(&mut self, out: &mut W) -> io::Result<()> {
        self.end_row(out)?;
        out.write_all(b"]")
    }
}

fn finished(json: serde_json::Result<String>) -> String {
    escape_controls(json.expect("the keys of every result are strings")) + "\n"
}

/// Escapes the control characters that `serde_json` leaves raw.
pub(crate) fn escape_controls(text: String) -> String {
    if printable(&text) == text {
        return text;
    }
    let escape = |(c, shown): (char, char)| {
        if c == shown { c.into() } else { format!("\\u{:04x}", u32::from(c)) }
    };
    text.chars().zip(printable(&text).chars()).map(escape).collect()
}
