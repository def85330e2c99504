//! How a command ends.

use std::process::ExitCode;

/// The exit status. The worst of several wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Success = 0,
    /// The program, grammar or suite is wrong.
    Fault = 1,
    /// Wrong usage, or an unreadable file.
    Usage = 2,
}

impl Status {
    pub fn fault_if(is_wrong: bool) -> Self {
        if is_wrong { Self::Fault } else { Self::Success }
    }
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// A failure that is the input's fault, and has no place in a text. Any other is wrong usage.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LimitExceeded(pub String);
