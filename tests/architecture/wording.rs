//! Every message stands in a `messages.rs`, or a folder `messages/`, in both locales.

use std::collections::BTreeSet;

use proc_macro2::TokenTree;

use crate::sources::{File, all_files, assert_none, is_mark, token_lists};

fn is_for_messages(file: &File) -> bool {
    file.path.contains("/messages") || file.path.starts_with("src/locale/")
}

fn text_of(token: &TokenTree) -> Option<String> {
    let TokenTree::Literal(literal) = token else { return None };
    match syn::Lit::new(literal.clone()) {
        syn::Lit::Str(text) => Some(text.value()),
        _ => None,
    }
}

/// What a file says: the English and the Portuguese of each pair, and the texts that are in none.
#[derive(Default)]
struct Texts {
    pairs: Vec<(String, String)>,
    alone: Vec<String>,
}

impl Texts {
    /// All three ways to write a pair end in two strings with a comma between them.
    fn of(file: &File) -> Self {
        let mut texts = Self::default();
        for list in token_lists(file.tokens()) {
            let mut rest = &list[..];
            while let [first, others @ ..] = rest {
                rest = others;
                let Some(text) = text_of(first) else { continue };
                if let [comma, second, others @ ..] = rest
                    && is_mark(comma, ',')
                    && let Some(translation) = text_of(second)
                {
                    texts.pairs.push((text, translation));
                    rest = others;
                } else {
                    texts.alone.push(text);
                }
            }
        }
        texts
    }
}

/// Whether `text` has three words in a row, outside its backticks and its `{names}`.
fn is_prose(text: &str) -> bool {
    let outside_code: Vec<&str> = text.split('`').step_by(2).collect();
    let outside_code = outside_code.join("`");
    let words: Vec<&str> =
        outside_code.split([' ', ',', ';', '.']).filter(|word| !word.is_empty()).collect();
    words.windows(3).any(|run| run.iter().all(|word| word.chars().all(char::is_alphabetic)))
}

#[test]
fn every_message_is_in_both_locales() {
    let mut count = 0;
    let mut breaches = Vec::new();
    for file in all_files().filter(is_for_messages) {
        let texts = Texts::of(&file);
        count += texts.pairs.len();
        let is_untranslated = |(english, portuguese): &&(String, String)| {
            is_prose(english) && (english == portuguese || portuguese.is_empty())
        };
        let copied = texts.pairs.iter().filter(is_untranslated).map(|(english, _)| english);
        let alone = texts.alone.iter().filter(|text| is_prose(text));
        breaches.extend(
            copied.chain(alone).map(|text| format!("{}: only one locale has {text:?}", file.path)),
        );
    }
    assert_none(breaches);
    assert!(count > 500, "only {count} messages were found");
}

#[test]
fn no_message_stands_in_the_logic() {
    const WAYS_TO_WORD: [&str; 4] =
        ["tr !", "messages !", "Phrase :: new", "Locale :: Portuguese =>"];
    let mut breaches = Vec::new();
    for file in all_files().filter(|file| !is_for_messages(file)) {
        let code = format!(" {}", file.tokens());
        let used = WAYS_TO_WORD.iter().filter(|way| code.contains(&format!(" {way}")));
        breaches.extend(used.map(|way| format!("{} has `{way}`", file.path)));
    }
    assert_none(breaches);
}

/// With the `match` that words them exhaustive, and each text a pair, every problem has both.
#[test]
fn every_problem_is_worded_by_name() {
    let files: Vec<File> = all_files().collect();
    let mut count = 0;
    let mut breaches = Vec::new();
    for file in &files {
        let area = file.path.split('/').nth(1).unwrap();
        let named: BTreeSet<String> = (files.iter())
            .filter(|other| is_for_messages(other))
            .filter(|other| [area, "view"].contains(&other.path.split('/').nth(1).unwrap()))
            .flat_map(|other| token_lists(other.tokens()).concat())
            .filter_map(|token| {
                if let TokenTree::Ident(name) = token { Some(name.to_string()) } else { None }
            })
            .collect();
        for item in &file.items {
            let syn::Item::Enum(problems) = item else { continue };
            if problems.ident.to_string().ends_with("Problem") {
                count += problems.variants.len();
                let names = problems.variants.iter().map(|variant| variant.ident.to_string());
                let unworded = names.filter(|name| !named.contains(name));
                breaches
                    .extend(unworded.map(|name| format!("{}: no message names {name}", file.path)));
            }
        }
    }
    assert_none(breaches);
    assert!(count > 100, "only {count} problems were found");
}
