//! The dialects of Imp.

/// Every point on which the dialects differ.
#[derive(Debug)]
pub(super) struct Dialect {
    pub name: &'static str,
    /// What the body of a `while` declares stays in scope after the loop.
    pub while_leaks_declarations: bool,
}

pub(super) static DIALECTS: [Dialect; 2] = [
    Dialect { name: "course", while_leaks_declarations: false },
    Dialect { name: "exam", while_leaks_declarations: true },
];
