//! Look-around, such as `(?!\/)`. A pattern has no node for it, so it is a group with a name.

use regex_syntax::hir::{Capture, Hir, HirKind};

/// Each opener, and how the name of its group starts.
const KINDS: [(&str, &str); 4] =
    [("(?=", "__ahead"), ("(?!", "__not_ahead"), ("(?<=", "__behind"), ("(?<!", "__not_behind")];

/// What must, or must not, stand next to a place in the text.
pub(crate) struct Assertion<'a> {
    pub pattern: &'a Hir,
    pub is_behind: bool,
    pub is_negated: bool,
}

impl<'a> Assertion<'a> {
    /// The one that `group` stands for, if any.
    pub fn of(group: &'a Capture) -> Option<Self> {
        let name = group.name.as_deref()?;
        KINDS.iter().any(|(_, start)| name.starts_with(start)).then(|| Self {
            pattern: &group.sub,
            is_behind: name.contains("behind"),
            is_negated: name.contains("not"),
        })
    }
}

/// The length of the opener at `at`, and the opener of the group that stands for it.
pub(super) fn opener(pattern: &str, at: usize) -> Option<(usize, String)> {
    let (opener, name) = KINDS.iter().find(|(opener, _)| pattern[at..].starts_with(opener))?;
    Some((opener.len(), format!("(?<{name}{at}>")))
}

/// `hir`, with each outermost group replaced by what `replace` gives for it.
pub(crate) fn with_groups(hir: &Hir, replace: &mut impl FnMut(&Capture) -> Hir) -> Hir {
    let mut each = |subs: &[Hir]| subs.iter().map(|sub| with_groups(sub, replace)).collect();
    match hir.kind() {
        HirKind::Capture(group) => replace(group),
        HirKind::Concat(subs) => Hir::concat(each(subs)),
        HirKind::Alternation(subs) => Hir::alternation(each(subs)),
        HirKind::Repetition(it) => Hir::repetition(it.with(with_groups(&it.sub, replace))),
        _ => hir.clone(),
    }
}
