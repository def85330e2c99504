//! The arrows that people write between a left side and a right side.

/// Each before any that it starts with. The two last are what Word's own fonts save.
const STRONG: [&str; 22] = [
    "--->", "-->", "->", "- >", "→", "⟶", "–>", "—>", "−>", "::==", "::=", ":: =", ":==", "∷=",
    "⩴", "➔", "➜", "➝", "↦", "🡪", "\u{f0e0}", "\u{f0ae}",
];
/// These are arrows only just after a left side. Elsewhere they are likely to be terminals.
const WEAK: [&str; 13] = ["~", "==>", "=>", "⇒", "⟹", ":=", "≔", ":-", "::", ":", "=", ">>>", ">"];

/// The arrow that starts `text`.
pub(super) fn leading_arrow(text: &str) -> Option<&'static str> {
    let arrow = STRONG.into_iter().chain(WEAK).find(|arrow| text.starts_with(arrow))?;
    // `==` and `>=` compare.
    let compares = matches!(arrow, "=" | ">") && text[1..].starts_with('=');
    (!compares).then_some(arrow)
}

pub(super) fn is_strong(arrow: &str) -> bool {
    STRONG.contains(&arrow)
}

/// The first strong arrow, and where it stands.
pub(super) fn find_arrow(text: &str) -> Option<(usize, &'static str)> {
    let arrow_at = |at: usize| Some((at, leading_arrow(&text[at..]).filter(|it| is_strong(it))?));
    let may_start_one = |&(_, c): &(usize, char)| !c.is_ascii() || "-:".contains(c);
    text.char_indices().filter(may_start_one).find_map(|(at, _)| arrow_at(at))
}

/// Whether `text` is a name, a strong arrow, and something more.
pub(super) fn starts_as_rule(text: &str) -> bool {
    find_arrow(text).is_some_and(|(at, arrow)| {
        let left = text[..at].trim();
        let is_name = left.starts_with('<') || !left.is_empty() && !left.contains(' ');
        is_name && !text[at + arrow.len()..].trim().is_empty()
    })
}
