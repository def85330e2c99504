//! Joins a grammar with the files that its `import` and its `tokenVocab` name.

use std::{collections::VecDeque, path::Path};

use rustc_hash::FxHashSet;

use super::file::{self, File};
use crate::{
    grammar::{
        ebnf::Name,
        notation::problem::{LikelyProblem, Problem, Read},
    },
    source::Source,
};

/// A rule that a file has overrides those of the files that it imports.
pub(super) fn with_imports(mut whole: File, folder: Option<&Path>) -> Read<File> {
    let mut pending: VecDeque<Name> = whole.imports.iter().cloned().collect();
    pending.extend(whole.vocabulary.clone());
    let mut seen = FxHashSet::default();
    let mut missing = Vec::new();
    while let Some(import) = pending.pop_front() {
        if !seen.insert(import.text.clone()) {
            continue;
        }
        let Some(source) = folder.and_then(|folder| open(folder, &import.text)) else {
            missing.push(import);
            continue;
        };
        let imported = file::parse(&source).map_err(|error| {
            Problem::UnreadableImport { line: Some(source.line(error.span.start)) }.at(import.span)
        })?;
        // Whatever comes from another file is shown at the name that brought it in.
        let further = imported.imports.iter().chain(&imported.vocabulary);
        pending.extend(further.map(|name| Name::bare(&name.text, import.span)));
        absorb(&mut whole, imported, &import);
    }
    for import in missing {
        let is_vocabulary = whole.vocabulary.as_ref().is_some_and(|it| it.text == import.text);
        if !is_vocabulary && lacks_rules(&whole) {
            return Err(Problem::UnreadableImport { line: None }.at(import.span));
        }
        whole.draft.doubt(LikelyProblem::MissingImport, import.span);
    }
    Ok(whole)
}

fn open(folder: &Path, name: &str) -> Option<Source> {
    let paths = ["g4", "g"].map(|extension| folder.join(format!("{name}.{extension}")));
    Source::open(paths.iter().find(|path| path.is_file())?).ok()
}

fn absorb(whole: &mut File, mut imported: File, import: &Name) {
    imported.draft.relocate(|_| import.span);
    let draft = &mut whole.draft;
    let rules = draft.definitions.iter().map(|definition| &definition.name.text);
    let tokens = draft.token_rules.iter().map(|rule| &rule.name);
    let overridden: FxHashSet<String> = rules.chain(tokens).cloned().collect();
    // An imported grammar has the options of the one that imports it.
    if draft.ignores_case && !imported.draft.ignores_case {
        imported.draft.token_rules.iter_mut().for_each(|rule| rule.ignores_case = true);
    }
    if whole.vocabulary.as_ref().is_some_and(|it| it.text == import.text) {
        draft.ignores_case = imported.draft.ignores_case;
    }
    let is_new = |name: &str| !overridden.contains(name);
    draft
        .definitions
        .extend(imported.draft.definitions.into_iter().filter(|it| is_new(&it.name.text)));
    draft.token_rules.extend(imported.draft.token_rules.into_iter().filter(|it| is_new(&it.name)));
    draft.literals.extend(imported.draft.literals);
    draft.doubts.extend(imported.draft.doubts.into_iter().take(1));
    whole.literals.extend(imported.literals.into_iter().filter(|(_, token)| is_new(&token.text)));
    whole.declared.extend(imported.declared);
}

fn lacks_rules(file: &File) -> bool {
    let defined: FxHashSet<_> = file.draft.defined().into_iter().map(Name::key).collect();
    let mut used = file.draft.used_names();
    used.any(|name| {
        !name.is_quoted && !file::is_token(&name.text) && !defined.contains(&name.key())
    })
}
