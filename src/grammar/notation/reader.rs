//! Chooses the reader for a text, and takes what it reads through to a grammar.

use std::sync::Arc;

use super::{
    Notation, ReadOptions, detect,
    document::{Markup, Page},
    draft::Draft,
    lalrpop, numbering,
    paper::{Candidate, Text},
    problem::{LikelyProblem, Problem, Read, Refusal},
    start, tools, warnings,
};
use crate::{
    diagnostic::Reporter,
    grammar::{Grammar, ebnf::Expansion},
    source::{Source, Span},
};

/// Reads the reporter's source. `None` if it has an error, which is then reported.
pub(crate) fn read(report: &mut Reporter, options: &ReadOptions) -> Option<Grammar> {
    let mut reader = Reader { source: report.source, options, notation: Notation::Paper };
    let grammar = match reader.grammar(report) {
        Ok(grammar) => Some(grammar),
        Err(error) => {
            report.error(Refusal { error, assumed: reader.notation });
            None
        }
    };
    report.finish();
    grammar
}

/// What `grammar` was read from, expanded again and from its start symbol number `start`.
pub(crate) fn expanded_anew(
    grammar: &Grammar,
    start: usize,
    expansion: Option<Expansion>,
) -> Option<Grammar> {
    let expansion = expansion.unwrap_or(bottom_up(&grammar.written));
    let rules = numbering::expand(&grammar.written, expansion).ok()?;
    let mut anew = numbering::number(Arc::clone(&grammar.written), &rules, start).ok()?;
    anew.line_starts = Arc::clone(&grammar.line_starts);
    Some(anew)
}

fn bottom_up(draft: &Draft) -> Expansion {
    if draft.notation == Notation::Lalrpop { Expansion::AsLalrpop } else { Expansion::BottomUp }
}

struct Reader<'a> {
    source: &'a Source,
    options: &'a ReadOptions,
    /// The best guess so far.
    notation: Notation,
}

/// One of the grammars of a document.
enum Block {
    Rules(Candidate),
    /// A tool's file, in one or more blocks of code.
    Listing(Notation, Vec<Span>),
}

impl Reader<'_> {
    fn grammar(&mut self, report: &mut Reporter) -> Read<Grammar> {
        let mut draft = self.draft()?;
        draft.notation = self.notation;
        draft.take_as_empty(&self.options.empty_words);
        start::settle(&mut draft, self.options.start.as_deref())?;
        let rules = numbering::expand(&draft, bottom_up(&draft))?;
        let mut grammar = numbering::number(Arc::new(draft), &rules, 0)?;
        let line_ends = self.source.text().match_indices('\n');
        grammar.line_starts = line_ends.map(|(at, _)| at as u32 + 1).collect();
        warnings::report_all(report, &rules, &grammar);
        Ok(grammar)
    }

    fn draft(&mut self) -> Read<Draft> {
        let text = self.source.text();
        let extension = detect::extension(self.source);
        let named = detect::by_extension(&extension, text);
        let markup = match (self.options.notation, Markup::of(&extension, text)) {
            (Some(Notation::Latex), Markup::None) => Markup::Latex,
            // A tool's code may have anything in it.
            _ if named.is_some_and(|notation| !notation.is_free_form()) => Markup::None,
            (_, Markup::Latex) if named.is_none() && text.contains("%token") => Markup::None,
            (_, markup) => markup,
        };
        let by_content = || detect::by_content(text).filter(|_| markup == Markup::None);
        self.notation = self.options.notation.or(named).or_else(by_content).unwrap_or_default();
        if self.options.notation.is_none() && markup == Markup::None {
            detect::refuse_foreign(self.source, &extension)?;
        }
        let page = markup.unwrap(self.source);
        let has_listing = page.passages.iter().any(|passage| passage.listing.is_some());
        if self.notation.is_free_form() || has_listing {
            return self.document(&page);
        }
        self.chosen_block(1, None)?;
        self.tool_file(self.source)
    }

    fn tool_file(&self, source: &Source) -> Read<Draft> {
        match self.notation {
            Notation::Antlr => tools::antlr::read(source, self.options.folder.as_deref()),
            Notation::Cup => tools::cup::read(source),
            Notation::Gals => tools::gals::read(source),
            Notation::Jflap => tools::jflap::read(source),
            Notation::Lalrpop => lalrpop::read(source),
            Notation::Lark => tools::lark::read(source),
            Notation::Menhir => tools::menhir::read(source),
            Notation::Ply => tools::ply::read(source),
            Notation::Yacc => tools::yacc::read(source),
            Notation::Paper | Notation::Ebnf | Notation::Latex => unreachable!("no tool has these"),
        }
    }

    /// The index of the grammar to read, among `count`. It is the one `with_start`, unless the user
    /// chose another.
    fn chosen_block(&self, count: usize, with_start: Option<usize>) -> Read<usize> {
        match self.options.block.unwrap_or(with_start.unwrap_or(0) + 1) {
            _ if count == 0 => Err(Problem::NoRules.at(Span::at(0))),
            wanted if (1..=count).contains(&wanted) => Ok(wanted - 1),
            wanted => Err(Problem::NoSuchBlock { wanted, count }.at(Span::at(0))),
        }
    }

    fn document(&mut self, page: &Page) -> Read<Draft> {
        let listings = self.listings(page);
        let is_listing =
            |span: Span| listings.iter().any(|(_, spans)| spans.binary_search(&span).is_ok());
        let text = Text::new(page, is_listing);
        let mut blocks = Vec::new();
        if self.notation.is_free_form() {
            let candidates = text.candidates(listings.is_empty())?.into_iter();
            blocks.extend(candidates.map(|it| (it.origin, Block::Rules(it))));
        }
        blocks.extend(
            listings
                .into_iter()
                .map(|(tool, spans)| (self.first_line(spans[0]), Block::Listing(tool, spans))),
        );
        blocks.sort_by_key(|(origin, _)| origin.start);

        let with_start = self.options.start.as_ref().and_then(|start| {
            blocks
                .iter()
                .position(|(_, block)| matches!(block, Block::Rules(it) if text.defines(it, start)))
        });
        let index = self.chosen_block(blocks.len(), with_start)?;
        let (origin, block) = &blocks[index];
        let mut draft = match block {
            Block::Rules(candidate) => text.read(candidate, self.options, &mut self.notation)?,
            Block::Listing(tool, spans) => {
                self.notation = *tool;
                self.tool_file(&self.only(spans))?
            }
        };
        if self.options.block.is_none() {
            if blocks.len() > 1 {
                let lines =
                    blocks.iter().map(|(origin, _)| self.source.line(origin.start)).collect();
                draft.doubt(LikelyProblem::SeveralGrammars { read: index + 1, lines }, *origin);
            }
            for line in text.passed_over() {
                draft.doubt(LikelyProblem::PassedOver, line);
            }
        }
        Ok(draft)
    }

    /// The blocks of code that are a tool's file. One that has no header goes on with the one before
    /// it, if both name that tool.
    fn listings(&self, page: &Page) -> Vec<(Notation, Vec<Span>)> {
        /// Each is looked at for every block of the document.
        const MOST_LISTINGS: usize = 100;
        let asked = Some(self.notation).filter(|notation| !notation.is_free_form());
        let mut listings = Vec::<(Notation, Vec<Span>)>::new();
        for (span, tag) in page.passages.iter().filter_map(|passage| passage.listing.as_ref()) {
            let code = self.source.slice(*span);
            let tagged = Notation::from_name(tag).filter(|notation| !notation.is_free_form());
            // A scanner for Lex has a `%%` too.
            let is_scanner = matches!(&**tag, "lex" | "flex") || code.contains("yytext");
            let signed = detect::by_content(code).filter(|_| !is_scanner && code.contains(':'));
            match (signed, listings.last_mut()) {
                (None, Some((tool, spans))) if tagged == Some(*tool) => spans.push(*span),
                _ => {
                    let is_untagged = tag.is_empty() && code.contains(':');
                    let tagged =
                        tagged.filter(|&tool| tool == Notation::Lark || asked == Some(tool));
                    let tool = signed.or(tagged).or(asked.filter(|_| is_untagged));
                    listings.extend(tool.map(|tool| (asked.unwrap_or(tool), vec![*span])));
                }
            }
        }
        listings.truncate(MOST_LISTINGS);
        listings
    }

    fn first_line(&self, code: Span) -> Span {
        let text = self.source.slice(code);
        self.source.line_span(code.start + (text.len() - text.trim_start().len()) as u32)
    }

    /// The source with all but `kept` blanked out, so that every place in it stays the same.
    fn only(&self, kept: &[Span]) -> Source {
        let mut text = String::new();
        for span in kept {
            text += &"\n".repeat(span.start as usize - text.len());
            text += self.source.slice(*span);
        }
        Source::new("", text).expect("it is no larger than the source")
    }
}
