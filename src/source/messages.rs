//! Words a [`SourceError`].

use std::{fmt, io::ErrorKind};

use super::SourceError;
use crate::locale::{Locale, tr};

impl SourceError {
    /// The cause and the fix, to follow "cannot read FILE: ".
    pub fn message(&self, locale: Locale) -> String {
        match self {
            Self::Io(error) => match error.kind() {
                ErrorKind::NotFound => tr!(
                    locale,
                    "there is no such file; check its name and folder",
                    "o arquivo não existe; confira o nome e a pasta"
                ),
                ErrorKind::PermissionDenied => tr!(
                    locale,
                    "permission denied; close any program that holds it, or change its permissions",
                    "permissão negada; feche o programa que o mantém aberto, ou mude as suas permissões"
                ),
                _ => error.to_string(),
            },
            Self::Binary => tr!(
                locale,
                "this is a binary file; save it as plain text",
                "é um arquivo binário; salve-o como texto simples"
            ),
            Self::TooLarge => tr!(
                locale,
                "a file must be smaller than 4 GiB; split it",
                "um arquivo deve ter menos de 4 GiB; divida-o"
            ),
        }
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Binary | Self::TooLarge => f.write_str(&self.message(Locale::English)),
        }
    }
}
