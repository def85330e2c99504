//! The semantic actions of grammar/rpn.lalrpop, as methods of [`Attributor`].
//!
//! The parser calls one when it reduces. The action gives the children's attributes to a rule of
//! rules.rs, and pushes a node with the result: an S-attributed definition, evaluated during LR
//! parsing (the textbook, section 5.4.2). No action here reports anything. A node that breaks its
//! rule is only marked invalid, for check.rs to find.
//!
//! Each file uses only those above it:
//!
//! | File | Has |
//! |---|---|
//! | attributor.rs | The state that the actions share |
//! | expressions.rs | Numbers, names, operators and `RES`. Start here |
//! | blocks.rs | Several expressions in order |
//! | control.rs | Branches, and loops of two operands |
//! | long_loops.rs | Loops of more operands, or with the keyword first |
//! | bodies.rs | `Expr Rest`, which is a store, a block or a long loop |
//! | judge.rs | A node's rule, applied again after the parser has passed it |

mod attributor;
mod blocks;
mod bodies;
mod control;
mod expressions;
mod judge;
mod long_loops;

pub(super) use attributor::Attributor;
pub(super) use long_loops::head_length;
