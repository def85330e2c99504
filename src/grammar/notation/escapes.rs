//! Gives each character one spelling, so that `'+'`, `'\053'` and `'\x2b'` are one terminal.

const NAMED: [(char, char); 7] = [
    ('\n', 'n'),
    ('\t', 't'),
    ('\r', 'r'),
    ('\x07', 'a'),
    ('\x08', 'b'),
    ('\x0b', 'v'),
    ('\x0c', 'f'),
];

/// The character itself, or an escape if it cannot be seen.
pub(super) fn spelled(c: char) -> String {
    match NAMED.iter().find(|&&(named, _)| named == c) {
        Some((_, letter)) => format!("\\{letter}"),
        None if c.is_control() => format!("\\x{:02x}", u32::from(c)),
        None => c.into(),
    }
}

/// A literal's content, with each escape in its one spelling. An unknown escape stays.
pub(super) fn unescaped(content: &str) -> String {
    with_escapes(content, spelled)
}

/// The text that a literal's content stands for.
pub(in crate::grammar) fn literal_text(content: &str) -> String {
    with_escapes(content, String::from)
}

fn with_escapes(content: &str, written: fn(char) -> String) -> String {
    let mut text = String::new();
    let mut rest = content;
    while let Some((before, after)) = rest.split_once('\\') {
        text.push_str(before);
        rest = after;
        match escape(after) {
            Some((c, length)) => {
                text += &written(c);
                rest = &after[length..];
            }
            None => text.push('\\'),
        }
    }
    text + rest
}

/// The character of the escape that starts `text`, after its backslash, and the escape's length.
pub(in crate::grammar) fn escape(text: &str) -> Option<(char, usize)> {
    let number = |skip: usize, radix: u32, longest: usize| {
        let digits = text[skip..].chars().take(longest).take_while(|c| c.is_digit(radix)).count();
        let code = u32::from_str_radix(&text[skip..skip + digits], radix).ok()?;
        Some((char::from_u32(code)?, skip + digits))
    };
    match text.chars().next()? {
        c @ ('\\' | '\'' | '"') => Some((c, 1)),
        '0'..='7' => number(0, 8, 3),
        'x' => number(1, 16, 2),
        'u' if text.starts_with("u{") => {
            let (c, length) = number(2, 16, 6)?;
            text[length..].starts_with('}').then_some((c, length + 1))
        }
        'u' => number(1, 16, 4),
        letter => NAMED.iter().find(|&&(_, own)| own == letter).map(|&(c, _)| (c, 1)),
    }
}
