//! Reads the values of flags that are more than a number or a name.

use std::time::Duration;

use lrfront::Locale;

use crate::problem::ValueProblem;

pub fn locale(tag: &str) -> Result<Locale, ValueProblem> {
    Locale::from_tag(tag).ok_or(ValueProblem::UnknownLocale)
}

pub fn seconds(text: &str) -> Result<Duration, ValueProblem> {
    match text.trim_end_matches('s').parse() {
        Ok(seconds) if seconds > 0.0 => {
            Duration::try_from_secs_f64(seconds).map_err(|_| ValueProblem::NotSeconds)
        }
        _ => Err(ValueProblem::NotSeconds),
    }
}

/// `KB`, `MB` and `GB` are powers of 1000; `KiB`, `MiB` and `GiB`, of 1024.
pub fn size(text: &str) -> Result<usize, ValueProblem> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit: u32 = match unit.to_ascii_lowercase().trim_end_matches('b') {
        "" => 1,
        "k" => 1_000,
        "m" => 1_000_000,
        "g" => 1_000_000_000,
        "ki" => 1 << 10,
        "mi" => 1 << 20,
        "gi" => 1 << 30,
        _ => return Err(ValueProblem::NotASize),
    };
    match number.trim().parse::<f64>().map_err(|_| ValueProblem::NotASize)? * f64::from(unit) {
        bytes @ 0.0..=4e9 => Ok(bytes as usize),
        _ => Err(ValueProblem::SizeOutOfRange),
    }
}
