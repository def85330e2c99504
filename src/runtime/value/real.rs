//! Prints a real as Python does: `0.1`, `2.0`, `1e+16`, `1.5e-05`.

use std::fmt;

pub(super) fn write(f: &mut fmt::Formatter<'_>, real: f64) -> fmt::Result {
    if real.is_nan() {
        return f.write_str("nan");
    }
    // Ryū breaks a tie between two shortest forms toward the even digit, as Python does. The
    // standard library rounds it up.
    let mut buffer = ryu::Buffer::new();
    let shortest = buffer.format(real);
    if let Some((digits, exponent)) = shortest.split_once('e') {
        write!(f, "{digits}e{:+03}", exponent.parse::<i32>().map_err(|_| fmt::Error)?)
    } else if let Some((sign @ ("" | "-"), digits)) = shortest.split_once("0.0000") {
        // The one decade that Ryū writes out and Python does not.
        let (first, rest) = digits.split_at(1);
        write!(f, "{sign}{first}{}{rest}e-05", if rest.is_empty() { "" } else { "." })
    } else {
        f.write_str(shortest)
    }
}
