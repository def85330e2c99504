//! Loops that use every core if the feature `threads` is on.

#[cfg(feature = "threads")]
use rayon::prelude::{IntoParallelRefIterator, ParallelIterator};

#[cfg(feature = "threads")]
fn each<T: Sync>(items: &[T]) -> rayon::slice::Iter<'_, T> {
    items.par_iter()
}

#[cfg(not(feature = "threads"))]
fn each<T>(items: &[T]) -> std::slice::Iter<'_, T> {
    items.iter()
}

pub(super) fn filter<T: Copy + Send + Sync>(
    items: &[T],
    keeps: impl Fn(&T) -> bool + Send + Sync,
) -> Vec<T> {
    each(items).copied().filter(keeps).collect()
}

pub(super) fn all<T: Sync>(items: &[T], holds: impl Fn(&T) -> bool + Send + Sync) -> bool {
    each(items).all(holds)
}
