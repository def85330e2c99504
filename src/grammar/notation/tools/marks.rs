//! How each tool writes its rules.

use crate::grammar::notation::cursor::{C, Host, OCAML, RUST};

pub(super) struct Marks {
    /// A rule, to show to someone who got one wrong.
    pub example: &'static str,
    /// The comments and literals among the rules.
    pub host: Host,
    pub arrows: &'static [&'static str],
    /// What a name may have in it, beside letters, digits and `_`.
    pub name_extras: &'static str,
    pub actions: Actions,
    /// An action in the middle of a rule is an empty rule of its own.
    pub has_marker_actions: bool,
    pub label: Label,
    /// What stands before the name of an alternative: `# Sum`, `-> sum`.
    pub alternative_label: Option<&'static str>,
    /// It has `( )`, `?`, `*` and `+`.
    pub is_extended: bool,
    /// The brackets around the arguments of a macro.
    pub call: Option<[&'static str; 2]>,
    /// What `[ ]` holds.
    pub square: Bracket,
    /// What `< >` holds.
    pub angle: Bracket,
    /// `'+'` and `"+"` are two terminals.
    pub quotes_differ: bool,
    /// In `a: | b`, the bar stands before the first alternative, and not after an empty one.
    pub may_lead_with_bar: bool,
    /// What may stand among the symbols, and means nothing to the parser.
    pub noise: &'static [&'static str],
    /// What may stand before a left side.
    pub modifiers: &'static [&'static str],
    pub special: Special,
}

#[derive(Clone, Copy)]
pub(super) enum Actions {
    None,
    /// `{ code }`
    Braced(&'static Host),
    /// `{: code :}`
    Between(&'static str, &'static str),
    /// `#12`
    Numbered,
}

/// How a symbol is given a name for the actions to use.
#[derive(Clone, Copy)]
pub(super) enum Label {
    None,
    /// `left=expr`
    Before(&'static [&'static str]),
    /// `expr:left`
    After(&'static str),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Bracket {
    Unknown,
    /// A type, a label, or arguments for the actions.
    PassedOver,
    Option,
    Name,
}

/// The forms that only one tool has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Special {
    None,
    /// `.`, `~x`, predicates, and the rewrites of ANTLR 3.
    Antlr,
    /// `/regex/`, `"a".."z"` and `x~3`.
    Lark,
    /// A type between a left side and its colon: `Expr -> u32:`.
    Grmtools,
}

const PLAIN: Marks = Marks {
    example: "",
    host: C,
    arrows: &[":"],
    name_extras: "",
    actions: Actions::None,
    has_marker_actions: false,
    label: Label::None,
    alternative_label: None,
    is_extended: false,
    call: None,
    square: Bracket::Unknown,
    angle: Bracket::Unknown,
    quotes_differ: false,
    may_lead_with_bar: false,
    noise: &[],
    modifiers: &[],
    special: Special::None,
};

pub(super) const YACC: Marks = Marks {
    example: "e: e '+' e { action } | NUM ;",
    host: Host { line_comments: &["//", "#line"], ..C },
    name_extras: ".-",
    actions: Actions::Braced(&C),
    has_marker_actions: true,
    square: Bracket::PassedOver,
    angle: Bracket::PassedOver,
    quotes_differ: true,
    ..PLAIN
};

pub(super) const GRMTOOLS: Marks = Marks {
    name_extras: ".",
    actions: Actions::Braced(&RUST),
    quotes_differ: false,
    special: Special::Grmtools,
    ..YACC
};

pub(super) const MENHIR: Marks = Marks {
    example: "e: a = e PLUS b = e { action } | NUM { action }",
    host: Host { line_comments: &["//"], block_comments: &[("(*", "*)"), ("/*", "*/")], ..OCAML },
    arrows: &[":=", "==", ":"],
    name_extras: "'",
    actions: Actions::Braced(&OCAML),
    label: Label::Before(&["="]),
    is_extended: true,
    call: Some(["(", ")"]),
    square: Bracket::PassedOver,
    angle: Bracket::PassedOver,
    may_lead_with_bar: true,
    noise: &[";", "~", "="],
    modifiers: &["%public", "%inline", "let "],
    ..PLAIN
};

pub(super) const CUP: Marks = Marks {
    example: "e ::= e:a PLUS e:b {: action :} | NUM ;",
    arrows: &["::="],
    name_extras: "$",
    actions: Actions::Between("{:", ":}"),
    has_marker_actions: true,
    label: Label::After(":"),
    ..PLAIN
};

pub(super) const PLY: Marks = Marks {
    example: "e : e '+' e | NUM",
    host: Host { line_comments: &[], block_comments: &[], ..C },
    arrows: &["::=", ":"],
    name_extras: "-",
    noise: &["\\n"],
    ..PLAIN
};

pub(super) const GALS: Marks = Marks {
    example: "<e> ::= <e> \"+\" num #1 | î ;",
    arrows: &["::="],
    actions: Actions::Numbered,
    angle: Bracket::Name,
    // `î` is the empty string. The others are what a change of encoding makes of it.
    noise: &["î", "Ã®", "\u{fffd}", "ï¿½", "ε"],
    ..PLAIN
};

pub(super) const ANTLR: Marks = Marks {
    example: "e : e ('+' | '-') e | NUM ;",
    actions: Actions::Braced(&C),
    label: Label::Before(&["+=", "="]),
    alternative_label: Some("#"),
    is_extended: true,
    square: Bracket::PassedOver,
    angle: Bracket::PassedOver,
    noise: &["^", "!"],
    special: Special::Antlr,
    ..PLAIN
};

pub(super) const LARK: Marks = Marks {
    example: "e: e \"+\" NUM | NUM",
    host: Host { line_comments: &["//", "#"], block_comments: &[], ..C },
    alternative_label: Some("->"),
    is_extended: true,
    call: Some(["{", "}"]),
    square: Bracket::Option,
    modifiers: &["%override", "%extend", "!", "?"],
    special: Special::Lark,
    ..PLAIN
};
