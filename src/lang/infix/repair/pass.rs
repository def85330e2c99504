//! Goes through a text one statement at a time, and mends those that are malformed.

use super::{
    blocks::Repair,
    mend::replace_statement,
    syntax::{Expected, Syntax},
};
use crate::{lang::infix::tokens::Class, source::Source};

/// A language whose statements the pass can follow.
pub(crate) trait Repairable: Syntax {
    /// Takes one statement, or one header, opener, `else` or closer of a compound statement.
    fn statement(repair: &mut Repair<Self>) -> Result<(), Expected>;
}

/// Indentation is only trusted to place closers that are known to be missing. So a first pass
/// counts them, and if there are any a second one places them.
pub(crate) fn repair<L: Repairable>(lexicon: L, source: &Source) -> Repair<'_, L> {
    let mut repair = pass(lexicon, source, 0);
    let missing_closers = repair.unclosed_blocks();
    if missing_closers > 0 {
        repair = pass(lexicon, source, missing_closers);
    }
    while !repair.blocks.is_empty() {
        repair.supply_closer();
    }
    repair
}

fn pass<L: Repairable>(lexicon: L, source: &Source, missing_closers: usize) -> Repair<'_, L> {
    let mut repair = Repair::new(lexicon, source, missing_closers);
    while repair.tokens.peek().is_some() {
        repair.close_dedented_blocks();
        repair.tokens.begin_statement();
        // `end = 1;` does not end a block.
        let is_misused_keyword =
            matches!(repair.tokens.next_class(), Class::BlockOpener | Class::BlockCloser)
                && repair.tokens.is_at_target();
        let result =
            if is_misused_keyword { Err(Expected::Variable) } else { L::statement(&mut repair) };
        let took_closer = repair.tokens.taken.last().is_some_and(|last| last.kind == L::CLOSER);
        repair.else_may_follow &= took_closer;
        if let Err(expected) = result {
            replace_statement(&mut repair, expected);
        }
        repair.previous_was_malformed = result.is_err();
    }
    repair
}
