//! What can be wrong with a command line. It is worded later, once the locale is known.

#[derive(Debug)]
pub enum UsageProblem {
    /// `lrfront chek`
    UnknownCommand(String),
    /// `lrfront --ascii`
    NoCommand {
        choices: Vec<String>,
    },
    /// `lrfront check --fast`
    UnexpectedArgument(String),
    /// `lrfront check`
    Missing(Vec<String>),
    /// `--lang rpn --lang imp`
    Repeated(String),
    /// `--update --against x`
    Conflict {
        flag: String,
        others: Vec<String>,
    },
    /// `--ascii=yes`
    UnexpectedValue {
        flag: String,
        value: String,
    },
    /// `--lang`
    NoValue {
        flag: String,
        choices: Vec<String>,
    },
    /// `--lang c`
    NotAChoice {
        flag: String,
        value: String,
        choices: Vec<String>,
    },
    /// `--size big`
    BadValue {
        flag: String,
        value: String,
        cause: ValueProblem,
    },
    NotUnicode,
    /// A fault that these commands are not known to give.
    Other,
}

/// What may mend a command line.
#[derive(Debug)]
pub enum Tip {
    /// `lrfront chek`
    Similar(String),
    /// `lrfront --format json check a.rpn`
    FlagAfterCommand(String),
    /// `lrfront check -a.rpn`
    AddDashes(String),
    /// `lrfront -- check a.rpn`
    RemoveDashes(String),
}

/// Why a flag's value is refused.
#[derive(Clone, Copy, Debug, thiserror::Error)]
#[error("{self:?}")]
pub enum ValueProblem {
    /// `--max-steps many`
    NotANumber,
    /// `--line 0`
    Zero,
    /// `--locale fr`
    UnknownLocale,
    /// `--size big`
    NotASize,
    /// `--size 9GB`
    SizeOutOfRange,
    /// `--timeout 0`
    NotSeconds,
}
