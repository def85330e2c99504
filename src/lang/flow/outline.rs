//! The branches and loops of a statement as nested regions, and the accesses that stand in them.
//!
//! ```text
//! while X < 9:        sequence                  the whole statement
//!     if C: X = 1       while
//!     else: Y = 2         sequence              1 loop                  load X
//!                         sequence              1 loop, 1 optional      load C
//!                           choice
//!                             sequence          1 loop, 2 optionals     store X
//!                             sequence          1 loop, 2 optionals     store Y
//! ```

use super::{Role, Rules, graph::VersionId};
use crate::{
    lang::tree::{NodeId, Tree},
    source::NameId,
};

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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct RegionId(u32);

const WHOLE_STATEMENT: RegionId = RegionId(0);

#[derive(Clone, Copy, Debug)]
pub(super) struct Region {
    pub shape: Shape,
    pub depth: u32,
    /// The nesting inside a `Sequence`, and just outside a `Choice` or `While`.
    pub nesting: Nesting,
    parent: RegionId,
    /// An ancestor, chosen so that any other is reached in a logarithmic number of steps.
    jump: RegionId,
    /// Its last node.
    last: NodeId,
}

/// A load or a store.
#[derive(Clone, Copy, Debug)]
pub(super) struct Access {
    pub variable: NameId,
    pub node: NodeId,
    pub is_store: bool,
}

/// What is kept for each node of the statement.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Site {
    pub parent: NodeId,
    /// Inside a branch or loop.
    pub guarded: bool,
    region: RegionId,
    /// For a load or store, the version of its variable that reaches it.
    pub uses: Option<VersionId>,
    /// For a store, the version that it leaves.
    pub defines: Option<VersionId>,
}

#[derive(Debug, Default)]
pub(super) struct Outline {
    /// The node of `sites[0]`.
    first: NodeId,
    sites: Vec<Site>,
    regions: Vec<Region>,
    /// Grouped by variable, and then in postfix order.
    pub accesses: Vec<Access>,
}

impl Outline {
    /// Outlines the statement at `root`, and forgets the one before.
    pub fn survey(&mut self, rules: &impl Rules, root: NodeId) {
        let tree = rules.tree();
        self.reset(tree[root].first, root);
        // Postfix order backwards meets each parent before its children.
        for node in tree.subtree(root).rev() {
            let role = rules.role(node);
            if let Role::Load | Role::Store = role {
                let variable = tree[node].variable;
                self.accesses.push(Access { variable, node, is_store: role == Role::Store });
            }
            self.place_children(tree, node, role);
        }
        // One integer compares faster than a pair.
        self.accesses.sort_unstable_by_key(|access| {
            u64::from(access.variable.0) << 32 | u64::from(access.node.0)
        });
    }

    fn reset(&mut self, first: NodeId, root: NodeId) {
        self.first = first;
        self.sites.clear();
        self.sites.resize((root.0 - first.0) as usize + 1, Site::default());
        self.accesses.clear();
        self.regions.clear();
        self.regions.push(Region {
            shape: Shape::Sequence,
            depth: 0,
            nesting: Nesting::default(),
            parent: WHOLE_STATEMENT,
            jump: WHOLE_STATEMENT,
            last: root,
        });
    }

    /// Puts each child of `node` in a region: a new one, if it may repeat or be skipped.
    #[inline]
    fn place_children<K>(&mut self, tree: &Tree<K>, node: NodeId, role: Role) {
        let outer = self.site(node).region;
        let nesting = self.region(outer).nesting;
        let last_child = || NodeId(node.0 - 1);
        let around_parts = match role {
            Role::Branch => self.open(outer, Shape::Choice, nesting, node),
            Role::While => self.open(outer, Shape::While, nesting, node),
            // A loop in which any part may be skipped covers every order of the parts.
            Role::Cycle => self.open(outer, Shape::Sequence, nesting.in_loop(), last_child()),
            _ => outer,
        };
        for child in tree.children_reversed(node) {
            let is_first = tree[child].first == tree[node].first;
            let is_last = child == last_child();
            let deeper = match role {
                Role::Branch if !is_first => Some(nesting.in_optional()),
                Role::While if is_first => Some(nesting.in_loop()),
                Role::Repeat { at_least_once: true } if is_last => Some(nesting.in_loop()),
                Role::While | Role::Repeat { .. } if is_last => {
                    Some(nesting.in_loop().in_optional())
                }
                Role::Cycle if !is_first => Some(nesting.in_loop().in_optional()),
                _ => None,
            };
            let region = match deeper {
                Some(nesting) => self.open(around_parts, Shape::Sequence, nesting, child),
                None => outer,
            };
            let guarded = region != WHOLE_STATEMENT;
            *self.site_mut(child) = Site { parent: node, guarded, region, ..Site::default() };
        }
    }

    fn open(&mut self, parent: RegionId, shape: Shape, nesting: Nesting, last: NodeId) -> RegionId {
        // Myers's jump pointers ("An applicative random-access stack", 1983): where the two jumps
        // above are equally long, this one spans both. So the lengths go 1, 1, 3, 1, 1, 3, 7...
        let above = self.region(parent);
        let after_one = self.region(above.jump);
        let after_two = self.region(after_one.jump);
        let are_equal = above.depth - after_one.depth == after_one.depth - after_two.depth;
        let jump = if are_equal { after_one.jump } else { parent };
        self.regions.push(Region { shape, depth: above.depth + 1, nesting, parent, jump, last });
        RegionId(self.regions.len() as u32 - 1)
    }

    pub fn site(&self, node: NodeId) -> &Site {
        &self.sites[(node.0 - self.first.0) as usize]
    }

    pub fn site_mut(&mut self, node: NodeId) -> &mut Site {
        &mut self.sites[(node.0 - self.first.0) as usize]
    }

    fn region(&self, id: RegionId) -> Region {
        self.regions[id.0 as usize]
    }

    pub fn region_of(&self, node: NodeId) -> Region {
        self.region(self.site(node).region)
    }

    /// The innermost region around both nodes: the lowest common ancestor of their regions.
    pub fn common_region(&self, earlier: NodeId, later: NodeId) -> Region {
        // The node of a `Choice` or `While` itself stands in the region outside.
        let holds_later = |region: &Region| match region.shape {
            Shape::Sequence => later <= region.last,
            Shape::Choice | Shape::While => later < region.last,
        };
        let mut region = self.region_of(earlier);
        while !holds_later(&region) {
            let far = self.region(region.jump);
            region = if holds_later(&far) { self.region(region.parent) } else { far };
        }
        region
    }
}
