//! Builds the tree that one parser of a search made.

use super::{
    Contexts,
    moves::{Move, Solution},
};
use crate::{
    grammar::{Grammar, Item, ParseTree},
    lr::Action,
};

/// One way to parse a sentence, taking a given action at the conflict.
#[derive(Clone, Debug)]
pub(crate) struct Parse {
    pub action: Action,
    pub tree: ParseTree,
    /// How many terminals stand before the conflict.
    pub position: usize,
    /// For a reduction, the item that puts the conflict's terminal after it.
    pub witness: Option<Item>,
}

/// `None` if the tree is too large.
pub(super) fn replay(contexts: &Contexts, solution: &Solution, parser: usize) -> Option<Parse> {
    let shortest = &contexts.shortest;
    let mut tree = ParseTree::empty();
    let mut terminals_after = 0;
    let mut watch = WitnessWatch::default();
    for &step in &solution.moves {
        match step {
            Move::Shift(symbol) => {
                shortest.push(&mut tree, &[symbol])?;
                terminals_after += shortest.length(symbol) as usize;
                watch.shift();
            }
            Move::ShiftEnd(parsers) if parsers.places().contains(&parser) => {
                tree.shift(contexts.automaton.grammar.end());
                terminals_after += 1;
                watch.shift();
            }
            // What lies before the conflict is filled in here, by the rule that needs it.
            Move::Finish { item, parsers } if parsers.places().contains(&parser) => {
                shortest.finish(&mut tree, item)?;
                terminals_after += shortest.rest(item) as usize;
                watch.finish(contexts.automaton.grammar, item);
            }
            Move::Finish { .. } | Move::ShiftEnd(_) | Move::Deepen | Move::Accept => {}
        }
    }
    let action = solution.actions[parser];
    let position = tree.sentence().len() - terminals_after;
    let witness = if action.is_reduce() { watch.witness } else { None };
    Some(Parse { action, tree, position, witness })
}

/// Finds the first rule that joins the tree of the parser's first reduction with the conflict's
/// terminal. If `R → L` is reduced under `=`, and `L → * R` after it, that is `S → L • = R`.
#[derive(Default)]
struct WitnessWatch {
    /// How many trees lie on top of the one that holds the first reduction, once there is one.
    trees_above: Option<usize>,
    has_shifted_terminal: bool,
    witness: Option<Item>,
}

impl WitnessWatch {
    fn shift(&mut self) {
        self.has_shifted_terminal = true;
        if let Some(count) = &mut self.trees_above {
            *count += 1;
        }
    }

    fn finish(&mut self, grammar: &Grammar, item: Item) {
        let popped = grammar.dot(item);
        match self.trees_above {
            // The reduction takes only trees that lie above.
            Some(above) if popped <= above => self.trees_above = Some(above - popped + 1),
            Some(above) => {
                if self.has_shifted_terminal && self.witness.is_none() {
                    self.witness = Some(item.moved_back(above));
                }
                self.trees_above = Some(0);
            }
            None => self.trees_above = Some(0),
        }
    }
}
