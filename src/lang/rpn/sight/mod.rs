//! Tells from a text alone whether it is RPN, and which dialect and features it uses.

mod glance;
mod survey;
mod variant;

pub(super) use glance::{likeness, may_pass, unlikely_features};
pub(super) use variant::analyze;
