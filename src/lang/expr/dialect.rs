//! The dialects of Expr.

/// Every point on which the dialects differ.
#[derive(Debug)]
pub(super) struct Dialect {
    pub name: &'static str,
    /// Booleans, `if`, `do`, `var`, `read()`, a minus sign, and any expression as a bound.
    pub has_extensions: bool,
    /// The body of a `for` may not assign its variable.
    pub loop_variable_is_fixed: bool,
}

pub(super) static DIALECTS: [Dialect; 2] = [
    Dialect { name: "base", has_extensions: false, loop_variable_is_fixed: false },
    Dialect { name: "extended", has_extensions: true, loop_variable_is_fixed: true },
];

pub(super) static EXTENDED: &Dialect = &DIALECTS[1];
