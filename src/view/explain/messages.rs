//! The words around an explanation. The explanations are in `codes.toml` and `features.toml`.

use std::fmt;

use super::UnknownTopic;
use crate::{
    diagnostic::did_you_mean,
    locale::{Locale, messages, tr},
};

messages! {
    code: "Code", "Código";
    feature: "Feature of RPN", "Recurso de RPN";
    meaning: "Meaning", "Significado";
    wrong(kind): "Wrong ({kind}):", "Errado ({kind}):";
    right: "Right:", "Certo:";
    example: "Example:", "Exemplo:";
    it_prints: "It prints:", "Ele imprime:";
    by_sight(name):
        "A program that uses it gets it. If a dialect is named, add `--with {name}`.",
        "Um programa que o usa o recebe. Se um dialeto for indicado, acrescente `--with {name}`.";
    by_asking(name):
        "It is never guessed. Ask for it with `--with {name}`, a first line `# with: {name}`, or lrfront.toml.",
        "Ele nunca é presumido. Peça-o com `--with {name}`, uma primeira linha `# with: {name}`, ou lrfront.toml.";
}

impl UnknownTopic {
    /// What is wrong, and what to write instead.
    pub fn message(&self, locale: Locale) -> String {
        let name = &self.name;
        let help = match self.closest {
            Some(close) => did_you_mean(locale, close),
            None => {
                tr!(locale, "`lrfront explain` lists them all", "`lrfront explain` lista todos")
            }
        };
        tr!(
            locale,
            "there is no code or feature `{name}`; {help}",
            "não existe o código ou recurso `{name}`; {help}"
        )
    }
}

impl fmt::Display for UnknownTopic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message(Locale::English))
    }
}
