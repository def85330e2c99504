//! Random EBNF, written in each notation and read with no flag, has the sentences that it should.

use fastrand::Rng;
use lrfront::{
    Source,
    grammar::{Grammar, Notation, ReadOptions},
};

use crate::random::{self, Choice, Part};

/// How a notation writes things. Each `_` stands for what is inside.
#[derive(Clone, Copy)]
struct Style {
    file: &'static str,
    notation: Notation,
    whole: &'static str,
    /// Its `@` is the left side.
    rule: &'static str,
    nonterminal: &'static str,
    names: [&'static str; 4],
    terminal: &'static str,
    between: &'static str,
    bar: &'static str,
    /// What each alternative of a rule is written as.
    alternative: &'static str,
    empty: &'static str,
    /// A group, an option, a repetition, and one that is not empty. With none, rules are plain.
    marks: &'static [&'static str],
}

const POSTFIX: &[&str] = &["(_)", "(_)?", "(_)*", "(_)+"];
const WIRTH: &[&str] = &["( _ )", "[ _ ]", "{ _ }", "{ _ }+"];

const PAPER: Style = Style {
    file: "g.txt",
    notation: Notation::Paper,
    whole: "_",
    rule: "@ -> _\n",
    nonterminal: "_",
    names: ["top", "row", "item", "tail"],
    terminal: "\"_\"",
    between: " ",
    bar: " | ",
    alternative: "_",
    empty: "ε",
    marks: &[],
};
const EBNF: Style =
    Style { file: "g.ebnf", notation: Notation::Ebnf, rule: "@ = _ .\n", marks: WIRTH, ..PAPER };
const TOOL: Style = Style { rule: "@ : _ ;\n", terminal: "'_'", empty: "", ..PAPER };

#[rustfmt::skip]
const STYLES: [Style; 16] = [
    PAPER,
    EBNF,
    Style { rule: "(* ISO *) @ = _ ;\n", between: ", ", ..EBNF },
    Style { rule: "@ ::= _\n", marks: POSTFIX, terminal: "'_'", ..EBNF },
    Style { rule: "@ ::= _\n", nonterminal: "<_>", ..EBNF },
    Style { file: "g.md", whole: "# Syntax\n\nThe rules are:\n\n```ebnf\n_```\n\nThat is all.\n", ..EBNF },
    Style {
        file: "g.tex", notation: Notation::Latex, whole: "\\begin{align*}\n_\\end{align*}\n",
        rule: "@ &\\to _ \\\\\n", nonterminal: "\\langle \\text{_} \\rangle", terminal: "\\text{``_''}",
        between: " \\; ", bar: " \\mid ", empty: "\\varepsilon",
        marks: &["( _ )", "[ _ ]", "\\{ _ \\}", "( _ )^{+}"], ..PAPER
    },
    Style { file: "g.g4", notation: Notation::Antlr, whole: "grammar G;\n_", marks: POSTFIX, ..TOOL },
    Style {
        file: "g.lark", notation: Notation::Lark, rule: "?@: _\n", terminal: "\"_\"",
        marks: &["(_)", "[_]", "(_)*", "(_)+"], ..TOOL
    },
    Style { file: "g.y", notation: Notation::Yacc, whole: "%%\n_", alternative: "_ { f('}'); }", ..TOOL },
    Style {
        file: "g.mly", notation: Notation::Menhir, whole: "%start top\n%%\n_", rule: "@:\n | _\n",
        terminal: "\"_\"", between: "; ", alternative: "_ { () }",
        marks: &["midrule(_)", "option(_)", "list(_)", "nonempty_list(_)"], ..TOOL
    },
    Style { file: "g.cup", notation: Notation::Cup, rule: "@ ::= _ ;\n", alternative: "_ {: :}", ..TOOL },
    Style {
        file: "g.py", notation: Notation::Ply, rule: "def p_@(p):\n    \"\"\"@ : _ \"\"\"\n",
        bar: "\n    | ", ..TOOL
    },
    Style {
        file: "g.gals", notation: Notation::Gals, whole: "#Grammar\n_", rule: "@ ::= _ ;\n",
        nonterminal: "<_>", terminal: "\"_\"", alternative: "_ #1", empty: "î", ..TOOL
    },
    Style {
        file: "g.jff", notation: Notation::Jflap, whole: "<structure><type>grammar</type>_</structure>",
        rule: "_", names: ["S", "A", "B", "C"], terminal: "_", between: "", bar: "",
        alternative: "<production><left>@</left><right>_</right></production>", ..TOOL
    },
    Style {
        file: "g.lalrpop", notation: Notation::Lalrpop, whole: "grammar;\npub _", rule: "@: () = { _ };\n",
        terminal: "\"_\"", bar: ", ", alternative: "_ => ()", marks: POSTFIX, ..TOOL
    },
];

/// The last `_` of `pattern` is the hole, since a name before it may have one too.
fn filled(pattern: &str, inside: &str) -> String {
    let (before, after) = pattern.rsplit_once('_').expect("every pattern has a hole");
    [before, inside, after].concat()
}

impl Style {
    fn write(&self, rules: &[Choice]) -> String {
        let rule = |(index, choice): (usize, &Choice)| {
            let each = choice.iter().map(|parts| filled(self.alternative, &self.sequence(parts)));
            let text = filled(self.rule, &each.collect::<Vec<_>>().join(self.bar));
            text.replace('@', &filled(self.nonterminal, self.names[index]))
        };
        filled(self.whole, &rules.iter().enumerate().map(rule).collect::<String>())
    }

    fn sequence(&self, parts: &[Part]) -> String {
        let marked = |mark: usize, choice: &Choice| {
            let each = choice.iter().map(|parts| self.sequence(parts));
            filled(self.marks[mark], &each.collect::<Vec<_>>().join(self.bar))
        };
        let written = parts.iter().map(|part| match part {
            Part::Terminal(name) => filled(self.terminal, name),
            Part::Nonterminal(index) => filled(self.nonterminal, self.names[*index]),
            Part::Group(choice) => marked(0, choice),
            Part::Optional(choice) => marked(1, choice),
            Part::ZeroOrMore(choice) => marked(2, choice),
            Part::OneOrMore(choice) => marked(3, choice),
        });
        if parts.is_empty() {
            self.empty.into()
        } else {
            written.collect::<Vec<_>>().join(self.between)
        }
    }
}

/// LALRPOP's groups have one alternative, and few notations have an empty one.
fn tidy(choice: &mut Choice, is_inner: bool, allows_bars: bool) {
    for part in choice.iter_mut().flatten() {
        if let Part::Group(inner)
        | Part::Optional(inner)
        | Part::ZeroOrMore(inner)
        | Part::OneOrMore(inner) = part
        {
            tidy(inner, true, allows_bars);
        }
    }
    for parts in choice.iter_mut().filter(|parts| is_inner && parts.is_empty()) {
        parts.push(Part::Terminal("a".into()));
    }
    if is_inner && !allows_bars {
        choice.truncate(1);
    }
}

/// Random rules in Wirth's EBNF, with these terminals.
pub fn random_ebnf(random: &mut Rng, terminals: &[&str]) -> (Vec<Choice>, String) {
    let mut rules = random::rules(random, terminals, 2);
    rules.iter_mut().for_each(|rule| tidy(rule, false, true));
    let text = EBNF.write(&rules);
    (rules, text)
}

#[test]
fn every_notation_has_a_style() {
    for notation in Notation::all() {
        assert!(STYLES.iter().any(|style| style.notation == notation), "{notation:?}");
    }
}

#[test]
fn both_expansions_have_the_sentences_that_were_written() {
    for style in STYLES {
        for seed in 0..40 {
            let mut random = Rng::with_seed(seed);
            let depth = if style.marks.is_empty() { 0 } else { 2 };
            let mut rules = random::rules(&mut random, &["(", "a", "*"], depth);
            rules
                .iter_mut()
                .for_each(|rule| tidy(rule, false, style.notation != Notation::Lalrpop));
            let text = style.write(&rules);
            let source = Source::new(style.file, &*text).unwrap();
            let grammar = Grammar::read(&source, &ReadOptions::default())
                .unwrap_or_else(|error| panic!("{error} in\n{text}"));
            assert_eq!(grammar.notation(), style.notation, "{text}");
            assert_eq!(grammar.defined().len(), rules.len(), "{text}");
            let expected = random::sentences(&rules);
            assert!(random::sentences_of(&grammar) == expected, "bottom-up:\n{text}");
            assert!(random::sentences_of(grammar.for_ll1()) == expected, "top-down:\n{text}");
        }
    }
}
