//! Loops that use every core if the feature `threads` is on.

use std::{sync::LazyLock, thread};

#[cfg(feature = "threads")]
use rayon::prelude::{IntoParallelRefIterator, ParallelIterator};

/// Whether a second thread may be started, and would have a core of its own.
pub(crate) fn has_second_core() -> bool {
    static ANSWER: LazyLock<bool> =
        LazyLock::new(|| thread::available_parallelism().is_ok_and(|cores| cores.get() > 1));
    cfg!(feature = "threads") && *ANSWER
}

#[cfg(feature = "threads")]
fn each<T: Sync>(items: &[T]) -> rayon::slice::Iter<'_, T> {
    items.par_iter()
}

#[cfg(not(feature = "threads"))]
fn each<T>(items: &[T]) -> std::slice::Iter<'_, T> {
    items.iter()
}

pub(crate) fn filter<T: Copy + Send + Sync>(
    items: &[T],
    keeps: impl Fn(&T) -> bool + Send + Sync,
) -> Vec<T> {
    each(items).copied().filter(keeps).collect()
}

pub(crate) fn all<T: Sync>(items: &[T], holds: impl Fn(&T) -> bool + Send + Sync) -> bool {
    each(items).all(holds)
}
