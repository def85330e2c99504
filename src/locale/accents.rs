//! Letters: their accents and their case.

use std::borrow::Cow;

/// Drops the accents from the product's own words. Text in backticks is the user's, and stays.
pub(crate) fn without_accents(text: &str) -> Cow<'_, str> {
    const ACCENTED: &str = "áàâãéêíóôõúüçÁÀÂÃÉÊÍÓÔÕÚÜÇºª";
    const PLAIN: &[u8] = b"aaaaeeiooouucAAAAEEIOOOUUCoa";
    if text.is_ascii() {
        return text.into();
    }
    let mut quoted = false;
    let fold = |c: char| {
        match c {
            '`' => quoted = !quoted,
            '\n' => quoted = false,
            _ => {}
        }
        match ACCENTED.chars().position(|accented| accented == c) {
            Some(index) if !quoted => char::from(PLAIN[index]),
            _ => c,
        }
    };
    text.chars().map(fold).collect()
}

/// Makes the first letter a capital.
pub(crate) fn capitalized(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}
