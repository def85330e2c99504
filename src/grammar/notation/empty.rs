//! The ways to write the empty string.

pub(crate) fn is_empty_word(word: &str) -> bool {
    matches!(
        word,
        "ε" | "ϵ"
            | "ɛ"
            | "𝜀"
            | "𝜖"
            | "λ"
            | "epsilon"
            | "Epsilon"
            | "EPSILON"
            | "%empty"
            | "\\epsilon"
            | "\\varepsilon"
            | "\\lambda"
    )
}
