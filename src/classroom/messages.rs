//! The words for an answer that cannot be marked.

use super::problem::Problem;
use crate::{
    diagnostic::{Code, Describe, Diagnostic, Wording},
    locale::tr,
    source::{Span, clipped},
};

impl Describe for Problem {
    fn describe(self, words: &Wording) -> Diagnostic {
        let locale = words.locale;
        match self {
            Self::NoTable { symbols } => {
                let header = clipped(&symbols.join(","), 80);
                let message = tr!(
                    locale,
                    "this file has no table for the grammar",
                    "este arquivo não tem uma tabela para a gramática"
                );
                words.at(Code::InvalidTable, Span::at(0), message).with_help(tr!(
                    locale,
                    "save it as CSV or Markdown, with the header `state,{header}` and then a numbered row for each state",
                    "salve-o como CSV ou Markdown, com o cabeçalho `estado,{header}` e uma linha numerada para cada estado"
                ))
            }
        }
    }
}
