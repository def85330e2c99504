//! Makes text from a file safe to show: a terminal obeys the control characters it is sent.

use std::borrow::Cow;

/// Replaces each control character, but for tabs and line ends, by one visible character.
///
/// A terminal obeys the control characters that it is sent, so pass a file's text or name through
/// this before showing it. All that this crate renders already has.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.chars().all(|c| visible(c) == c) {
        text.into()
    } else {
        text.chars().map(visible).collect()
    }
}

fn visible(c: char) -> char {
    match c {
        '\n' | '\t' => c,
        // Unicode's "control pictures" stand in the same order as the controls.
        '\0'..='\x1f' => char::from_u32(0x2400 + u32::from(c)).unwrap_or('\u{fffd}'),
        '\x7f'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ => c,
    }
}

/// `text` as one printable line of at most `width` characters, with `...` for a dropped middle.
pub(crate) fn clipped(text: &str, width: usize) -> String {
    let one_line = |part: &str| {
        let lines: Vec<_> = part.split('\n').map(str::trim).collect();
        printable(&lines.join(" ")).replace('\t', " ")
    };
    if text.chars().nth(width).is_none() {
        return one_line(text);
    }
    let kept = width.saturating_sub(3) / 2;
    let head = text.char_indices().nth(kept).map_or(0, |(at, _)| at);
    let tail = text.char_indices().nth_back(kept.saturating_sub(1)).map_or(0, |(at, _)| at);
    format!("{}...{}", one_line(&text[..head]), one_line(&text[tail..]))
}
