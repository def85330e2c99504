//! JSON that is safe to print.

use serde::Serialize;

use super::printable;

/// `value` on one line, with a line end.
pub(crate) fn to_json_line(value: &(impl Serialize + ?Sized)) -> String {
    finished(serde_json::to_string(value))
}

/// `value` with indentation, and a line end.
pub(crate) fn to_json(value: &(impl Serialize + ?Sized)) -> String {
    finished(serde_json::to_string_pretty(value))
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
