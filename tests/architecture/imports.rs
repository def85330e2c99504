//! Imports run one way. A name counts as an import of the file that defines it, whichever
//! `mod.rs` passes it on.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenTree;
use quote::ToTokens;

use crate::sources::{File, ModulePath, assert_none, crates, is_mark, token_lists};

/// Each folder of the library, and the folders that it may import.
const LAYERS: [(&str, &[&str]); 14] = [
    ("parallel", &[]),
    ("locale", &[]),
    ("source", &["parallel", "locale"]),
    ("diagnostic", &["locale", "source"]),
    ("render", &["locale", "source"]),
    ("grammar", &["locale", "source", "diagnostic"]),
    ("ll", &["grammar"]),
    ("lr", &["locale", "source", "grammar"]),
    ("parse", &["parallel", "locale", "source", "diagnostic", "grammar", "lr"]),
    ("runtime", &["locale", "source", "diagnostic"]),
    ("lang", &["parallel", "locale", "source", "diagnostic", "parse", "runtime", "grammar", "lr"]),
    ("classroom", &["locale", "source", "diagnostic", "grammar", "lr"]),
    ("suite", &["locale", "source", "diagnostic", "grammar", "lr", "parse", "runtime", "lang"]),
    (
        "view",
        &[
            "locale",
            "source",
            "diagnostic",
            "render",
            "grammar",
            "ll",
            "lr",
            "parse",
            "runtime",
            "lang",
            "classroom",
            "suite",
        ],
    ),
];

type Crate = BTreeMap<ModulePath, File>;

#[test]
fn each_folder_imports_only_the_layers_below_it() {
    let [library, _] = crates();
    let edges = imports(&library);
    assert!(edges.len() > 500, "only {} imports were found", edges.len());
    let is_allowed = |from: &str, to: &str| {
        from == to || LAYERS.iter().any(|(folder, below)| *folder == from && below.contains(&to))
    };
    assert_none(
        edges
            .iter()
            .filter(|(from, to)| !is_allowed(&from[0], &to[0]))
            .map(|(from, to)| format!("{} imports {}", library[from].path, library[to].path)),
    );
}

/// In every folder, the files and subfolders can be put in an order in which each imports only
/// earlier ones.
#[test]
fn no_files_or_folders_import_each_other_in_a_circle() {
    for files in crates() {
        let edges: BTreeSet<_> = imports(&files).iter().map(as_siblings).collect();
        assert_none(on_circles(edges).into_iter().map(|(from, to)| {
            format!("{} imports {}, which leads back to it", from.join("/"), to.join("/"))
        }));
    }
}

/// `lang/rpn/check` and `lang/tree/arena` become `lang/rpn` and `lang/tree`.
fn as_siblings((from, to): &(ModulePath, ModulePath)) -> (ModulePath, ModulePath) {
    let shared = from.iter().zip(to).take_while(|(a, b)| a == b).count();
    let entry = |module: &ModulePath| {
        let name = module.get(shared).map_or("mod.rs", String::as_str);
        [&module[..shared], &[name.to_owned()]].concat()
    };
    (entry(from), entry(to))
}

/// Drops the edges that nothing leads to, or that lead nowhere, until only circles are left.
fn on_circles<T: Ord + Clone>(mut edges: BTreeSet<(T, T)>) -> BTreeSet<(T, T)> {
    loop {
        let (sources, targets): (BTreeSet<T>, BTreeSet<T>) = edges.iter().cloned().unzip();
        let before = edges.len();
        edges.retain(|(from, to)| targets.contains(from) && sources.contains(to));
        if edges.len() == before {
            return edges;
        }
    }
}

/// Each pair of a file and another file whose items it names.
fn imports(files: &Crate) -> BTreeSet<(ModulePath, ModulePath)> {
    let mut edges = BTreeSet::new();
    for (module, file) in files {
        let only_lists_modules =
            file.items.iter().all(|item| matches!(item, syn::Item::Mod(_) | syn::Item::Use(_)));
        if only_lists_modules {
            continue;
        }
        let mut paths = Vec::new();
        for item in &file.items {
            match item {
                syn::Item::Use(import) if matches!(import.vis, syn::Visibility::Inherited) => {
                    paths.extend(leaves(&import.tree).into_iter().map(|(_, path)| path));
                }
                syn::Item::Use(_) => {}
                _ => paths.extend(
                    token_lists(item.to_token_stream()).iter().flat_map(|list| paths_in(list)),
                ),
            }
        }
        for path in paths {
            if let Some(Target::Item(home)) = resolve(files, module, &path)
                && home != *module
            {
                edges.insert((module.clone(), home));
            }
        }
    }
    edges
}

/// Each name that a `use` brings in, with its path.
fn leaves(tree: &syn::UseTree) -> Vec<(String, Vec<String>)> {
    match tree {
        syn::UseTree::Name(leaf) => vec![(leaf.ident.to_string(), vec![leaf.ident.to_string()])],
        syn::UseTree::Rename(leaf) => vec![(leaf.rename.to_string(), vec![leaf.ident.to_string()])],
        syn::UseTree::Glob(_) => panic!("a `use ...::*` hides what a file imports"),
        syn::UseTree::Group(group) => group.items.iter().flat_map(leaves).collect(),
        syn::UseTree::Path(step) => {
            let prefixed = |(name, path): (String, Vec<String>)| {
                let name = if name == "self" { step.ident.to_string() } else { name };
                (name, [vec![step.ident.to_string()], path].concat())
            };
            leaves(&step.tree).into_iter().map(prefixed).collect()
        }
    }
}

/// Each `a::b::c` among some tokens.
fn paths_in(tokens: &[TokenTree]) -> Vec<Vec<String>> {
    let mut paths: Vec<Vec<String>> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Ident(name) = token else { continue };
        let goes_on = index > 2
            && matches!(tokens[index - 3], TokenTree::Ident(_))
            && tokens[index - 2..index].iter().all(|token| is_mark(token, ':'));
        match paths.last_mut() {
            Some(path) if goes_on => path.push(name.to_string()),
            _ => paths.push(vec![name.to_string()]),
        }
    }
    paths.retain(|path| path.len() > 1);
    paths
}

enum Target {
    Module(ModulePath),
    /// Something that this module defines.
    Item(ModulePath),
}

/// What `path` names when `from` writes it. `None` if it is in another crate.
fn resolve(files: &Crate, from: &ModulePath, path: &[String]) -> Option<Target> {
    let mut module = from.clone();
    for (index, name) in path.iter().enumerate() {
        let child = [module.clone(), vec![name.clone()]].concat();
        module = match name.as_str() {
            "crate" => Vec::new(),
            "self" => module,
            "super" => module[..module.len() - 1].to_vec(),
            _ if files.contains_key(&child) && index + 1 < path.len() => child,
            _ => match imported_as(&files[&module], name) {
                Some(original) => match resolve(files, &module, &original)? {
                    Target::Module(module) => module,
                    item @ Target::Item(_) => return Some(item),
                },
                None if files.contains_key(&child) => child,
                None => return (index > 0).then_some(Target::Item(module)),
            },
        };
    }
    Some(Target::Module(module))
}

fn imported_as(file: &File, name: &str) -> Option<Vec<String>> {
    let imports = file.items.iter().filter_map(|item| match item {
        syn::Item::Use(import) => Some(leaves(&import.tree)),
        _ => None,
    });
    // `use tr;` only gives a macro of this file a path, and `use anyhow::anyhow;` is another crate.
    let mut named = imports.flatten().filter(|(leaf, path)| leaf == name && path[0] != name);
    named.next().map(|(_, path)| path)
}
