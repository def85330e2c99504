//! Reads the rules of one grammar, once they are picked out of their text.

use rustc_hash::FxHashSet;

use super::{
    bars,
    chunks::{self, Chunk},
    empties::Empties,
    heads::Heads,
    marks::{self, Prior},
    names,
    outline::{Header, Outline, WrittenRule},
    pieces::{Piece, Splitter},
    slips,
    symbols::Cutter,
    terminators, terms,
    tokens::{self, TokenLine},
};
use crate::{
    grammar::{
        Splitting,
        ebnf::Name,
        notation::{
            Notation, ReadOptions,
            draft::{Draft, Level, associativity},
            problem::{LikelyProblem, Problem, Read},
        },
    },
    source::{Source, Span},
};

pub(super) struct Reading<'a> {
    pub source: &'a Source,
    /// The same text, with its comments.
    pub commented: &'a str,
    pub options: &'a ReadOptions,
    pub prior: Prior,
    pub is_typeset: bool,
    pub whole_words: &'a FxHashSet<String>,
    pub outline: &'a Outline,
    /// The part of the text whose headers and directives are about this grammar.
    pub extent: Span,
}

impl Reading<'_> {
    /// If nothing had settled `notation`, it becomes EBNF once marks are found.
    pub fn draft(&self, rules: &[&WrittenRule], notation: &mut Notation) -> Read<Draft> {
        let source = self.source;
        let mut draft = Draft::default();
        if rules[0].arrow.is_empty() {
            draft.doubt(LikelyProblem::NoArrows, rules[0].lhs.span);
        }
        if let Some(rule) = defined_again(rules, source) {
            draft.doubt(LikelyProblem::DefinedAgain, rule.lhs.span);
        }
        let mut heads = {
            let right_sides =
                rules.iter().flat_map(|rule| &rule.lines).map(|&(line, _)| source.slice(line));
            Heads::new(rules.iter().map(|rule| &rule.lhs), right_sides)
        };
        let splitter =
            Splitter { source, heads: &heads, has_classes: self.prior != Prior::Terminals };
        let mut chunks = chunks::gather(&splitter, rules, &mut draft)?;
        bars::settle(source, &mut chunks, rules, &mut draft);
        let directives: Vec<_> =
            (self.outline.directives.iter().filter(|line| self.concerns(**line)))
                .map(|&line| splitter.pieces(line, ""))
                .collect::<Read<_>>()?;
        heads.add(chunks.iter().map(|chunk| &chunk.lhs));
        let terminator = terminators::strip(source, &mut chunks, &mut draft);
        chunks::take_trailing_numbers(&mut chunks);

        let mut declared = FxHashSet::default();
        for directive in &directives {
            apply_directive(source, directive, &mut draft, &mut declared)?;
        }
        self.apply_headers(&heads, &mut draft, &mut declared);

        // Whoever ends each rule with a mark also puts spaces between the symbols, but for the
        // `S -> aA; A -> b;` that has none at all.
        let has_spaces = chunks.iter().flat_map(Chunk::alternatives).any(|it| it.len() > 1);
        let is_spaced = terminator.is_some_and(|mark| mark == '.' || has_spaces);
        let implied = (is_spaced && !self.is_typeset).then_some(Splitting::Words);
        let splitting = self.options.splitting.or(implied);
        let (mut lines, has_marks) =
            self.symbols_and_marks(&heads, &chunks, splitting, &mut draft)?;
        if has_marks && *notation == Notation::Paper {
            *notation = Notation::Ebnf;
        }
        names::drop_descriptions(&mut lines, &heads, &mut draft, &mut declared);
        names::drop_remarks(&mut lines, &heads, &mut draft);
        let chosen = &self.options.empty_words;
        Empties { heads: &heads, chosen, declared: &declared, commented: self.commented }
            .settle(&mut lines, &mut draft);
        slips::find(&lines, &heads, self.options.splitting.is_none(), &mut draft);
        for line in &lines {
            draft.definitions.push(terms::definition(line)?);
        }
        names::settle(&mut draft, &declared);
        Ok(draft)
    }

    fn concerns(&self, line: Span) -> bool {
        self.extent.range().contains(&(line.start as usize))
    }

    /// Cuts the words as EBNF would have them, and weighs that. If it finds no marks, it cuts them
    /// again: there `a*` may be one terminal.
    fn symbols_and_marks(
        &self,
        heads: &Heads,
        chunks: &[Chunk],
        splitting: Option<Splitting>,
        draft: &mut Draft,
    ) -> Read<(Vec<TokenLine>, bool)> {
        let mut whole_words = self.whole_words.clone();
        whole_words.extend(self.options.empty_words.iter().cloned());
        // Beside actions, `E1` is the first `E` of a rule, and not two symbols.
        let words = chunks.iter().flat_map(Chunk::bare_words);
        let is_indexed = |word: &&Name| {
            self.outline.has_actions
                && heads.contains(word.text.trim_end_matches(|c: char| c.is_ascii_digit()))
        };
        whole_words.extend(words.filter(is_indexed).map(|word| word.text.clone()));
        let cutter = Cutter::new(heads, chunks, splitting, &whole_words);
        draft.splitting = cutter.splitting;
        let cut = |cutter: &Cutter| {
            let mut lines = tokens::of(cutter, chunks, self.prior != Prior::Terminals);
            if self.options.splitting.is_none() {
                names::part_glued(&mut lines, heads);
            }
            names::unify(&mut lines, heads, self.outline.has_actions);
            lines
        };
        let mut lines = cut(&cutter.tightened());
        if marks::decide(&mut lines, heads, self.prior, draft)? {
            return Ok((lines, true));
        }
        let lines = cut(&cutter);
        let has_sets = lines.iter().any(TokenLine::has_set);
        Ok((lines, has_sets))
    }

    fn apply_headers(&self, heads: &Heads, draft: &mut Draft, declared: &mut FxHashSet<String>) {
        for (_, header) in self.outline.headers.iter().filter(|(line, _)| self.concerns(*line)) {
            match header {
                Header::SureStart(name) if heads.meant_by(&name.text).is_none() => {
                    draft.doubt(LikelyProblem::HeaderWithoutRule, name.span);
                }
                Header::Start(name) | Header::SureStart(name) if draft.starts.is_empty() => {
                    let text = heads.meant_by(&name.text);
                    draft.starts.extend(text.map(|text| Name::bare(text, name.span)));
                }
                Header::Start(_) | Header::SureStart(_) => {}
                Header::Terminals(names) => declared.extend(names.iter().cloned()),
                Header::Token(rule) => {
                    declared.insert(rule.name.clone());
                    draft.token_rules.push(rule.clone());
                }
            }
        }
    }
}

/// A rule that may belong to another grammar. After other rules and a gap, it has the first name
/// again, or a name whose alternatives were listed already.
fn defined_again<'r>(rules: &[&'r WrittenRule], source: &Source) -> Option<&'r WrittenRule> {
    let mut closed = FxHashSet::from_iter([&rules[0].lhs.text]);
    let pair = rules.windows(2).find(|pair| {
        closed.extend(pair[0].has_bar(source).then_some(&pair[0].lhs.text));
        pair[1].follows_gap
            && pair[0].lhs.text != pair[1].lhs.text
            && closed.contains(&pair[1].lhs.text)
    });
    Some(pair?[1])
}

/// Takes a line such as `%left + -`, and adds the names in it to `declared`.
fn apply_directive(
    source: &Source,
    line: &[Piece],
    draft: &mut Draft,
    declared: &mut FxHashSet<String>,
) -> Read<()> {
    // Here a bar or an arrow is a terminal like any other.
    let mut names = line.iter().map(|piece| match piece {
        Piece::Word(name) => name.clone(),
        other => Name::bare(source.slice(other.span()), other.span()),
    });
    let Some(directive) = names.next() else { return Ok(()) };
    let names: Vec<Name> = names.collect();
    declared.extend(names.iter().map(|name| name.text.clone()));
    match (&directive.text[1..], names.as_slice()) {
        (word, _) if let Some(associativity) = associativity(word) => {
            draft.levels.push(Level { associativity, terminals: names });
        }
        ("start", [start]) => draft.starts = vec![start.clone()],
        ("token", _) => {}
        _ => return Err(Problem::UnreadableDirective.at(directive.span)),
    }
    Ok(())
}
