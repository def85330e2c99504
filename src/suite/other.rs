//! Judges another implementation, which shows only its exit status and its output.

use super::{Case, Exit, Mismatch, Outcome, Verdict, compare, expectation::Stage};

impl Case<'_> {
    /// The outcome of this case on another implementation, such as a student's compiler, that was
    /// given its [`input`](Self::input) and [`stdin`](Self::stdin), and then printed `stdout`.
    pub fn judge(&self, exit: Exit, stdout: &str) -> Outcome<'_> {
        let mut outcome = Outcome::new(self);
        let is_invalid = self.expects_refusal();
        let must_fail = is_invalid || self.expects(Stage::Runtime);
        let expected = if must_fail { Verdict::Refused } else { Verdict::Accepted };
        let verdict = match exit {
            Exit::Status(0) => Some(Verdict::Accepted),
            Exit::Status(_) => Some(Verdict::Refused),
            Exit::Crashed(_) | Exit::TimedOut(_) | Exit::PrintedTooMuch(_) => None,
        };
        if verdict != Some(expected) {
            outcome.mismatches.push(Mismatch::Exit { expected, actual: exit });
        } else if !is_invalid {
            outcome.mismatches.extend(compare::output(self, &stdout.replace("\r\n", "\n")));
        }
        outcome
    }
}
