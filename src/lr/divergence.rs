//! Finds where precedence makes an LALR(1) parser act otherwise than the LR(1) parser (Denny and
//! Malloy, "The IELR(1) algorithm", 2010, call this a *mysterious invasive conflict*).
//!
//! ```text
//! %left k
//! s → p run k | q run q        run → k | k k
//! ```
//!
//! After `p k`, another `k` is a conflict, which `%left` settles as a reduction. After `q k` it is
//! only a shift. LALR(1) has one state for both, so it reduces after `q k` too, and refuses `q k k q`.

use super::{Action, Automaton, StateId};
use crate::grammar::Symbol;

/// A cell of the LALR(1) table that has lost the one action that LR(1) has there.
#[derive(Clone, Debug)]
pub(crate) struct Divergence {
    /// The symbols on the stack.
    pub prefix: Vec<Symbol>,
    pub terminal: Symbol,
}

pub(crate) fn find_divergence(lalr: &Automaton, lr1: &Automaton) -> Option<Divergence> {
    // The state that each LR(1) state is merged into. A parent has a smaller number than its child.
    let mut merged = vec![StateId::START];
    for state in lr1.states().skip(1) {
        let parent = merged[lr1.state(state).parent.index()];
        merged.push(lalr.goto(parent, lr1.entering_symbol(state)?)?);
    }
    let is_same =
        |a: Action, b: Action| a == b || matches!((a, b), (Action::Shift(_), Action::Shift(_)));
    let settled: Vec<_> = lalr.states().map(|state| lalr.settled_in(state)).collect();
    lr1.states().filter(|&state| !lr1.is_cut_off(state)).find_map(|state| {
        let lost = settled[merged[state.index()].index()].iter().find(|cell| {
            let kept = lalr.cell(cell.state, cell.terminal).actions;
            let wanted = lr1.cell(state, cell.terminal).actions;
            matches!(wanted[..], [only] if !kept.iter().any(|&action| is_same(action, only)))
        })?;
        Some(Divergence { prefix: lr1.prefix(state), terminal: lost.terminal })
    })
}
