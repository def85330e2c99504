//! What each of LaTeX's commands and environments means to a grammar.

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Arrow(&'static str),
    Bar,
    /// It stands for this text.
    Text(&'static str),
    /// `\langle`, which clings to what follows.
    Opener,
    /// `\rangle`, which clings to what went before.
    Closer,
    /// `\quad`, which may also part two rules.
    WideSpace,
    LineBreak,
    /// Its argument is made of words: `\text`.
    Words,
    /// Its argument is made of terminals: `\texttt`.
    Terminals,
    /// Its argument is one terminal: `\lit`.
    Literal,
    /// Its argument is a nonterminal: `\synt`.
    Nonterminal,
    Heading,
    /// It, and this many arguments, only affect the looks.
    Looks(usize),
    Begin,
    End,
    /// `\newcommand`
    Define,
    /// `\iffalse`
    Hidden,
    /// `\verb|text|`
    Verbatim,
}

use Meaning::{
    Arrow, Bar, Begin, Closer, Define, End, Heading, Hidden, LineBreak, Literal, Looks,
    Nonterminal, Opener, Terminals, Text, Verbatim, WideSpace, Words,
};

/// The names of some commands, and what they mean.
const COMMANDS: &[(&str, Meaning)] = &[
    (
        "rightarrow to longrightarrow mapsto longmapsto rarr textrightarrow xrightarrow bnfpo",
        Arrow("→"),
    ),
    ("Coloneqq Coloneq coloncolonequals bnfdef", Arrow("::=")),
    ("Rightarrow Longrightarrow implies", Text(" ⇒ ")),
    ("coloneqq coloneq", Text(" := ")),
    ("mid vert | alt textbar bnfor bnfalt", Bar),
    ("epsilon varepsilon textepsilon bnfes", Text(" ε ")),
    ("lambda", Text(" λ ")),
    ("bullet textbullet", Text(" ∙ ")),
    ("langle textlangle", Opener),
    ("rangle textrangle", Closer),
    ("quad qquad hfill", WideSpace),
    ("\\ newline cr linebreak par item tabularnewline", LineBreak),
    (", ; : > = space enspace thinspace medspace thickspace indent tab", Text(" ")),
    ("text textit textrm textnormal textsf textsc textsl emph mbox hbox", Words),
    ("mathit mathrm mathsf mathcal mathbb operatorname", Words),
    ("texttt textbf mathtt mathbf boldsymbol bm underline lstinline", Terminals),
    ("lit bnfts", Literal),
    ("synt bnfpn", Nonterminal),
    ("part chapter section subsection subsubsection paragraph caption title frametitle", Heading),
    ("! - / left right big Big bigl bigr Bigl Bigr bigg middle displaystyle textstyle", Looks(0)),
    ("bf tt it rm sf sc em bfseries ttfamily itshape normalfont noindent centering", Looks(0)),
    ("tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge", Looks(0)),
    ("hline toprule midrule bottomrule nonumber notag smallskip medskip bigskip", Looks(0)),
    ("ensuremath mathrel mathbin mathop mathord xspace allowbreak protect relax", Looks(0)),
    ("label tag color textcolor vspace footnote cline usepackage documentclass", Looks(1)),
    ("hspace phantom hphantom", Looks(1)),
    ("setlength multicolumn DeclareUnicodeCharacter", Looks(2)),
    ("begin", Begin),
    ("end", End),
    ("newcommand renewcommand providecommand DeclareMathOperator def", Define),
    ("verb", Verbatim),
    ("iffalse", Hidden),
    ("ldots dots cdots dotsc textellipsis", Text(" ... ")),
    ("{ lbrace textbraceleft", Text("{")),
    ("} rbrace textbraceright", Text("}")),
    ("lbrack", Text("[")),
    ("rbrack", Text("]")),
    ("lt textless", Text("<")),
    ("gt textgreater", Text(">")),
    ("_ textunderscore", Text("_")),
    ("backslash textbackslash setminus", Text("\\")),
    ("ast star textasteriskcentered", Text("*")),
    ("sim textasciitilde", Text("~")),
    ("^ textasciicircum", Text("^")),
    ("prime textquotesingle", Text("'")),
    ("textquotedbl", Text("\"")),
    ("textvisiblespace", Text("␣")),
    ("colon", Text(":")),
    ("slash", Text("/")),
    // A bare `#` would start a comment.
    ("#", Text(" '#' ")),
    ("&", Text("&")),
    ("%", Text("%")),
    ("$", Text("$")),
    ("times", Text("×")),
    ("div", Text("÷")),
    ("cdot", Text("·")),
    ("leq le", Text("≤")),
    ("geq ge", Text("≥")),
    ("neq ne", Text("≠")),
    ("wedge land", Text("∧")),
    ("vee lor", Text("∨")),
    ("neg lnot", Text("¬")),
    ("leftarrow gets", Text("←")),
    ("cup", Text("∪")),
    ("emptyset varnothing", Text("∅")),
    ("Lambda", Text("Λ")),
    ("Sigma", Text("Σ")),
    ("alpha", Text("α")),
    ("beta", Text("β")),
    ("gamma", Text("γ")),
    ("tau", Text("τ")),
];

pub(super) fn meaning(command: &str) -> Option<Meaning> {
    if command.trim().is_empty() {
        return Some(Text(" "));
    }
    let has = |names: &str| names.split(' ').any(|name| name == command);
    COMMANDS.iter().find(|(names, _)| has(names)).map(|&(_, meaning)| meaning)
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Environment {
    /// Rows of a formula or a table, after this many arguments.
    Rows(usize),
    /// Each row is an alternative.
    Cases,
    Listing,
    Comment,
    Other,
}

pub(super) fn environment(name: &str) -> Environment {
    match name.trim_end_matches('*') {
        "align" | "aligned" | "flalign" | "eqnarray" | "gather" | "gathered" | "equation"
        | "split" | "multline" | "displaymath" | "math" | "matrix" | "grammar" | "bnf"
        | "tabbing" => Environment::Rows(0),
        "array" | "tabular" | "longtable" | "alignat" | "alignedat" => Environment::Rows(1),
        "tabularx" => Environment::Rows(2),
        "cases" => Environment::Cases,
        "comment" => Environment::Comment,
        "verbatim" | "Verbatim" | "lstlisting" | "minted" => Environment::Listing,
        _ => Environment::Other,
    }
}
