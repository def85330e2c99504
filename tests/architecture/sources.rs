//! The crate's own files, parsed.

use std::{collections::BTreeMap, fs, path::Path};

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;

/// `["lang", "rpn", "check"]`, for `src/lang/rpn/check.rs`.
pub type ModulePath = Vec<String>;

pub struct File {
    pub path: String,
    /// Without those that only tests compile.
    pub items: Vec<syn::Item>,
}

impl File {
    pub fn tokens(&self) -> TokenStream {
        self.items.iter().map(ToTokens::to_token_stream).collect()
    }
}

/// The modules of the library, and then those of the command line.
pub fn crates() -> [BTreeMap<ModulePath, File>; 2] {
    ["src/lib.rs", "src/bin/lrfront/main.rs"].map(|root| {
        let mut files = BTreeMap::new();
        read_module(Vec::new(), root.into(), &mut files);
        files
    })
}

pub fn all_files() -> impl Iterator<Item = File> {
    crates().into_iter().flat_map(BTreeMap::into_values)
}

fn read_module(module: ModulePath, path: String, files: &mut BTreeMap<ModulePath, File>) {
    let mut items = syn::parse_file(&fs::read_to_string(&path).unwrap()).unwrap().items;
    items.retain(|item| !matches!(item, syn::Item::Mod(child) if is_for_tests(child)));
    let folder = path.rsplit_once('/').unwrap().0;
    for item in &items {
        if let syn::Item::Mod(syn::ItemMod { ident, content: None, .. }) = item {
            let file = format!("{folder}/{ident}.rs");
            let file =
                if Path::new(&file).exists() { file } else { format!("{folder}/{ident}/mod.rs") };
            read_module([module.clone(), vec![ident.to_string()]].concat(), file, files);
        }
    }
    files.insert(module, File { path, items });
}

fn is_for_tests(module: &syn::ItemMod) -> bool {
    module
        .attrs
        .iter()
        .any(|attribute| attribute.meta.to_token_stream().to_string() == "cfg (test)")
}

/// The tokens at the top level, and then those inside each pair of brackets, each as one list.
/// Macro calls are included, and attributes and doc comments are not.
pub fn token_lists(tokens: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut lists = Vec::new();
    let mut pending = vec![tokens];
    while let Some(tokens) = pending.pop() {
        let list: Vec<TokenTree> = tokens.into_iter().collect();
        for (index, token) in list.iter().enumerate() {
            let is_attribute = index > 0 && is_mark(&list[index - 1], '#');
            if let (TokenTree::Group(group), false) = (token, is_attribute) {
                pending.push(group.stream());
            }
        }
        lists.push(list);
    }
    lists
}

pub fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

/// Fails with one line for each breach of a rule.
#[track_caller]
pub fn assert_none(breaches: impl IntoIterator<Item = String>) {
    let mut breaches: Vec<String> = breaches.into_iter().collect();
    breaches.dedup();
    assert!(breaches.is_empty(), "\n{}\n", breaches.join("\n"));
}
