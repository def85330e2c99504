//! `read`: the next word of the input, as an int or a boolean.
//!
//! The input `42 TRUE` serves a `read` of an int, and then one of a boolean.

use std::io::{self, BufRead};

use super::Fault;
use crate::{
    runtime::value::{ArithmeticError, MAX_INT_BITS, Types, Value},
    source::clipped,
};

/// PowerShell starts what it pipes with this.
const BYTE_ORDER_MARK: &str = "\u{feff}";

pub(crate) fn read(input: &mut dyn BufRead, expected: Types) -> Result<Value, Fault> {
    let word = next_word(input)?;
    let word = String::from_utf8_lossy(&word).replace(BYTE_ORDER_MARK, "");
    let value = match word.to_ascii_lowercase().as_str() {
        "true" => Some(Value::Bool(true)),
        "false" => Some(Value::Bool(false)),
        digits => match Value::parse_int(digits) {
            Err(error @ ArithmeticError::IntTooLarge) => return Err(error.into()),
            parsed => parsed.ok(),
        },
    };
    value.filter(|value| value.types() == expected).ok_or_else(|| Fault::BadInput {
        expected,
        found: (!word.is_empty()).then(|| clipped(&word, 40)),
    })
}

/// Takes one byte past the word and no more, so it never waits for a line that is not needed.
fn next_word(input: &mut dyn BufRead) -> io::Result<Vec<u8>> {
    let mut word = Vec::new();
    for byte in io::Read::bytes(input) {
        match byte? {
            byte if !byte.is_ascii_whitespace() && word.len() < MAX_INT_BITS => word.push(byte),
            _ if word.is_empty() || word == BYTE_ORDER_MARK.as_bytes() => {}
            _ => break,
        }
    }
    Ok(word)
}
