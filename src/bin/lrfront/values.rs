//! Reads the values of flags that are more than a number or a name.

use std::time::Duration;

use bytesize::ByteSize;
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
    // `ByteSize` takes a fraction only before a unit.
    let unit = if text.contains(char::is_alphabetic) { "" } else { "B" };
    let size: ByteSize =
        (text.trim().to_owned() + unit).parse().map_err(|_| ValueProblem::NotASize)?;
    if size > ByteSize::gb(4) {
        Err(ValueProblem::SizeOutOfRange)
    } else {
        Ok(size.as_u64() as usize)
    }
}
