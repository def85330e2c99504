//! LALRPOP files. `parser` reads the definitions. `precedence` and `expand` make plain rules of
//! them as LALRPOP does, so that the tables are the ones it builds.
//!
//! ```text
//! grammar;
//! pub List: Vec<u32> = "[" <Comma<Number>> "]";
//! ```

mod expand;
mod parser;
mod precedence;
mod syntax;

use super::{draft::Draft, problem::Read};
use crate::source::Source;

/// Every such file has `grammar;`, perhaps with parameters.
pub(super) fn recognizes(extension: &str, text: &str) -> bool {
    let mut after_keyword = text.lines().filter_map(|line| line.trim().strip_prefix("grammar"));
    extension == "lalrpop" || after_keyword.any(|rest| rest.starts_with([';', '(', '<']))
}

pub(super) fn read(source: &Source) -> Read<Draft> {
    let file = parser::parse(source)?;
    let definitions: Vec<_> =
        file.definitions.into_iter().flat_map(precedence::split_levels).collect();
    let mut draft = expand::expand(&definitions)?;
    draft.drop_marks("r\"", "\"");
    draft.suspect_undeclared(file.declared);
    Ok(draft)
}
