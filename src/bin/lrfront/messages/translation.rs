//! The two ways to write a pair of texts. They read as the library's own do.

/// Formats one of two wordings, as `format!` does. A locale with no wording gets the English.
macro_rules! tr {
    ($locale:expr, $english:literal, $portuguese:literal $(,)?) => {
        match $locale {
            lrfront::Locale::Portuguese => format!($portuguese),
            _ => format!($english),
        }
    };
}
pub(super) use tr;

/// `line(n): "line {n}", "linha {n}";` defines `fn line(locale, n: impl Display) -> String`.
macro_rules! messages {
    ($($name:ident $(($($shown:ident),+))?: $english:literal, $portuguese:literal;)*) => {$(
        pub fn $name(locale: lrfront::Locale $($(, $shown: impl std::fmt::Display)+)?) -> String {
            $crate::messages::translation::tr!(locale, $english, $portuguese)
        }
    )*};
}
pub(super) use messages;
