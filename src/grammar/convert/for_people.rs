//! Writes a grammar as on paper, in Wirth's EBNF, or in LaTeX.

use super::{
    names::{is_identifier, legalize},
    operators,
    portable::{Loss, Portable},
};
use crate::grammar::{
    Notation,
    draft::TokenRole,
    ebnf::{Alternative, Definition, Name, Repetition, Term},
    notation::is_like_empty,
};

/// A longer rule gets a line for each alternative.
const WIDTH: usize = 80;

pub(super) fn paper(portable: &mut Portable) -> String {
    write(portable, "->", "")
}

pub(super) fn ebnf(portable: &mut Portable) -> String {
    write(portable, "=", " ;")
}

/// `E'`, `term-tail` or `<a name>`
fn is_name_on_paper(name: &str) -> bool {
    let inside = name.strip_prefix('<').and_then(|rest| rest.strip_suffix('>'));
    let stem = inside.unwrap_or(name).trim_end_matches('\'');
    let is_in_name =
        |c: char| c.is_alphanumeric() || "_-".contains(c) || c == ' ' && inside.is_some();
    stem.starts_with(char::is_alphabetic)
        && stem.chars().all(is_in_name)
        && stem.len() < 60
        && (name == "e" || !is_like_empty(name))
}

fn write(portable: &mut Portable, arrow: &str, terminator: &str) -> String {
    legalize(portable, is_name_on_paper, |name| name);
    operators::declare(portable);
    portable.lose_end_marker();
    let token_rules = portable
        .token_rules(&[Notation::Paper, Notation::Ebnf], |rule| rule.pattern.starts_with('/'));
    let portable = &*portable;
    let spell = |name: &Name| {
        let is_token = !name.is_quoted && token_rules.iter().any(|rule| rule.name == name.text);
        let is_plain = terminator.is_empty() && is_plain_terminal(portable, name);
        if portable.is_nonterminal(name) || is_token || is_plain {
            name.text.clone()
        } else {
            quoted(&name.text)
        }
    };

    let mut text = format!("%start {}\n", portable.definitions[0].name.text);
    text += &operators::declarations(portable, spell);
    text.push('\n');
    for Definition { name, alternatives, .. } in &portable.definitions {
        let written = |alternative: &Alternative| {
            let precedence =
                alternative.precedence.iter().map(|it| format!(" %prec {}", spell(it)));
            wirth(&alternative.terms, &spell) + &precedence.collect::<String>()
        };
        let alternatives: Vec<String> = alternatives.iter().map(written).collect();
        let is_long =
            name.text.len() + alternatives.iter().map(|it| it.len() + 3).sum::<usize>() > WIDTH;
        let margin = if is_long {
            format!("\n{:1$}", "", name.text.chars().count() + arrow.len())
        } else {
            " ".into()
        };
        text += &format!(
            "{} {arrow} {}{terminator}\n",
            name.text,
            alternatives.join(&format!("{margin}| "))
        );
    }
    for rule in &token_rules {
        text += &match rule.role {
            TokenRole::Skipped => format!("%ignore {}\n", rule.pattern),
            _ => format!("{} = {}\n", rule.name, rule.pattern),
        };
    }
    text
}

/// Whether no reader could take the terminal for anything else.
fn is_plain_terminal(portable: &Portable, name: &Name) -> bool {
    let text = &*name.text;
    let is_short =
        matches!(text.as_bytes(), [b'a'..=b'z' | b'0'..=b'9']) || matches!(text, "id" | "num");
    let has_namesake = [text.to_owned(), format!("<{text}>")]
        .into_iter()
        .any(|it| portable.is_nonterminal(&Name::bare(it, name.span)));
    is_short && !is_like_empty(text) && !has_namesake
}

fn quoted(text: &str) -> String {
    if text.contains('"') {
        format!("'{}'", text.replace('\'', "’"))
    } else {
        format!("\"{text}\"")
    }
}

fn wirth(terms: &[Term], spell: &impl Fn(&Name) -> String) -> String {
    let inside = |term: &Term| match term {
        Term::Group(choices) if !choices.is_empty() => {
            choices.iter().map(|terms| wirth(terms, spell)).collect::<Vec<_>>().join(" | ")
        }
        Term::Set(_, members) => members.iter().map(spell).collect::<Vec<_>>().join(" | "),
        term => wirth(std::slice::from_ref(term), spell),
    };
    let written = |term: &Term| match term {
        Term::Name(name) | Term::Call(name, _) => spell(name),
        Term::Selected(term) => wirth(std::slice::from_ref(term), spell),
        Term::Group(choices) if choices.is_empty() => "ε".into(),
        Term::Group(choices) if choices.len() == 1 => inside(term),
        Term::Set(_, members) if members.len() == 1 => inside(term),
        Term::Group(_) | Term::Set(..) => format!("( {} )", inside(term)),
        Term::Repeat(body, Repetition::Optional) => format!("[ {} ]", inside(body)),
        Term::Repeat(body, Repetition::OneOrMore) => match body.as_name() {
            Some(name) => format!("{0} {{ {0} }}", spell(name)),
            None => format!("{{ {} }}+", inside(body)),
        },
        Term::Repeat(body, _) => format!("{{ {} }}", inside(body)),
    };
    if terms.is_empty() {
        "ε".into()
    } else {
        terms.iter().map(written).collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn latex(portable: &mut Portable) -> String {
    let is_letter = |name: &str| matches!(name.trim_end_matches('\'').as_bytes(), [b'A'..=b'Z']);
    legalize(
        portable,
        |name| is_letter(name) || is_identifier(name) && is_name_on_paper(name),
        |name| name,
    );
    operators::declare(portable);
    portable.lose_end_marker();
    portable.token_rules(&[], |_| false);
    portable.losses.extend((!portable.levels.is_empty()).then_some(Loss::Precedence));
    let portable = &*portable;
    let spell = |name: &Name| {
        let is_sign = name.text.chars().all(|c| c.is_ascii_punctuation() && !"\"'`.:".contains(c));
        match name.text.as_str() {
            text if portable.is_nonterminal(name) && is_letter(text) => text.to_owned(),
            text if portable.is_nonterminal(name) => {
                format!("\\langle\\mathit{{{}}}\\rangle", escaped(text))
            }
            text if is_sign || is_plain_terminal(portable, name) => {
                format!("\\texttt{{{}}}", escaped(text))
            }
            text => format!("\\text{{``\\texttt{{{}}}''}}", escaped(text)),
        }
    };
    let mut rows = Vec::new();
    for Definition { name, alternatives, .. } in &portable.definitions {
        for (index, alternative) in alternatives.iter().enumerate() {
            let symbols: Vec<String> =
                alternative.terms.iter().filter_map(Term::as_name).map(spell).collect();
            let right =
                if symbols.is_empty() { "\\varepsilon".into() } else { symbols.join(" \\; ") };
            let left = if index == 0 {
                format!("{} &\\rightarrow", spell(name))
            } else {
                "  &\\mid".into()
            };
            rows.push(format!("{left} {right}"));
        }
    }
    format!(
        "\\documentclass{{article}}\n\\usepackage{{amsmath,amssymb}}\n\\allowdisplaybreaks\n\\begin{{document}}\n\
         $\\mathrm{{start}} = {}$\n\\begin{{align*}}\n{}\n\\end{{align*}}\n\\end{{document}}\n",
        spell(&portable.definitions[0].name),
        rows.join(" \\\\\n")
    )
}

fn escaped(text: &str) -> String {
    let each = |c: char| match c {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        ' ' => "\\textvisiblespace{}".into(),
        _ => c.into(),
    };
    text.chars().map(each).collect()
}
