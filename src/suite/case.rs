//! One case of a suite: an input, and what is expected of it.

use std::{ops::Range, path::Path, sync::Arc};

use super::{
    expectation::{DiagnosticLine, Stage},
    grammars::{GrammarKey, NamedGrammar},
};
use crate::{
    lang::{Analysis, Dialect, Feature, Goal, Language, Options, Setting},
    lr::Method,
    source::Source,
};

/// One input, and what is expected of it.
#[derive(Clone, Debug)]
pub struct Case<'s> {
    /// The suite that it stands in.
    pub(super) suite: &'s Source,
    pub(super) path: &'s Path,
    pub(super) name: String,
    pub(super) line: usize,
    pub(super) attributes: Attributes,
    pub(super) input: String,
    /// The index of the line after its last one that is not blank.
    pub(super) end: usize,
    pub(super) sections: Vec<Section>,
    pub(super) origin: Origin,
    /// What its `:grammar` names, once that is read. `None` if its input is a program.
    pub(super) grammar: Option<Arc<NamedGrammar>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// A header in a suite.
    Header,
    /// A header that names several languages, and so gives several cases.
    SharedHeader,
    /// A whole file is its input.
    File,
}

/// The attributes of a case, with the defaults of its file filled in.
#[derive(Clone, Debug, Default)]
pub(super) struct Attributes {
    pub language: Option<Language>,
    pub dialect: Option<Dialect>,
    /// `:dialect(auto)`: a program gets what it shows, as it does outside a suite.
    pub by_sight: bool,
    pub features: Vec<Feature>,
    /// As written: relative to the suite.
    pub grammar: Option<String>,
    pub lexer: Option<String>,
    pub start: Option<String>,
    pub method: Option<Method>,
    pub must_be_refused: bool,
    pub skip: bool,
    /// Its tree is an outline, as tree-sitter's `:cst` has it.
    pub has_outline: bool,
}

#[derive(Clone, Debug)]
pub(super) struct Section {
    pub kind: SectionKind,
    /// Each line ends with `\n`, and there is no blank one at the end.
    pub text: String,
    /// The indices of those lines in the suite. The section's rule is the line before.
    pub lines: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SectionKind {
    Types,
    Diagnostics,
    Stdin,
    Stdout,
    Tree,
}

impl Attributes {
    /// Whether its source is a sentence of a grammar, where one may be given for the whole run.
    pub fn is_sentence(&self, is_given: bool) -> bool {
        let names_language =
            self.language.is_some() || self.dialect.is_some() || !self.features.is_empty();
        self.grammar.is_some() || is_given && !names_language
    }

    /// The grammar that they name, with its paths taken from the folder of `suite`.
    pub fn grammar_key(&self, suite: &Path) -> Option<GrammarKey> {
        let folder = suite.parent().unwrap_or(Path::new(""));
        let resolved = |written: &String| {
            let written = written.replace('\\', "/");
            if written.starts_with('@') { written.into() } else { folder.join(written) }
        };
        Some(GrammarKey {
            method: self.method.unwrap_or(Method::Lalr),
            lexer: self.lexer.as_ref().map(resolved),
            start: self.start.clone(),
            ..GrammarKey::of_path(resolved(self.grammar.as_ref()?))
        })
    }

    /// Takes `:language`, and drops the defaults that are for another language or for a grammar.
    pub fn choose(&mut self, language: Language) {
        self.language = Some(language);
        self.grammar = None;
        self.dialect = self.dialect.filter(|dialect| dialect.language() == language);
        self.features.retain(|feature| feature.language() == language);
    }
}

impl SectionKind {
    pub(super) const ALL: [Self; 5] =
        [Self::Types, Self::Diagnostics, Self::Stdin, Self::Stdout, Self::Tree];

    pub(super) fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kind| kind.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Types => "types",
            Self::Diagnostics => "diagnostics",
            Self::Stdin => "stdin",
            Self::Stdout => "stdout",
            Self::Tree => "tree",
        }
    }
}

impl<'s> Case<'s> {
    /// The name in its header.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The suite that it stands in.
    pub fn suite(&self) -> &'s Source {
        self.suite
    }

    /// The path that the suite was added with.
    pub fn path(&self) -> &'s Path {
        self.path
    }

    /// The line of its name, from 1.
    pub fn line(&self) -> usize {
        self.line
    }

    /// Whether its input is the whole file at its [`path`](Self::path).
    pub fn is_file(&self) -> bool {
        self.origin == Origin::File
    }

    /// Whether it has `:skip`, or is only for another `:platform`.
    pub fn is_skipped(&self) -> bool {
        self.attributes.skip
    }

    /// The program, or the sentence.
    pub fn input(&self) -> &str {
        &self.input
    }

    /// What the program's `read` gets.
    pub fn stdin(&self) -> &str {
        self.text(SectionKind::Stdin).unwrap_or_default()
    }

    /// The dialect of its program, and the features that the program has beyond the dialect's own.
    /// `None` if its input is a sentence of a grammar.
    pub fn dialect(&self) -> Option<(Dialect, Vec<Feature>)> {
        if self.attributes.grammar.is_some() || self.grammar.is_some() {
            return None;
        }
        let source = self.source();
        let options = self.options(&source).max_diagnostics(0);
        let variant = Analysis::new(&source, &options, Goal::Attributes).variant;
        Some((variant.dialect, variant.added().collect()))
    }

    pub(super) fn source(&self) -> Source {
        Source::new("", self.input.as_str()).expect("a part of a source is not too large")
    }

    /// How to analyse its program, which is `source`.
    pub(super) fn options(&self, source: &Source) -> Options {
        let attributes = &self.attributes;
        let language = (attributes.dialect.map(Dialect::language))
            .or(attributes.language)
            .or(attributes.features.first().map(|feature| feature.language()))
            .unwrap_or_else(|| Language::detect(source, None, &[]));
        let setting = Setting {
            dialect: (!attributes.by_sight).then(|| language.default_dialect()),
            features: attributes.features.iter().copied().collect(),
        };
        let options = Options::default().setting(language, setting);
        attributes.dialect.map_or(options, |dialect| options.dialect(dialect))
    }

    pub(super) fn section(&self, kind: SectionKind) -> Option<&Section> {
        self.sections.iter().find(|section| section.kind == kind)
    }

    pub(super) fn text(&self, kind: SectionKind) -> Option<&str> {
        self.section(kind).map(|section| section.text.as_str())
    }

    pub(super) fn expected_diagnostics(&self) -> Vec<DiagnosticLine> {
        let lines = self.text(SectionKind::Diagnostics).unwrap_or_default().lines();
        lines.filter_map(DiagnosticLine::parse).collect()
    }

    /// Whether it has `:error`, or lists an error.
    pub(super) fn expects_refusal(&self) -> bool {
        self.attributes.must_be_refused || self.expects(Stage::Error)
    }

    pub(super) fn expects(&self, stage: Stage) -> bool {
        self.expected_diagnostics().iter().any(|expected| expected.stage == stage)
    }
}
