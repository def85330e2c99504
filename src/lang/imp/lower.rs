//! From an Imp tree to three-address code. Each declaration is a variable of its own.

use super::{
    actions::Attributor,
    leaks::leaks,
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

pub(super) fn program(attributor: &Attributor) -> Code {
    let tree = &attributor.nodes.tree;
    let leaks = leaks(attributor);
    let mut lowering = Lowering::new(&attributor.nodes);
    // The updates of a `for` are written before its body and run after it.
    let is_for = |kind: &Kind| matches!(kind, Kind::Own(Statement::For { .. }));
    for visit in tree.roots().into_iter().flat_map(|root| tree.walk_swapping(root, is_for)) {
        let (Visit::Enter(id) | Visit::After { parent: id, .. } | Visit::Leave(id)) = visit;
        let Kind::Own(statement) = tree[id].kind else {
            lowering.visit(visit);
            continue;
        };
        let has_children = tree[id].first != id;
        let code = lowering.code.at(tree[id].token);
        match (statement, visit) {
            (Statement::Declare(types), Visit::Leave(_)) if !has_children => {
                give_default(&mut lowering, id, types)
            }
            (Statement::Declare(_) | Statement::Assign(_), Visit::Leave(_)) => lowering.assign(id),
            (Statement::Read(types), Visit::Leave(_)) => {
                code.at(tree[id].span).read(types);
                lowering.assign(id);
            }

            (Statement::While { .. }, Visit::Enter(_)) => {
                for leak in leaks.get(&id).into_iter().flatten() {
                    give_default(&mut lowering, leak.declaration, leak.types);
                }
                lowering.code.begin_loop();
            }
            // After the condition.
            (Statement::While { .. }, Visit::After { index: 0, .. }) => code.begin_if(),
            (Statement::While { .. }, Visit::Leave(_)) => code.end_loop(),

            // After the inits, and after the condition.
            (Statement::For { .. }, Visit::After { index: 0, .. }) => code.begin_loop(),
            (Statement::For { .. }, Visit::After { index: 1, .. }) => code.begin_if(),
            (Statement::For { .. }, Visit::Leave(_)) => code.end_loop(),
            _ => {}
        }
    }
    lowering.code.finish()
}

fn give_default(lowering: &mut Lowering<Statement>, declaration: NodeId, types: Types) {
    lowering.code.push_constant(Value::zero(types));
    lowering.assign(declaration);
}
