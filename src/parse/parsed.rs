//! Parses a source for a person: its trees, or each of its errors with a repair.

use super::{
    hints::Hints,
    lexeme::Lexeme,
    machine::{Ending, Limit},
    parser::{Parser, Run},
    problem::{Change, ParseProblem, Shown},
    readings::readings,
    repair::{Edit, Mistake, Repairs},
    table::Table,
    tree::{Builder, Tree},
};
use crate::{
    diagnostic::{Diagnostic, Reporter},
    grammar::{RuleId, Symbol, tokens::Yield},
    locale::Locale,
    source::Source,
};

/// What to keep of a parse. By default, one tree and every diagnostic, in English.
#[derive(Clone, Debug)]
pub struct ParseOptions {
    locale: Locale,
    trees: usize,
    max_diagnostics: Option<usize>,
}

impl Default for ParseOptions {
    fn default() -> Self {
        Self { locale: Locale::default(), trees: 1, max_diagnostics: None }
    }
}

impl ParseOptions {
    /// Sets the language of the messages.
    #[must_use]
    pub fn locale(self, locale: Locale) -> Self {
        Self { locale, ..self }
    }

    /// Sets how many trees of an ambiguous text to keep. With 0, a parse needs memory only for its
    /// stack, and does not warn of ambiguity.
    #[must_use]
    pub fn trees(self, most: usize) -> Self {
        Self { trees: most, ..self }
    }

    /// Keeps no more diagnostics than this. The others are still counted.
    #[must_use]
    pub fn max_diagnostics(self, most: usize) -> Self {
        Self { max_diagnostics: Some(most), ..self }
    }
}

/// What [`Parser::parse`] made of a source.
#[derive(Clone, Debug)]
pub struct Parsed {
    trees: Vec<Tree>,
    diagnostics: Vec<Diagnostic>,
    /// These count the diagnostics that were not kept too.
    errors: usize,
    pub(crate) warnings: usize,
}

impl Parsed {
    /// Whether the source is a sentence of the grammar.
    pub fn is_accepted(&self) -> bool {
        self.errors == 0
    }

    /// How many errors it has, with those that were not kept.
    pub fn errors(&self) -> usize {
        self.errors
    }

    /// Its trees, if it was accepted. The first shifts before it reduces, and takes earlier rules first.
    pub fn trees(&self) -> &[Tree] {
        &self.trees
    }

    /// Its errors and warnings, in the order of the text.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }
}

impl Parser<'_> {
    /// Parses the whole of `source`. After an error it repairs the text, and goes on to find more.
    pub fn parse(&self, source: &Source, options: &ParseOptions) -> Parsed {
        let text = source.text();
        let mut report = Reporter::new(source, options.locale, options.max_diagnostics);
        let mut trees = Vec::new();
        if options.trees == 0 {
            self.report(&self.run(text, || ()), &mut report);
        } else {
            let run = self.run(text, || Builder::new(self.grammar()));
            self.report(&run, &mut report);
            if run.is_accepted() {
                trees = readings(self, text, run, options.trees.max(2));
            }
        }
        if let [first, second, ..] = &trees[..] {
            let (span, readings) = first.parting(second, self.grammar(), text);
            report.warning(ParseProblem::Ambiguous { span, readings });
        }
        trees.truncate(options.trees);
        report.finish();
        let diagnostics = report.diagnostics().to_vec();
        Parsed { trees, diagnostics, errors: report.errors(), warnings: report.warnings() }
    }

    fn report<L>(&self, run: &Run<L>, report: &mut Reporter) {
        run.passed_over.iter().for_each(|&span| report.warning(ParseProblem::PassedOver { span }));
        match (run.overgrown_at, run.ending) {
            (Some(at), _) => report.error(ParseProblem::LexerOvergrown { at }),
            (_, Err(limit)) => report.error(self.limit(limit)),
            (_, Ok(Ending::Refused { read })) => self.report_mistakes(run.table, read, report),
            (_, Ok(Ending::Accepted | Ending::Paused)) => {}
        }
    }

    fn report_mistakes(&self, table: &Table, read: usize, report: &mut Reporter) {
        let text = report.source.text();
        let mut input = self.input(text);

        let hints = Hints { grammar: self.grammar(), looks: &self.looks, text };
        for found in Repairs::new(table, &mut input, read, &hints) {
            match found {
                Ok(mistake) => report.error_with(|_| self.unexpected(&mistake)),
                Err(limit) => report.error(self.limit(limit)),
            }
        }
        if let Some(at) = input.stream().and_then(|stream| stream.overgrown_at) {
            report.error(ParseProblem::LexerOvergrown { at });
        }
    }

    fn unexpected(&self, mistake: &Mistake) -> ParseProblem {
        let change = |edit: &Edit| match *edit {
            Edit::Insert(terminal, _) => Change::Insert(self.shown(terminal)),
            Edit::Delete(lexeme) => Change::Delete(lexeme.span),
            Edit::Replace(lexeme, terminal) => Change::Replace(lexeme.span, self.shown(terminal)),
        };
        let mut expected: Vec<Shown> = mistake.expected.iter().map(|&it| self.shown(it)).collect();
        // An SQL dialect takes hundreds of keywords wherever it takes a name.
        let is_keyword =
            |it: &Shown| matches!(it, Shown::Text(text) if text.starts_with(char::is_alphabetic));
        expected.sort_by_key(|it| (is_keyword(it), *it == Shown::End));
        let name = mistake.found.kind.and_then(|terminal| match self.shown(terminal) {
            Shown::Name(name) => Some(name),
            _ => None,
        });
        ParseProblem::Unexpected {
            found: mistake.found.span,
            is_token: self.is_token(mistake.found),
            name,
            expected,
            repair: mistake.edits.iter().map(change).collect(),
        }
    }

    /// A lexer may have a token that the grammar has no use for, such as a reserved word.
    fn is_token(&self, lexeme: Lexeme) -> bool {
        let rule = self.scanner.and_then(|it| it.set.rules.get(lexeme.payload as usize));
        let is_named = |name: &str| {
            ["ERR", "INVALID", "UNKNOWN", "ILLEGAL"]
                .iter()
                .all(|it| !name.to_uppercase().contains(it))
        };
        lexeme.kind.is_some()
            || rule.is_some_and(|rule| rule.gives == Yield::Foreign && is_named(&rule.name))
    }

    fn shown(&self, terminal: Symbol) -> Shown {
        match self.looks.text(terminal) {
            _ if terminal == self.grammar().end() => Shown::End,
            Some(text) => Shown::Text(text.to_owned()),
            None => Shown::Name(self.grammar().name(terminal).to_owned()),
        }
    }

    fn limit(&self, limit: Limit) -> ParseProblem {
        let grammar = self.grammar();
        let placed = |rule: RuleId| (grammar.spell_rule(rule), grammar.line_of(rule));
        match limit {
            Limit::Ambiguity { at, rule } => {
                ParseProblem::TooAmbiguous { at, rule: rule.map(placed) }
            }
            Limit::Loop { at, rule } => ParseProblem::Loop { at, rule: rule.map(placed) },
        }
    }
}
