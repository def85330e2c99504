//! The parts of a right side. `T { ("+" | "-") T }` is a name, and a repeated group.

use super::Name;

/// Terms are read and walked by recursion, so readers bound their depth.
pub(crate) const MAX_NESTING: usize = 64;

#[derive(Clone, Debug)]
pub(crate) enum Term {
    Name(Name),
    /// `(a b | c)`: its alternatives. With none, it is the empty string.
    Group(Vec<Vec<Term>>),
    Repeat(Box<Term>, Repetition),
    /// `[a-z]`: how it was written, and the terminals of which it matches one.
    Set(Name, Vec<Name>),
    /// `Comma<Number>`: a macro, and its arguments.
    Call(Name, Vec<Term>),
    /// LALRPOP's `<Number>`. It matches the same text, but makes a helper of another type.
    Selected(Box<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Repetition {
    Optional,
    ZeroOrMore,
    OneOrMore,
    /// From the first count to the second.
    Times(u32, u32),
}

impl Repetition {
    /// What `?`, `*` or `+` stands for.
    pub fn of_sign(sign: char) -> Option<Self> {
        match sign {
            '?' => Some(Self::Optional),
            '*' => Some(Self::ZeroOrMore),
            '+' => Some(Self::OneOrMore),
            _ => None,
        }
    }

    pub fn sign(self) -> String {
        match self {
            Self::Optional => "?".into(),
            Self::ZeroOrMore => "*".into(),
            Self::OneOrMore => "+".into(),
            Self::Times(least, most) if least == most => format!("~{least}"),
            Self::Times(least, most) => format!("~{least}..{most}"),
        }
    }
}

impl Term {
    pub const EMPTY: Self = Self::Group(Vec::new());

    /// A group, unless it would hold just one term.
    pub fn group(mut alternatives: Vec<Vec<Self>>) -> Self {
        match &mut alternatives[..] {
            [only] if only.len() == 1 => only.remove(0),
            _ => Self::Group(alternatives),
        }
    }

    /// Repeats it, without the ambiguity of a loop in a loop, or around what may be empty:
    /// `(a*)*` and `(a?)+` are `a*`, and `(a+ | b? | )+` is `(a | b)*`.
    pub fn repeated(self, how: Repetition) -> Self {
        use Repetition::{OneOrMore, Optional, Times, ZeroOrMore};
        match (self, how) {
            (Self::Repeat(term, Optional), Optional) => Self::Repeat(term, Optional),
            (Self::Repeat(term, ZeroOrMore | OneOrMore), Optional) => {
                Self::Repeat(term, ZeroOrMore)
            }
            (term, Optional | Times(..)) => Self::Repeat(Box::new(term), how),
            (term, ZeroOrMore | OneOrMore) => {
                let mut turns = Vec::new();
                let may_be_empty = term.split_into_turns(&mut turns);
                if turns.is_empty() {
                    return Self::EMPTY;
                }
                let how = if may_be_empty { ZeroOrMore } else { how };
                Self::Repeat(Box::new(Self::group(turns)), how)
            }
        }
    }

    /// Appends what one turn of a loop around it can read, and says whether that can be nothing.
    fn split_into_turns(self, turns: &mut Vec<Vec<Self>>) -> bool {
        match self {
            Self::Repeat(term, how) if !matches!(how, Repetition::Times(..)) => {
                term.split_into_turns(turns) || how != Repetition::OneOrMore
            }
            Self::Group(choices) => {
                let mut may_be_empty = choices.is_empty();
                for terms in choices {
                    // `(a? b*)*` reads the same as `(a | b)*`.
                    if terms.len() > 1 && !terms.iter().all(Self::may_be_empty) {
                        turns.push(terms);
                        continue;
                    }
                    may_be_empty |= terms.is_empty();
                    for term in terms {
                        may_be_empty |= term.split_into_turns(turns);
                    }
                }
                may_be_empty
            }
            term => {
                turns.push(vec![term]);
                false
            }
        }
    }

    /// Whether its own marks let it match nothing. A name counts as something.
    fn may_be_empty(&self) -> bool {
        match self {
            Self::Repeat(_, how) => matches!(how, Repetition::Optional | Repetition::ZeroOrMore),
            Self::Group(choices) => {
                choices.is_empty() || choices.iter().any(|all| all.iter().all(Self::may_be_empty))
            }
            _ => false,
        }
    }

    pub fn as_name(&self) -> Option<&Name> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }

    /// Calls `visit` on it, and then on each term inside it.
    pub fn walk<'t>(&'t self, visit: &mut impl FnMut(&'t Self)) {
        visit(self);
        match self {
            Self::Name(_) | Self::Set(..) => {}
            Self::Group(choices) => choices.iter().flatten().for_each(|term| term.walk(visit)),
            Self::Call(_, arguments) => arguments.iter().for_each(|term| term.walk(visit)),
            Self::Repeat(term, _) | Self::Selected(term) => term.walk(visit),
        }
    }

    /// Calls `change` on each term inside it, and then on it.
    pub fn rewrite(&mut self, change: &mut impl FnMut(&mut Self)) {
        match self {
            Self::Name(_) | Self::Set(..) => {}
            Self::Group(choices) => {
                choices.iter_mut().flatten().for_each(|term| term.rewrite(change));
            }
            Self::Call(_, arguments) => arguments.iter_mut().for_each(|term| term.rewrite(change)),
            Self::Repeat(term, _) | Self::Selected(term) => term.rewrite(change),
        }
        change(self);
    }

    /// The symbols that it names itself, without those of the terms inside it.
    pub fn own_names(&self) -> &[Name] {
        match self {
            Self::Name(name) => std::slice::from_ref(name),
            Self::Set(_, members) => members,
            _ => &[],
        }
    }

    pub fn own_names_mut(&mut self) -> &mut [Name] {
        match self {
            Self::Name(name) => std::slice::from_mut(name),
            Self::Set(_, members) => members,
            _ => &mut [],
        }
    }

    /// Its text, which names the helper that is made for it.
    pub fn spelled(&self) -> String {
        self.spelled_as(false)
    }

    /// Two terms with the same exact text share a helper. The order of a choice does not count.
    pub fn spelled_exactly(&self) -> String {
        self.spelled_as(true)
    }

    fn spelled_as(&self, is_exact: bool) -> String {
        let all = |terms: &[Self], between| {
            terms.iter().map(|term| term.spelled_as(is_exact)).collect::<Vec<_>>().join(between)
        };
        match self {
            // LALRPOP's regular expressions keep their `r"` and `"`.
            Self::Name(name) if name.is_quoted && !name.text.starts_with("r\"") => {
                format!("\"{}\"", name.text.replace('"', "\\\""))
            }
            Self::Name(name) | Self::Set(name, _) => name.text.clone(),
            Self::Group(choices) => {
                let each = |terms: &Vec<Self>| match &terms[..] {
                    [] => "ε".to_owned(),
                    terms => all(terms, " "),
                };
                let mut choices: Vec<String> = choices.iter().map(each).collect();
                if is_exact {
                    choices.sort();
                }
                format!("({})", choices.join(" | "))
            }
            Self::Repeat(term, how) => term.spelled_as(is_exact) + &how.sign(),
            Self::Call(name, arguments) => format!("{}<{}>", name.text, all(arguments, ",")),
            Self::Selected(term) if is_exact => format!("<{}>", term.spelled_exactly()),
            Self::Selected(term) => term.spelled(),
        }
    }
}
