//! The branches and loops of a statement as nested regions, and the accesses that stand in them.

use super::{Role, Rules, Site};
use crate::{lang::tree::NodeId, source::NameId};

/// How many loops, and how many parts that may be skipped, are around a point.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Nesting {
    pub loops: u32,
    pub optionals: u32,
}

impl Nesting {
    pub fn in_optional(self) -> Self {
        Self { optionals: self.optionals + 1, ..self }
    }

    pub fn in_loop(self) -> Self {
        Self { loops: self.loops + 1, ..self }
    }
}

/// How the parts directly inside a region follow each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    Sequence,
    /// Two arms, of which one runs.
    Choice,
    /// A condition and a body.
    While,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Region {
    pub shape: Shape,
    pub depth: u32,
    /// For a `Choice` or `While`, the nesting just outside it.
    pub nesting: Nesting,
    parent: u32,
    /// An ancestor, chosen so that any other is reached in a logarithmic number of hops.
    skip: u32,
    /// Its last node.
    last: NodeId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Access {
    pub variable: NameId,
    pub node: NodeId,
    pub is_store: bool,
}

#[derive(Debug, Default)]
pub(super) struct Outline {
    first: NodeId,
    sites: Vec<Site>,
    regions: Vec<Region>,
    /// Grouped by variable, and then in the order they run.
    pub accesses: Vec<Access>,
}

impl Outline {
    pub fn survey(&mut self, rules: &impl Rules, root: NodeId) {
        let tree = rules.tree();
        self.first = tree[root].first;
        self.sites.clear();
        self.sites.resize((root.0 - self.first.0) as usize + 1, Site::default());
        self.accesses.clear();
        self.regions.clear();
        let (shape, nesting) = (Shape::Sequence, Nesting::default());
        self.regions.push(Region { shape, depth: 0, nesting, parent: 0, skip: 0, last: root });

        // Postfix order backwards meets each parent before its children.
        for node in tree.subtree(root).rev() {
            let (role, outer) = (rules.role(node), self.site(node).region);
            let nesting = self.regions[outer as usize].nesting;
            if let Role::Load | Role::Store = role {
                let (variable, is_store) = (tree[node].variable, role == Role::Store);
                self.accesses.push(Access { variable, node, is_store });
            }
            let fork = match role {
                Role::Branch => self.open(outer, Shape::Choice, nesting, node),
                Role::While => self.open(outer, Shape::While, nesting, node),
                // A loop in which any part may be skipped covers every order of the parts.
                Role::Cycle => {
                    self.open(outer, Shape::Sequence, nesting.in_loop(), NodeId(node.0 - 1))
                }
                _ => outer,
            };
            for child in tree.children_reversed(node) {
                let (is_first, is_last) =
                    (tree[child].first == tree[node].first, child.0 + 1 == node.0);
                let inner = match role {
                    Role::Branch if !is_first => Some(nesting.in_optional()),
                    Role::While if is_first => Some(nesting.in_loop()),
                    Role::Repeat { at_least_once: true } if is_last => Some(nesting.in_loop()),
                    Role::While | Role::Repeat { .. } if is_last => {
                        Some(nesting.in_loop().in_optional())
                    }
                    Role::Cycle if !is_first => Some(nesting.in_loop().in_optional()),
                    _ => None,
                };
                let region =
                    inner.map_or(outer, |inner| self.open(fork, Shape::Sequence, inner, child));
                *self.site_mut(child) =
                    Site { parent: node, guarded: region != 0, region, ..Site::default() };
            }
        }
        self.accesses.sort_unstable_by_key(|access| {
            u64::from(access.variable.0) << 32 | u64::from(access.node.0)
        });
    }

    fn open(&mut self, parent: u32, shape: Shape, nesting: Nesting, last: NodeId) -> u32 {
        // Myers's skew-binary jump pointers.
        let above = self.regions[parent as usize];
        let hop = self.regions[above.skip as usize];
        let same_length =
            above.depth - hop.depth == hop.depth - self.regions[hop.skip as usize].depth;
        let skip = if same_length { hop.skip } else { parent };
        self.regions.push(Region { shape, depth: above.depth + 1, nesting, parent, skip, last });
        self.regions.len() as u32 - 1
    }

    pub fn site(&self, node: NodeId) -> &Site {
        &self.sites[(node.0 - self.first.0) as usize]
    }

    pub fn site_mut(&mut self, node: NodeId) -> &mut Site {
        &mut self.sites[(node.0 - self.first.0) as usize]
    }

    pub fn region_of(&self, node: NodeId) -> Region {
        self.regions[self.site(node).region as usize]
    }

    /// The innermost region around both nodes.
    pub fn common_region(&self, earlier: NodeId, later: NodeId) -> Region {
        // A fork ends before its own node, which stands in the region outside.
        let holds_later = |region: &Region| match region.shape {
            Shape::Sequence => later <= region.last,
            Shape::Choice | Shape::While => later < region.last,
        };
        let mut region = self.region_of(earlier);
        while !holds_later(&region) {
            let far = self.regions[region.skip as usize];
            region = if holds_later(&far) { self.regions[region.parent as usize] } else { far };
        }
        region
    }
}
