//! A depth-first walk with a stack of its own, since a tree can be a million levels deep.
//!
//! `(1 2 +)` gives: enter `+`, enter `1`, leave `1`, after child 0, enter `2`, leave `2`, after
//! child 1, leave `+`.

use super::{NodeId, Tree};

/// A step of [`Tree::walk`].
#[derive(Clone, Copy, Debug)]
pub(crate) enum Visit {
    Enter(NodeId),
    /// A child is done. The index counts its parent's children from 0.
    After {
        parent: NodeId,
        index: u32,
        child: NodeId,
    },
    Leave(NodeId),
}

/// Each child waits on the stack as an `After` and an `Enter`.
const VISITS_PER_CHILD: usize = 2;

impl<K> Tree<K> {
    /// Goes through the subtree of `root` in the order of the text.
    pub fn walk(&self, root: NodeId) -> impl Iterator<Item = Visit> {
        self.walk_swapping(root, |_| false)
    }

    /// Like [`walk`](Self::walk), but takes the last two children of some nodes in the other order.
    /// The step of a `for` is written before its body, and runs after it.
    pub fn walk_swapping(
        &self,
        root: NodeId,
        swaps: impl Fn(&K) -> bool,
    ) -> impl Iterator<Item = Visit> {
        let mut pending = vec![Visit::Enter(root)];
        std::iter::from_fn(move || {
            let visit = pending.pop()?;
            if let Visit::Enter(parent) = visit {
                pending.push(Visit::Leave(parent));
                let last_child = pending.len();
                let count = self.children_reversed(parent).count() as u32;
                for (index, child) in (0..count).rev().zip(self.children_reversed(parent)) {
                    pending.extend([Visit::After { parent, index, child }, Visit::Enter(child)]);
                }
                if swaps(&self[parent].kind) {
                    let last_two = &mut pending[last_child..][..2 * VISITS_PER_CHILD];
                    last_two.rotate_left(VISITS_PER_CHILD);
                }
            }
            Some(visit)
        })
    }
}
