//! The declarations that outlive a `while`, in the dialect where they do.
//!
//! In `while b { int x := 1; } print x;` the body may never run. So `x` gets its default value
//! before the loop.

use rustc_hash::FxHashMap;

use super::{
    actions::Attributor,
    tree::{Kind, Statement},
};
use crate::{
    lang::tree::{NodeId, Visit},
    runtime::value::Types,
};

#[derive(Clone, Copy)]
pub(super) struct Leak {
    pub declaration: NodeId,
    pub types: Types,
}

/// For each `while`, the declarations that outlive it and are read after it.
pub(super) type Leaks = FxHashMap<NodeId, Vec<Leak>>;

pub(super) fn leaks(attributor: &Attributor) -> Leaks {
    let mut leaks = Leaks::default();
    if !attributor.dialect.while_leaks_declarations {
        return leaks;
    }
    let tree = &attributor.nodes.tree;
    let mut last_read = FxHashMap::default();
    for id in (0..tree.next_id().0).map(NodeId) {
        if let Kind::Load(_) = tree[id].kind {
            last_read.insert(tree[id].variable, id);
        }
    }
    let mut ancestors = Vec::new();
    for visit in tree.roots().into_iter().flat_map(|root| tree.walk(root)) {
        match visit {
            Visit::Enter(id) => ancestors.push(id),
            Visit::After { .. } => {}
            Visit::Leave(id) => {
                ancestors.pop();
                let Kind::Own(Statement::Declare(types)) = tree[id].kind else { continue };
                let Some(&last_read) = last_read.get(&tree[id].variable) else { continue };
                // From the inside, its ancestors are a block, that block's statement, and so on.
                for &outer in ancestors.iter().rev().skip(1).step_by(2) {
                    let is_while = matches!(tree[outer].kind, Kind::Own(Statement::While { .. }));
                    if !is_while || last_read < outer {
                        break;
                    }
                    leaks.entry(outer).or_default().push(Leak { declaration: id, types });
                }
            }
        }
    }
    leaks
}
