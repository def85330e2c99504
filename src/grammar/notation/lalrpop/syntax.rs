//! The syntax tree of a LALRPOP file, without its types and actions.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::grammar::notation::draft::Name;

/// Groups and macro arguments are read by recursion, so their depth is bounded.
pub(super) const MAX_NESTING: usize = 64;

#[derive(Debug, Default)]
pub(super) struct File {
    pub definitions: Vec<Definition>,
    /// Every word of the blocks that can declare a terminal.
    pub declared: FxHashSet<String>,
}

/// A nonterminal, or with parameters a macro: `Comma<T> = { T, Comma<T> "," T };`
#[derive(Debug)]
pub(super) struct Definition {
    pub name: Name,
    pub parameters: Vec<Name>,
    pub is_public: bool,
    pub is_inline: bool,
    pub alternatives: Vec<Alternative>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Alternative {
    pub terms: Vec<Term>,
    pub condition: Option<Condition>,
    /// `#[precedence(level = "1")]`. A lower level binds tighter.
    pub level: Option<u32>,
    pub side: Option<Side>,
}

/// `if parameter == "text"`
#[derive(Clone, Debug)]
pub(super) struct Condition {
    pub parameter: Name,
    pub operator: String,
    pub text: String,
}

/// `#[assoc(side = "left")]`
#[derive(Clone, Copy, Debug)]
pub(super) enum Side {
    Left,
    Right,
    None,
    All,
}

#[derive(Clone, Debug)]
pub(super) enum Term {
    /// A regular expression keeps its `r"` and `"`, to stay apart from the string of the same text.
    Name(Name),
    /// `Comma<Number>`
    Call(Name, Vec<Term>),
    /// `(A "," B)`
    Group(Vec<Term>),
    Repeat(Box<Term>, Repetition),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Repetition {
    Optional,
    ZeroOrMore,
    OneOrMore,
}

impl Repetition {
    pub const ALL: [Self; 3] = [Self::Optional, Self::ZeroOrMore, Self::OneOrMore];

    pub fn sign(self) -> &'static str {
        match self {
            Self::Optional => "?",
            Self::ZeroOrMore => "*",
            Self::OneOrMore => "+",
        }
    }
}

/// What a call gives for each parameter of its macro.
pub(super) type Arguments<'a> = FxHashMap<&'a str, &'a Term>;

impl Term {
    /// Appends each place where it names the nonterminal `wanted`, from left to right.
    pub fn find_uses<'t>(&'t mut self, wanted: &str, uses: &mut Vec<&'t mut Name>) {
        match self {
            Self::Name(name) if name.is_bare(wanted) => uses.push(name),
            Self::Name(_) => {}
            Self::Call(_, terms) | Self::Group(terms) => {
                for term in terms {
                    term.find_uses(wanted, uses);
                }
            }
            Self::Repeat(term, _) => term.find_uses(wanted, uses),
        }
    }

    /// The term, with each parameter replaced by its argument.
    pub fn substituted(&self, arguments: &Arguments) -> Self {
        let all = |terms: &[Self]| terms.iter().map(|term| term.substituted(arguments)).collect();
        match self {
            Self::Name(name) => match arguments.get(&*name.text) {
                Some(&argument) if !name.is_quoted => argument.clone(),
                _ => self.clone(),
            },
            Self::Call(name, terms) => Self::Call(name.clone(), all(terms)),
            Self::Group(terms) => Self::Group(all(terms)),
            Self::Repeat(term, how) => Self::Repeat(term.substituted(arguments).into(), *how),
        }
    }

    /// Its text, which names the nonterminal that is made for it.
    pub fn spelled(&self) -> String {
        let all = |terms: &[Self], between| {
            terms.iter().map(Self::spelled).collect::<Vec<_>>().join(between)
        };
        match self {
            Self::Name(name) if name.is_quoted && !name.text.starts_with("r\"") => {
                format!("\"{}\"", name.text)
            }
            Self::Name(name) => name.text.clone(),
            Self::Call(name, terms) => format!("{}<{}>", name.text, all(terms, ",")),
            Self::Group(terms) => format!("({})", all(terms, " ")),
            Self::Repeat(term, how) => format!("{}{}", term.spelled(), how.sign()),
        }
    }
}
