//! Makes a lexer from token rules, and reports what is wrong with them.

use std::{
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
};

use regex_syntax::hir::{Class, Hir, HirKind};

use super::{
    checks,
    modes::{Automata, Memories},
};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    grammar::{
        Grammar, InvalidGrammar, Notation, Symbol,
        tokens::{Blamed, TokenProblem, TokenSet},
    },
    locale::Locale,
    source::{LineEnds, Source, SourceError},
};

const MOST_DIAGNOSTICS: usize = 50;

/// The lexer of a grammar. It gives that grammar's terminals, so it serves no other.
#[derive(Debug)]
pub struct Scanner {
    pub(crate) set: TokenSet,
    pub(in crate::parse) automata: Automata,
    /// For each byte, the terminal that is that character in quotes.
    pub(in crate::parse) characters: Vec<Option<Symbol>>,
    pub(in crate::parse) end: Symbol,
    line_ends: LineEnds,
    warnings: Vec<Diagnostic>,
    /// The states that earlier texts led to, for the next text to start with.
    spare_memories: Mutex<Vec<Memories>>,
}

impl Scanner {
    /// The lexer that `grammar` defines itself. `source` is the text that it was read from.
    ///
    /// # Errors
    /// A token rule cannot be read, or is too large.
    pub fn of(grammar: &Grammar, source: &Source, locale: Locale) -> Result<Self, InvalidGrammar> {
        Self::build(TokenSet::of(grammar), grammar, source, locale)
    }

    /// The lexer that `lexer`, a file for flex, grmtools or PLY, defines for `grammar`. Its diagnostics
    /// are about that file.
    ///
    /// # Errors
    /// As for [`of`](Self::of).
    pub fn of_lexer(
        grammar: &Grammar,
        lexer: &Source,
        locale: Locale,
    ) -> Result<Self, InvalidGrammar> {
        Self::build(TokenSet::of_lexer(lexer, grammar), grammar, lexer, locale)
    }

    /// The lexer that goes with a yacc `grammar` at `path`: the `.l` file of the same name.
    pub fn lexer_beside(grammar: &Grammar, path: &Path) -> Option<PathBuf> {
        let paths = ["l", "ll", "lex", "flex"].map(|extension| path.with_extension(extension));
        paths.into_iter().find(|path| grammar.notation() == Notation::Yacc && path.is_file())
    }

    fn build(
        set: Result<TokenSet, Blamed<TokenProblem>>,
        grammar: &Grammar,
        source: &Source,
        locale: Locale,
    ) -> Result<Self, InvalidGrammar> {
        let mut report = Reporter::new(source, locale, Some(MOST_DIAGNOSTICS));
        let built = set.and_then(|set| match Automata::of(&set) {
            Ok(automata) => Ok((set, automata)),
            Err(rule) => Err(TokenProblem::TooLarge.at(set.rules[rule].span)),
        });
        let (set, automata) = built.map_err(|error| {
            report.error(error);
            InvalidGrammar::new(report.diagnostics().to_vec())
        })?;
        for doubt in set.doubts.iter().cloned().chain(checks::doubts(&set, &automata)) {
            report.warning(doubt);
        }
        report.finish();

        let mut characters = vec![None; 256];
        for (terminal, name) in grammar.written_terminals() {
            if let Some(byte) = grammar.character_of(name) {
                characters[usize::from(byte)] = Some(terminal);
            }
        }
        let names_return = set.rules.iter().any(|rule| names_carriage_return(&rule.pattern));
        Ok(Self {
            set,
            automata,
            characters,
            end: grammar.end(),
            line_ends: if names_return { LineEnds::Kept } else { LineEnds::Unified },
            warnings: report.diagnostics().to_vec(),
            spare_memories: Mutex::default(),
        })
    }

    /// The likely slips in its rules, such as a token that can never match.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Reads a file to parse. Unlike [`Source::open`], it keeps every character, since a grammar may
    /// tell any two apart. Only CRLF and CR become LF, and only if no token rule names CR.
    ///
    /// # Errors
    /// Any [`SourceError`].
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Source, SourceError> {
        Source::open_exactly(path.as_ref(), self.line_ends)
    }

    /// Reads a stream to its end, as [`open`](Self::open) reads a file.
    ///
    /// # Errors
    /// Any [`SourceError`].
    pub fn read(
        &self,
        name: impl Into<String>,
        reader: impl std::io::Read,
    ) -> Result<Source, SourceError> {
        Source::read_exactly(name.into(), reader, self.line_ends)
    }

    pub(super) fn take_memories(&self) -> Memories {
        let spare = self.spare_memories.lock().unwrap_or_else(PoisonError::into_inner).pop();
        spare.unwrap_or_else(|| self.automata.memories())
    }

    pub(super) fn give_back(&self, memories: Memories) {
        self.spare_memories.lock().unwrap_or_else(PoisonError::into_inner).push(memories);
    }
}

/// Whether its author wrote `\r`, alone or among a few others. `.` and `\s` match it unasked.
fn names_carriage_return(pattern: &Hir) -> bool {
    const FEW: usize = 16;
    match pattern.kind() {
        HirKind::Literal(literal) => literal.0.contains(&b'\r'),
        HirKind::Class(Class::Bytes(class)) => {
            let members = || class.iter().flat_map(|range| range.start()..=range.end());
            members().nth(FEW).is_none() && members().any(|byte| byte == b'\r')
        }
        HirKind::Class(Class::Unicode(class)) => {
            let members = || class.iter().flat_map(|range| range.start()..=range.end());
            members().nth(FEW).is_none() && members().any(|c| c == '\r')
        }
        kind => kind.subs().iter().any(names_carriage_return),
    }
}
