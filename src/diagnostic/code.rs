//! The stable names of the diagnostics.

use std::fmt;

use serde::Serialize;

/// Whether a diagnostic stops a program from running.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The program is wrong.
    Error,
    /// The program runs, but may not do what its author meant.
    Warning,
}

impl Severity {
    /// `error` or `warning`, in every locale.
    pub fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
        }
    }
}

macro_rules! codes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $severity:ident;)*) => {
        /// The kind of a [`Diagnostic`](super::Diagnostic). `lrfront explain` describes each.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
        #[non_exhaustive]
        pub enum Code { $($(#[$doc])* #[serde(rename = $name)] $variant),* }

        impl Code {
            pub(crate) const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name that messages, JSON and suites use, such as `type-mismatch`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            pub(crate) fn severity(self) -> Severity {
                match self { $(Self::$variant => Severity::$severity),* }
            }
        }
    };
}

codes! {
    /// A character or word that is no token.
    InvalidToken = "invalid-token", Error;
    /// Something that the grammar refuses.
    SyntaxError = "syntax-error", Error;
    /// A form that only another dialect has.
    NotInDialect = "not-in-dialect", Error;
    /// A variable read before any store.
    UninitializedVariable = "uninitialized-variable", Error;
    /// A variable read where it may have no value.
    MaybeUninitialized = "maybe-uninitialized", Warning;
    /// A name with no declaration in scope.
    UndeclaredVariable = "undeclared-variable", Error;
    /// An operand, initialiser or assigned value of the wrong type.
    TypeMismatch = "type-mismatch", Error;
    /// A condition that is not a boolean.
    ConditionNotBoolean = "condition-not-boolean", Error;
    /// The branches of an `if` give different types.
    BranchTypesDiffer = "branch-types-differ", Error;
    /// A store of a value that is no number.
    CannotStore = "cannot-store", Error;
    /// A store of another type, in a dialect that fixes a variable's type.
    VariableTypeChanged = "variable-type-changed", Error;
    /// A zero divisor.
    DivisionByZero = "division-by-zero", Error;
    /// An exponent that the dialect refuses.
    InvalidExponent = "invalid-exponent", Error;
    /// A `RES` that names no valid earlier result.
    InvalidHistory = "invalid-history", Error;
    /// An assignment to the variable of an enclosing `for`.
    LoopVariableAssigned = "loop-variable-assigned", Error;
    /// A value that is computed and dropped.
    UnusedValue = "unused-value", Warning;
    /// A condition that its loop never changes.
    EndlessLoop = "endless-loop", Warning;
    /// `read` met the end of input or a wrong word.
    InvalidInput = "invalid-input", Error;
    /// A stated limit was passed.
    LimitExceeded = "limit-exceeded", Error;
    /// A grammar that cannot be read.
    InvalidGrammar = "invalid-grammar", Error;
    /// A likely slip in a grammar.
    SuspiciousGrammar = "suspicious-grammar", Warning;
    /// A student's table that cannot be read.
    InvalidTable = "invalid-table", Error;
    /// A suite that cannot be read.
    InvalidSuite = "invalid-suite", Error;
    /// `(0 RES)` beside another `RES`, where 0 and 1 name the same result.
    AmbiguousHistory = "ambiguous-history", Warning;
    /// The step of a `for` over a range looks like a body.
    AmbiguousLoop = "ambiguous-loop", Warning;
    /// A comment `with: ...` that names nothing like a feature.
    UnknownFeature = "unknown-feature", Warning;
    /// A store in a variable named `NOT`, which looks like a negation.
    AmbiguousStore = "ambiguous-store", Warning;
    /// A text that a grammar gives several trees.
    AmbiguousInput = "ambiguous-input", Warning;
}

impl Code {
    pub(crate) fn is_about_programs(self) -> bool {
        !matches!(
            self,
            Self::InvalidGrammar
                | Self::SuspiciousGrammar
                | Self::InvalidTable
                | Self::InvalidSuite
                | Self::AmbiguousInput
        )
    }

    /// Every code.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied()
    }

    /// The code of this [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|code| code.name() == name)
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
