//! Chooses the reader for a grammar's tokens.

use super::{
    antlr, flex, gals, grmtools, lalrpop, lark, ply,
    problem::{LikelyTokenProblem, Read, TokenProblem},
    set::TokenSet,
    spelled,
};
use crate::{
    grammar::{Grammar, Notation, notation::ply_lexer},
    source::{Source, Span},
};

impl TokenSet {
    /// The tokens that `grammar` defines itself. Its problems are placed in the grammar's text.
    pub fn of(grammar: &Grammar) -> Read<Self> {
        let has_rules = !grammar.written.token_rules.is_empty();
        let mut set = match grammar.notation() {
            Notation::Antlr if has_rules => antlr::read(grammar),
            Notation::Lark => lark::read(grammar),
            Notation::Lalrpop if !grammar.written.has_outside_lexer => lalrpop::read(grammar),
            Notation::Gals => gals::read(grammar),
            Notation::Ply => {
                ply::read(grammar, &grammar.written.token_rules, &grammar.written.aliases)
            }
            _ => spelled::read(grammar),
        }?;
        let first = set.unmatched(grammar).first().map(|(_, name)| name.span);
        set.doubt_unmatched(grammar, first.unwrap_or_default());
        Ok(set)
    }

    /// The tokens of a lexer for flex, grmtools or PLY. Its problems are placed in the lexer's text.
    pub fn of_lexer(source: &Source, grammar: &Grammar) -> Read<Self> {
        let mut set = if source.name().ends_with(".py") {
            let lexer =
                ply_lexer(source).ok_or(TokenProblem::NoLexRules.at(source.line_span(0)))?;
            ply::read(grammar, &lexer.token_rules, &lexer.aliases)
        } else if grmtools::is_its_file(source.text()) {
            grmtools::read(source, grammar)
        } else {
            flex::read(source, grammar)
        }?;
        let rules = source.text().find("%%").unwrap_or(0);
        set.doubt_unmatched(grammar, source.line_span(rules as u32));
        Ok(set)
    }

    fn doubt_unmatched(&mut self, grammar: &Grammar, span: Span) {
        let unmatched = self.unmatched(grammar).into_iter();
        let names: Vec<String> = unmatched.map(|(it, _)| grammar.name(it).to_owned()).collect();
        if !names.is_empty() {
            self.doubt(LikelyTokenProblem::WithoutRule { names }, span);
        }
    }
}
