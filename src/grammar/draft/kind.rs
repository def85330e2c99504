//! The notations, and their names.

/// A way to write a grammar.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// As in a textbook or an exam, or Grammophone's. Brackets and stars are terminals.
    #[default]
    Paper,
    /// Yacc and Bison.
    Yacc,
    /// LALRPOP.
    Lalrpop,
    /// EBNF: Wirth's, ISO's or W3C's. Brackets and stars with no quotes are marks.
    Ebnf,
    /// Rules that are typeset in LaTeX.
    Latex,
    /// ANTLR.
    Antlr,
    /// Lark.
    Lark,
    /// Menhir and ocamlyacc.
    Menhir,
    /// CUP.
    Cup,
    /// The docstrings of a PLY parser.
    Ply,
    /// GALS.
    Gals,
    /// JFLAP's grammar files.
    Jflap,
}

struct Row {
    notation: Notation,
    title: &'static str,
    /// Its name, and then its other names.
    names: &'static [&'static str],
    extensions: &'static [&'static str],
}

const fn row(
    notation: Notation,
    title: &'static str,
    names: &'static [&'static str],
    extensions: &'static [&'static str],
) -> Row {
    Row { notation, title, names, extensions }
}

static NOTATIONS: [Row; 12] = [
    row(Notation::Paper, "BNF", &["paper", "plain", "bnf", "text"], &[]),
    row(Notation::Ebnf, "EBNF", &["ebnf"], &["ebnf"]),
    row(Notation::Latex, "LaTeX", &["latex", "tex"], &["tex"]),
    row(Notation::Antlr, "ANTLR", &["antlr", "antlr4", "g4"], &["g4", "g"]),
    row(Notation::Lark, "Lark", &["lark"], &["lark"]),
    row(Notation::Yacc, "Yacc", &["yacc", "bison"], &["y", "yy", "ypp", "yacc", "bison"]),
    row(Notation::Menhir, "Menhir", &["menhir", "ocamlyacc"], &["mly"]),
    row(Notation::Cup, "CUP", &["cup"], &["cup"]),
    row(Notation::Ply, "PLY", &["ply"], &["py"]),
    row(Notation::Gals, "GALS", &["gals"], &["gals"]),
    row(Notation::Jflap, "JFLAP", &["jflap"], &["jff"]),
    row(Notation::Lalrpop, "LALRPOP", &["lalrpop"], &["lalrpop"]),
];

impl Notation {
    /// Every notation.
    pub fn all() -> impl Iterator<Item = Self> {
        NOTATIONS.iter().map(|row| row.notation)
    }

    /// As `--notation` writes it.
    pub fn name(self) -> &'static str {
        self.row().names[0]
    }

    /// The notation of this name, or of another name for it, such as `bison`.
    pub fn from_name(name: &str) -> Option<Self> {
        NOTATIONS.iter().find(|row| row.names.contains(&name)).map(|row| row.notation)
    }

    /// As its users write it.
    pub(crate) fn title(self) -> &'static str {
        self.row().title
    }

    /// `extension` is in lower case.
    pub(in crate::grammar) fn from_extension(extension: &str) -> Option<Self> {
        NOTATIONS.iter().find(|row| row.extensions.contains(&extension)).map(|row| row.notation)
    }

    /// Whether people write it for people, and so in many ways, and not for a tool.
    pub(in crate::grammar) fn is_free_form(self) -> bool {
        matches!(self, Self::Paper | Self::Ebnf | Self::Latex)
    }

    fn row(self) -> &'static Row {
        NOTATIONS.iter().find(|row| row.notation == self).expect("every notation has a row")
    }
}
