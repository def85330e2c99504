//! Writes a grammar for Bison, LALRPOP or ANTLR, with no actions.

use super::{
    names::{is_identifier, legalize},
    operators,
    portable::Portable,
};
use crate::grammar::{
    Associativity, Notation,
    draft::TokenRole,
    ebnf::{Alternative, Definition, END, Name, Term},
    word_list::is_among,
};

const YACC_WORDS: &str = "error YYEOF YYerror YYUNDEF";
const LALRPOP_WORDS: &str =
    "pub use grammar extern match else if enum type where for mut dyn Self self crate super";
const ANTLR_WORDS: &str = "grammar lexer parser tree import fragment options tokens channels mode \
    returns locals throws catch finally scope public private protected rule";

/// `text` in `quote`s. `\n`, `\t` and `\r` already stand for those characters.
fn literal(text: &str, quote: char) -> String {
    let is_escape = matches!(text, "\\n" | "\\t" | "\\r");
    let text = if is_escape { text.into() } else { text.replace('\\', "\\\\") };
    format!("{quote}{}{quote}", text.replace(quote, &format!("\\{quote}")))
}

/// A rule with a line for each alternative, as Yacc and ANTLR are usually laid out.
fn rule(definition: &Definition, written: impl Fn(&Alternative) -> String) -> String {
    let alternatives: Vec<String> = definition.alternatives.iter().map(written).collect();
    let lines =
        format!("\n{}\n    : {}\n    ;\n", definition.name.text, alternatives.join("\n    | "));
    lines.replace(" \n", "\n")
}

pub(super) fn yacc(portable: &mut Portable) -> String {
    legalize(portable, |name| is_identifier(name) && !is_among(YACC_WORDS, name), |name| name);
    operators::declare(portable);
    portable.token_rules(&[], |_| false);
    let portable = &*portable;
    // A keyword such as `if` would not do as the name of a constant in C.
    let is_token = |name: &Name| {
        let is_constant =
            name.text.contains(char::is_uppercase) || matches!(&*name.text, "id" | "num");
        !name.is_quoted
            && is_identifier(&name.text)
            && is_constant
            && !is_among(YACC_WORDS, &name.text)
    };
    let spell = |name: &Name| match &*name.text {
        _ if name.key() == END => "YYEOF".into(),
        text if portable.is_nonterminal(name) || is_token(name) || name.is_bare("error") => {
            text.into()
        }
        text if text.len() == 1 || text == "\\n" || text == "\\t" => literal(text, '\''),
        text => literal(text, '"'),
    };
    let tokens = portable.terminals().into_iter().filter(|name| is_token(name));
    let mut text: String = tokens.map(|name| format!("%token {}\n", name.text)).collect();
    text += &operators::declarations(portable, spell);
    text += &format!("%start {}\n\n%%\n", portable.definitions[0].name.text);
    for definition in &portable.definitions {
        text += &rule(definition, |alternative| {
            let mut words: Vec<String> =
                alternative.terms.iter().filter_map(Term::as_name).map(spell).collect();
            words.extend(words.is_empty().then(|| "%empty".into()));
            words
                .extend(alternative.precedence.iter().map(|name| format!("%prec {}", spell(name))));
            words.join(" ")
        });
    }
    text
}

pub(super) fn lalrpop(portable: &mut Portable) -> String {
    operators::split_into_levels(portable);
    legalize(portable, |name| is_identifier(name) && !is_among(LALRPOP_WORDS, name), |name| name);
    portable.lose_end_marker();
    portable.token_rules(&[], |_| false);
    let spell = |name: &Name| {
        if portable.is_nonterminal(name) { name.text.clone() } else { literal(&name.text, '"') }
    };
    let mut text = String::from("grammar;\n");
    for (index, definition) in portable.definitions.iter().enumerate() {
        text += &format!(
            "\n{}{}: () = {{\n",
            if index == 0 { "pub " } else { "" },
            definition.name.text
        );
        for alternative in &definition.alternatives {
            let symbols =
                alternative.terms.iter().filter_map(Term::as_name).map(|name| spell(name) + " ");
            text += &format!("    {}=> (),\n", symbols.collect::<String>());
        }
        text += "};\n";
    }
    text
}

pub(super) fn antlr(portable: &mut Portable) -> String {
    operators::order(portable);
    ask_for_the_end(portable);
    let is_rule_name = |name: &str| {
        is_identifier(name) && name.starts_with(char::is_lowercase) && !is_among(ANTLR_WORDS, name)
    };
    legalize(portable, is_rule_name, |name| match name.contains(char::is_lowercase) {
        true => name[..1].to_lowercase() + &name[1..],
        false => name.to_lowercase(),
    });
    let token_rules = portable.token_rules(&[Notation::Antlr], |rule| rule.mode.is_none());
    let portable = &*portable;
    let is_token = |name: &Name| {
        !name.is_quoted
            && is_identifier(&name.text)
            && name.text.starts_with(char::is_uppercase)
            && name.text != "EOF"
    };
    let spell = |name: &Name| match &*name.text {
        _ if name.key() == END => "EOF".into(),
        text if portable.is_nonterminal(name) || is_token(name) => text.into(),
        text => literal(text, '\''),
    };

    let mut text = String::from("grammar Converted;\n");
    let lacks_rule =
        |name: &&Name| is_token(name) && token_rules.iter().all(|rule| rule.name != name.text);
    let tokens: Vec<&str> =
        portable.terminals().into_iter().filter(lacks_rule).map(|name| &*name.text).collect();
    if !tokens.is_empty() {
        text += &format!("\ntokens {{ {} }}\n", tokens.join(", "));
    }
    for definition in &portable.definitions {
        text += &rule(definition, |alternative| {
            let leans_right =
                alternative.rank.is_some_and(|rank| rank.associativity == Associativity::Right);
            format!(
                "{}{}",
                if leans_right { "<assoc=right> " } else { "" },
                postfix(&alternative.terms, &spell)
            )
        });
    }
    text.extend((!token_rules.is_empty()).then_some('\n'));
    for rule in &token_rules {
        let is_fragment = rule.role == TokenRole::Fragment && !rule.pattern.contains("->");
        text += &format!(
            "{}{} : {} ;\n",
            if is_fragment { "fragment " } else { "" },
            rule.name,
            rule.pattern
        );
    }
    text
}

/// ANTLR stops at the longest prefix that fits, unless the first rule ends in `EOF`.
fn ask_for_the_end(portable: &mut Portable) {
    let start = portable.definitions[0].name.clone();
    if portable
        .definitions
        .iter()
        .flat_map(Definition::used_names)
        .any(|it| it.key() == start.key())
    {
        let whole = Alternative::new(vec![Term::Name(start.clone())], start.span);
        portable
            .definitions
            .insert(0, Definition::new(Name::bare("<whole input>", start.span), vec![whole]));
        portable.note_nonterminals();
    }
    for alternative in &mut portable.definitions[0].alternatives {
        alternative.terms.push(Term::Name(Name::bare(END.text, start.span)));
    }
}

fn postfix(terms: &[Term], spell: &impl Fn(&Name) -> String) -> String {
    let written = |term: &Term| match term {
        Term::Name(name) | Term::Call(name, _) => spell(name),
        Term::Selected(term) => postfix(std::slice::from_ref(term), spell),
        Term::Group(choices) => {
            format!(
                "({})",
                choices.iter().map(|terms| postfix(terms, spell)).collect::<Vec<_>>().join(" | ")
            )
        }
        Term::Set(_, members) => {
            format!("({})", members.iter().map(spell).collect::<Vec<_>>().join(" | "))
        }
        // Two signs in a row would be one that is not greedy.
        Term::Repeat(body, how)
            if body.as_name().is_none() && !matches!(**body, Term::Group(_) | Term::Set(..)) =>
        {
            format!("({}){}", postfix(std::slice::from_ref(body), spell), how.sign())
        }
        Term::Repeat(body, how) => postfix(std::slice::from_ref(body), spell) + &how.sign(),
    };
    terms.iter().map(written).collect::<Vec<_>>().join(" ")
}
