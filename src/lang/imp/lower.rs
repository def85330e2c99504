//! From an Imp tree to three-address code. Each declaration is a variable of its own.

use rustc_hash::FxHashMap;

use super::{
    Attributor,
    tree::{Kind, Statement},
};
use crate::{
    lang::{
        infix::Lowering,
        tree::{NodeId, Visit},
    },
    runtime::{
        ir::Code,
        value::{Types, Value},
    },
};

pub(super) fn program(a: &Attributor) -> Code {
    let (tree, mut lowering) = (&a.nodes.tree, Lowering::new(&a.nodes));
    let leaked = if a.dialect.while_leaks_declarations {
        leaked_declarations(a)
    } else {
        FxHashMap::default()
    };
    for root in tree.roots() {
        // The updates of a `for` are written before its body and run after it.
        for visit in
            tree.walk_swapping(root, |kind| matches!(kind, Kind::Own(Statement::For { .. })))
        {
            let (Visit::Enter(id) | Visit::After { parent: id, .. } | Visit::Leave(id)) = visit;
            let Kind::Own(statement) = tree[id].kind else {
                lowering.visit(visit);
                continue;
            };
            let code = lowering.code.at(tree[id].token);
            match (statement, visit) {
                (Statement::Declare(types), Visit::Leave(_)) if tree[id].first == id => {
                    give_default(&mut lowering, id, types)
                }
                (Statement::Declare(_) | Statement::Assign(_), Visit::Leave(_)) => {
                    lowering.assign(id)
                }
                (Statement::Read(types), Visit::Leave(_)) => {
                    code.at(tree[id].span).read(types);
                    lowering.assign(id);
                }
                (Statement::While { .. }, Visit::Enter(_)) => {
                    for &(declaration, types) in leaked.get(&id).into_iter().flatten() {
                        give_default(&mut lowering, declaration, types);
                    }
                    lowering.code.begin_loop();
                }
                (Statement::For { .. }, Visit::After { index: 0, .. }) => code.begin_loop(),
                (Statement::While { .. }, Visit::After { index: 0, .. })
                | (Statement::For { .. }, Visit::After { index: 1, .. }) => {
                    code.begin_if();
                }
                (Statement::While { .. } | Statement::For { .. }, Visit::Leave(_)) => {
                    code.end_loop()
                }
                _ => {}
            }
        }
    }
    lowering.code.finish()
}

fn give_default(lowering: &mut Lowering<Statement>, declaration: NodeId, types: Types) {
    lowering.code.push_constant(Value::zero(types));
    lowering.assign(declaration);
}

/// For each `while`, the declarations that outlive it and are used after it. They get their
/// defaults before it, in case it never runs.
pub(super) fn leaked_declarations(a: &Attributor) -> FxHashMap<NodeId, Vec<(NodeId, Types)>> {
    let tree = &a.nodes.tree;
    let mut last_use = FxHashMap::default();
    for id in (0..tree.next_id().0).map(NodeId).filter(|&id| matches!(tree[id].kind, Kind::Load(_)))
    {
        last_use.insert(tree[id].variable, id);
    }
    let is_while = |id: &&NodeId| matches!(tree[**id].kind, Kind::Own(Statement::While { .. }));
    let (mut leaked, mut ancestors) = (FxHashMap::<_, Vec<_>>::default(), Vec::new());
    for visit in tree.roots().into_iter().flat_map(|root| tree.walk(root)) {
        match visit {
            Visit::Enter(id) => ancestors.push(id),
            Visit::After { .. } => {}
            Visit::Leave(id) => {
                ancestors.pop();
                let Kind::Own(Statement::Declare(types)) = tree[id].kind else { continue };
                // Its ancestors are a block, a loop, a block, a loop...
                let loops = ancestors.iter().rev().skip(1).step_by(2).take_while(is_while);
                let last_use = last_use.get(&tree[id].variable).copied().unwrap_or(id);
                for &repetition in loops.take_while(|&&repetition| repetition < last_use) {
                    leaked.entry(repetition).or_default().push((id, types));
                }
            }
        }
    }
    leaked
}
