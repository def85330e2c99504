//! Names as small numbers, so that a variable is found by indexing.

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct NameId(pub u32);

/// Numbers the names of one text in the order they are met. It borrows them, and copies none.
#[derive(Debug, Default)]
pub(crate) struct Names<'s>(FxHashMap<&'s [u8], NameId>);

impl<'s> Names<'s> {
    pub fn intern(&mut self, name: &'s [u8]) -> NameId {
        let next = NameId(self.0.len() as u32);
        *self.0.entry(name).or_insert(next)
    }
}

/// A `T` for every name. Those never written read as the default.
#[derive(Clone, Debug, Default)]
pub(crate) struct PerName<T> {
    written: Vec<T>,
    default: T,
}

impl<T: Clone> PerName<T> {
    pub fn new(default: T) -> Self {
        Self { written: Vec::new(), default }
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.written.iter()
    }
}

impl<T> Index<NameId> for PerName<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, name: NameId) -> &T {
        self.written.get(name.0 as usize).unwrap_or(&self.default)
    }
}

impl<T: Clone> IndexMut<NameId> for PerName<T> {
    #[inline(always)]
    fn index_mut(&mut self, name: NameId) -> &mut T {
        if name.0 as usize >= self.written.len() {
            self.written.resize(name.0 as usize + 1, self.default.clone());
        }
        &mut self.written[name.0 as usize]
    }
}
