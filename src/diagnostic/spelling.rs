//! Finds what a misspelt name was meant to be.

/// The candidate that `name` is most likely a misspelling of: `prnt` gives `print`.
///
/// One letter in three may be added, dropped, changed or swapped with the next, up to three.
pub(crate) fn closest<'a>(
    name: &str,
    candidates: impl IntoIterator<Item = &'a str>,
) -> Option<&'a str> {
    const LONGEST: usize = 40;
    let allowed = if name.len() < 3 { 0 } else { (name.len() / 3).min(3) };
    let lowercase = name.get(..name.len().min(LONGEST))?.to_lowercase();
    candidates
        .into_iter()
        .filter(|other| other.len() <= LONGEST && other.len().abs_diff(name.len()) <= allowed)
        .filter(|&other| other != name)
        .map(|other| (strsim::osa_distance(&lowercase, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= allowed)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, other)| other)
}
