//! Names each helper after what it stands for, such as `T*` or `("+" | "-")`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Definition, Term};
use crate::source::clipped;

/// A longer name loses its middle.
const LONGEST_NAME: usize = 100;

pub(super) struct Helpers {
    /// Each helper's name, by the exact text of its term.
    names: FxHashMap<String, String>,
    /// Those names, and the author's.
    taken: FxHashSet<String>,
}

impl Helpers {
    pub fn new(definitions: &[Definition]) -> Self {
        let written = definitions.iter().flat_map(|each| each.used_names().chain([&each.name]));
        let taken = written.filter(|name| !name.is_quoted).map(|name| name.text.clone());
        Self { names: FxHashMap::default(), taken: taken.collect() }
    }

    /// The name of the helper for `term`, and whether it is new.
    pub fn name(&mut self, term: &Term) -> (String, bool) {
        let exact = term.spelled_exactly();
        if let Some(name) = self.names.get(&exact) {
            return (name.clone(), false);
        }
        let plain = clipped(&term.spelled(), LONGEST_NAME);
        let numbered = (self.names.len()..).map(|number| format!("{plain}#{number}"));
        let mut candidates =
            [plain.clone(), clipped(&exact, LONGEST_NAME)].into_iter().chain(numbered);
        let name = candidates.find(|name| !self.taken.contains(name)).expect("numbers never end");
        self.taken.insert(name.clone());
        self.names.insert(exact, name.clone());
        (name, true)
    }
}
