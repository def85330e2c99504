//! Quotations, straight or as a word processor curls them, and the primes that look like them.

pub(super) fn is_prime(c: char) -> bool {
    matches!(c, '\'' | '’' | '′')
}

pub(super) struct Quotation {
    pub content: String,
    /// In bytes, with its marks.
    pub length: usize,
}

/// The quotation that starts `text`, if one does and is closed.
pub(super) fn quotation(text: &str) -> Option<Quotation> {
    let open = text.chars().next()?;
    let close = match open {
        '\'' | '"' => open,
        '‘' | '’' => '’',
        '“' | '”' => '”',
        _ => return None,
    };
    let inside = &text[open.len_utf8()..];
    let marks = open.len_utf8() + close.len_utf8();
    // Only `'\\'`, `'\''` and `'''` are escapes. Anywhere else a backslash is itself.
    let escapes = [("\\\\".into(), '\\'), (format!("\\{close}"), close), (close.into(), close)];
    for (written, meant) in escapes {
        if inside.strip_prefix(&written).is_some_and(|rest| rest.starts_with(close)) {
            return Some(Quotation { content: meant.into(), length: marks + written.len() });
        }
    }
    let (content, _) = inside.split_once(close)?;
    Some(Quotation { content: content.to_owned(), length: marks + content.len() })
}
