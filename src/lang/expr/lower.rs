//! From an Expr tree to three-address code.
//!
//! `for i = a to b do body end` becomes the following, so each bound is computed once:
//!
//! ```text
//! next = a; last = b; while next <= last: i = next; body; next = next + 1
//! ```

use super::{
    actions::Attributor,
    tree::{Kind, Statement},
};
use crate::{
    lang::{infix::Lowering, tree::Visit},
    runtime::{
        ir::{Code, Requirement},
        value::{Operator, Types},
    },
};

pub(super) fn program(attributor: &Attributor) -> Code {
    let tree = &attributor.nodes.tree;
    let mut lowering = Lowering::new(&attributor.nodes);
    // Each open loop counts in a variable of its own, which the program cannot assign.
    let mut counters = Vec::new();
    for visit in tree.roots().into_iter().flat_map(|root| tree.walk(root)) {
        let (Visit::Enter(id) | Visit::After { parent: id, .. } | Visit::Leave(id)) = visit;
        let Kind::Own(statement) = tree[id].kind else {
            lowering.visit(visit);
            continue;
        };
        if let (Statement::For, Visit::After { index: 0 | 1, child, .. }) = (statement, visit) {
            lowering.require(child, Types::INT, Requirement::Operand);
        }
        let code = lowering.code.at(tree[id].token);
        match (statement, visit) {
            (Statement::Assign(_) | Statement::Declare, Visit::Leave(_)) => lowering.assign(id),
            // After the first bound.
            (Statement::For, Visit::After { index: 0, .. }) => {
                let counter = code.hidden("next");
                code.store(counter);
                counters.push(counter);
            }
            // After the last bound.
            (Statement::For, Visit::After { index: 1, .. }) => {
                let last = code.hidden("last");
                code.store(last);
                code.begin_loop();
                code.push(counters[counters.len() - 1]);
                code.push(last);
                code.binary(Operator::LessOrEqual);
                code.begin_if();
            }
            (Statement::Counter(_), Visit::Leave(_)) => {
                code.push(counters[counters.len() - 1]);
                lowering.assign(id);
            }
            (Statement::For, Visit::Leave(_)) => {
                code.count(counters.pop().expect("the first bound made a counter"), 1);
                code.end_loop();
            }
            _ => {}
        }
    }
    lowering.code.finish()
}
