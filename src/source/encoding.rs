//! Files as people save them: encodings, line ends and invisible characters.

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::{SourceError, fast};

/// How a file was stored, so that it can be written back the same way.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Encoding {
    charset: &'static encoding_rs::Encoding,
    has_mark: bool,
}

impl Encoding {
    /// Decodes `bytes`. The text keeps its line ends and loses only its byte-order mark.
    pub fn decode(bytes: Vec<u8>) -> Result<(String, Self), SourceError> {
        let (text, encoding) = Self::decode_as(bytes, guess_charset);
        if is_binary(text.as_bytes(), true) {
            Err(SourceError::Binary)
        } else {
            Ok((text, encoding))
        }
    }

    fn decode_as(
        mut bytes: Vec<u8>,
        guess: fn(&[u8]) -> &'static encoding_rs::Encoding,
    ) -> (String, Self) {
        let marked = encoding_rs::Encoding::for_bom(&bytes);
        let (mut charset, mark) = marked.unwrap_or_else(|| (guess(&bytes), 0));
        bytes.drain(..mark);
        let text = if charset == UTF_8 {
            String::from_utf8(bytes).unwrap_or_else(|invalid| {
                charset = WINDOWS_1252;
                charset.decode_without_bom_handling(invalid.as_bytes()).0.into_owned()
            })
        } else {
            charset.decode_without_bom_handling(&bytes).0.into_owned()
        };
        (text, Self { charset, has_mark: mark > 0 })
    }

    /// The inverse of [`decode`](Self::decode); `None` if the charset lacks a character.
    pub fn encode(self, text: &str) -> Option<Vec<u8>> {
        let mark = if self.has_mark { "\u{feff}" } else { "" };
        let units = mark.encode_utf16().chain(text.encode_utf16());
        if self.charset == UTF_16LE {
            Some(units.flat_map(u16::to_le_bytes).collect())
        } else if self.charset == UTF_16BE {
            Some(units.flat_map(u16::to_be_bytes).collect())
        } else {
            let (bytes, _, lossy) = self.charset.encode(text);
            (!lossy).then(|| [mark.as_bytes(), &bytes].concat())
        }
    }
}

const SAMPLE_BYTES: usize = 4096;
/// A shorter text with no mark shows too little to be taken for UTF-16.
const SHORTEST_WIDE_TEXT: usize = 16;

/// Decodes a text for some grammar to judge. A stray zero byte is then only a character.
pub(super) fn decode_any_text(bytes: Vec<u8>) -> Result<String, SourceError> {
    let guess =
        |bytes: &[u8]| if bytes.len() < SHORTEST_WIDE_TEXT { UTF_8 } else { guess_charset(bytes) };
    let (text, _) = Encoding::decode_as(bytes, guess);
    // CP/M fills the last block of a file with these.
    let content = text.trim_end_matches(['\x1a', '\0']);
    if is_binary(content.as_bytes(), false) { Err(SourceError::Binary) } else { Ok(text) }
}

/// UTF-16 without a mark shows as a zero in every other byte.
fn guess_charset(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let mostly_zero = |parity: usize| {
        4 * sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count() > sample.len()
    };
    match (mostly_zero(0), mostly_zero(1)) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ => UTF_8,
    }
}

/// A stray control character is a mistake in a text. A crowd of them is no text, and nor is a zero
/// byte where `one_zero_tells`.
fn is_binary(text: &[u8], one_zero_tells: bool) -> bool {
    let sample = &text[..text.len().min(SAMPLE_BYTES)];
    let controls = sample.iter().filter(|byte| matches!(byte, 0..=8 | 14..=26 | 28..=31)).count();
    one_zero_tells && sample.contains(&0)
        || controls > 8 + sample.len() / 32
        || sample.starts_with(b"%PDF-")
}

/// Makes every line end `\n` and every space a plain one, and drops invisible characters.
pub(super) fn normalize(mut text: String) -> String {
    // DOS editors end a file with Ctrl-Z.
    text.truncate(text.trim_end_matches('\x1a').len());
    let may_change = |byte| matches!(byte, 0x0b..=0x0d | 0x80..);
    if fast::has_none(text.as_bytes(), may_change) {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    let mut rest = text.as_str();
    while let Some(odd) = rest.bytes().position(may_change) {
        plain.push_str(&rest[..odd]);
        let mut chars = rest[odd..].chars();
        match chars.next() {
            Some('\r') if chars.as_str().starts_with('\n') => {}
            Some('\r') => plain.push('\n'),
            Some(c) if is_invisible(c) => {}
            Some(c) if c.is_whitespace() => plain.push(' '),
            other => plain.extend(other),
        }
        rest = chars.as_str();
    }
    plain + rest
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}
