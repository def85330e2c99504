//! Lines and columns of offsets, in a time that does not depend on the length of the line.

use super::Span;

/// Bytes between two counts of characters.
const BLOCK: usize = 256;

#[derive(Clone, Debug)]
pub(super) struct LineIndex {
    starts: Vec<u32>,
    /// How many characters stand before each block; empty if the text is ASCII.
    chars_before: Vec<u32>,
}

impl LineIndex {
    pub fn new(text: &str) -> Self {
        let breaks = memchr::memchr_iter(b'\n', text.as_bytes());
        let starts = [0].into_iter().chain(breaks.map(|at| at as u32 + 1)).collect();
        let mut chars_before = Vec::new();
        if !text.is_ascii() {
            chars_before.push(0);
            for (index, block) in text.as_bytes().chunks(BLOCK).enumerate() {
                chars_before.push(chars_before[index] + count_chars(block) as u32);
            }
        }
        Self { starts, chars_before }
    }

    pub fn line(&self, offset: u32) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    pub fn span(&self, line: usize, text_end: u32) -> Span {
        Span::new(self.starts[line - 1], self.starts.get(line).map_or(text_end, |next| next - 1))
    }

    pub fn column(&self, text: &str, offset: u32) -> usize {
        let chars_up_to = |offset: usize| match self.chars_before.get(offset / BLOCK) {
            Some(&before) => {
                before as usize + count_chars(&text.as_bytes()[offset / BLOCK * BLOCK..offset])
            }
            None => offset,
        };
        chars_up_to(offset as usize) - chars_up_to(self.starts[self.line(offset) - 1] as usize) + 1
    }
}

fn count_chars(utf8: &[u8]) -> usize {
    utf8.iter().filter(|&&byte| byte & 0xc0 != 0x80).count()
}
