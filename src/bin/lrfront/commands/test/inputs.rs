//! Finds and opens the files of a run.

use std::path::{Path, PathBuf};

use anyhow::anyhow;
use lrfront::{Locale, Source, parse::Scanner};

use crate::{files, messages};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Suite,
    Accept,
    Reject,
}

#[derive(Default)]
pub struct Inputs {
    pub files: Vec<(Source, PathBuf, Role)>,
    pub unreadable: Vec<(PathBuf, anyhow::Error)>,
}

impl Inputs {
    /// `scanner` is that of the run's grammar, if it has one.
    pub fn open(
        [suites, accept, reject]: [&[PathBuf]; 3],
        scanner: Option<&Scanner>,
        locale: Locale,
    ) -> anyhow::Result<Self> {
        let mut inputs = Self::default();
        // tree-sitter's corpus files end in `.txt`.
        let is_corpus = |path: &Path| scanner.is_some() || path.iter().any(|part| part == "corpus");
        for (paths, role) in [(suites, Role::Suite), (accept, Role::Accept), (reject, Role::Reject)]
        {
            for named in paths {
                let extensions: &[&str] = match role {
                    Role::Suite if is_corpus(named) => &["suite", "txt"],
                    Role::Suite => &["suite"],
                    Role::Accept | Role::Reject => &[],
                };
                let found = files::expand(std::slice::from_ref(named), extensions)?;
                if found.is_empty() && role != Role::Suite {
                    inputs.unreadable.push((
                        named.clone(),
                        anyhow!(messages::empty_folder(locale, named.display())),
                    ));
                }
                found.into_iter().for_each(|path| inputs.add(path, role, scanner, locale));
            }
        }
        Ok(inputs)
    }

    fn add(&mut self, path: PathBuf, role: Role, scanner: Option<&Scanner>, locale: Locale) {
        let opened = match scanner.filter(|_| role != Role::Suite) {
            Some(scanner) => files::open_text(&path, scanner, locale),
            None => files::open(&path, locale),
        };
        match opened {
            Ok(source) => self.files.push((source, path, role)),
            Err(error) => self.unreadable.push((path, error)),
        }
    }
}
