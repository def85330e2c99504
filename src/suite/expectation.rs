//! The lines of the `types` and `diagnostics` sections.

use std::fmt;

use crate::{
    diagnostic::{Code, Diagnostic},
    runtime::value::Type,
};

/// `LINE: TYPE`, `LINE: TYPE = VALUE` or `LINE: invalid`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct TypeLine {
    pub line: usize,
    pub ty: Option<Type>,
    pub value: Option<String>,
}

/// `LINE: error CODE`, `LINE: warning CODE` or `LINE: runtime CODE`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct DiagnosticLine {
    pub line: usize,
    pub stage: Stage,
    pub code: Option<Code>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Stage {
    Error,
    Warning,
    Runtime,
}

impl Stage {
    fn name(self) -> &'static str {
        match self {
            Self::Error => "error",
            Self::Warning => "warning",
            Self::Runtime => "runtime",
        }
    }
}

fn numbered(text: &str) -> Option<(usize, &str)> {
    let (line, rest) = text.split_once(':')?;
    Some((line.trim().parse().ok()?, rest.trim()))
}

impl TypeLine {
    pub fn parse(text: &str) -> Option<Self> {
        let (line, rest) = numbered(text)?;
        if rest == "invalid" {
            return Some(Self { line, ty: None, value: None });
        }
        let (name, value) = rest
            .split_once('=')
            .map_or((rest, None), |(name, value)| (name.trim(), Some(value.trim())));
        let ty = Type::ALL.into_iter().find(|ty| ty.name() == name)?;
        (value != Some("")).then(|| Self { line, ty: Some(ty), value: value.map(str::to_owned) })
    }

    /// The value is compared only when it is given.
    pub fn accepts(&self, actual: &Self) -> bool {
        self.line == actual.line
            && self.ty == actual.ty
            && (self.value.is_none() || self.value == actual.value)
    }
}

impl DiagnosticLine {
    pub fn parse(text: &str) -> Option<Self> {
        let (line, rest) = numbered(text)?;
        let (stage, code) = rest.split_once([' ', '\t']).unwrap_or((rest, ""));
        let stage = [Stage::Error, Stage::Warning, Stage::Runtime]
            .into_iter()
            .find(|known| known.name() == stage)?;
        let code = if code.is_empty() { None } else { Some(Code::from_name(code.trim())?) };
        Some(Self { line, stage, code })
    }

    /// The code is compared only when it is given.
    pub fn accepts(&self, actual: &Self) -> bool {
        self.line == actual.line
            && self.stage == actual.stage
            && (self.code.is_none() || self.code == actual.code)
    }

    pub fn of(diagnostic: &Diagnostic) -> Self {
        let stage = match (diagnostic.at_run_time, diagnostic.is_error()) {
            (true, _) => Stage::Runtime,
            (_, true) => Stage::Error,
            (_, false) => Stage::Warning,
        };
        Self { line: diagnostic.line(), stage, code: Some(diagnostic.code()) }
    }
}

impl fmt::Display for TypeLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.line, self.ty.map_or("invalid", Type::name))?;
        self.value.iter().try_for_each(|value| write!(f, " = {value}"))
    }
}

impl fmt::Display for DiagnosticLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.line, self.stage.name())?;
        self.code.iter().try_for_each(|code| write!(f, " {code}"))
    }
}
