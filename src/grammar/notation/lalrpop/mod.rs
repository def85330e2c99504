//! LALRPOP files. `parser` reads the definitions, and `precedence` splits them into levels as
//! LALRPOP does, so that the tables are the ones it builds.
//!
//! ```text
//! grammar;
//! pub List: Vec<u32> = "[" <Comma<Number>> "]";
//! ```

mod attributes;
mod parser;
mod precedence;

use super::{draft::Draft, problem::Read};
use crate::source::Source;

pub(super) fn read(source: &Source) -> Read<Draft> {
    let parser::File { mut draft, declared } = parser::parse(source)?;
    draft.drop_marks("r\"", "\"", true);
    draft.drop_marks("«", "»", true);
    draft.suspect_undeclared(|name| declared.contains(name));
    Ok(draft)
}
