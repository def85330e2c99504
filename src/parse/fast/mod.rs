//! Speed. A reader who skips this folder misses no behaviour: `properties` holds it to the plain
//! lexer.
//!
//! | File | Trick |
//! |---|---|
//! | `tokens` | The parser reads its tokens from batches |
//! | `feeder` | Fills the batches, for a large text on a second thread |
//! | `blocks` | Lexes 64 bytes at a time |
//! | `digits` | Converts eight digits at a time |
//! | `columns` | Lays ACTION and GOTO out so that a look-up is one load |

mod blocks;
mod columns;
mod digits;
mod feeder;
#[cfg(test)]
mod properties;
mod tokens;

pub(crate) use columns::in_columns;
pub(super) use feeder::Feeder;
pub(crate) use tokens::Tokens;
