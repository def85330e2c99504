//! One repair of syntax errors for every grammar, driven by its table.
//!
//! At an error it looks for the fewest insertions, deletions and replacements after which three more
//! tokens can be read, and takes the one that gets furthest. That is the CPCT+ of Diekmann and Tratt,
//! "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020). Where the search runs out of
//! steps, it skips to a token that fits once the open rules are ended (Röhrich, 1980).
//!
//! The pass runs only after a parse has failed, so a valid text pays nothing for it.
//!
//! | File | Job |
//! |---|---|
//! | `mistake` | What the pass finds, and what it is told of the tokens |
//! | `trial` | Tries tokens on the stacks |
//! | `search` | The cheapest repair |
//! | `completion` | The shortest way to end the open rules |
//! | `pass` | The loop over the tokens |

mod completion;
mod mistake;
mod pass;
mod search;
mod trial;

pub(crate) use mistake::{Edit, Guide, Mistake};
pub(crate) use pass::{Repairs, mistakes};
