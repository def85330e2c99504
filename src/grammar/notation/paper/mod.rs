//! Grammars as people write them on paper.
//!
//! | Step | File | `S -> aSb \| ε` gives |
//! |---|---|---|
//! | Find the left side that starts each line | `lines`, `heads` | `S` |
//! | Cut the rest at spaces, quotes and bars | `pieces` | `aSb`, a bar, `ε` |
//! | Gather the pieces of each rule, over its lines | `chunks` | one chunk |
//! | Cut each word into symbols | `symbols` | `a`, `S`, `b` |
//! | Decide what each name is | `names` | the terminals `a` and `b` |
//! | Look for likely slips | `slips` | none |

mod chunks;
mod heads;
mod lines;
mod names;
mod pieces;
mod quotes;
mod slips;
mod symbols;

use heads::Heads;
use pieces::Piece;
use rustc_hash::FxHashSet;
use symbols::Cutter;

use super::{
    draft::{Draft, DraftRule, Level, Name, associativity},
    empty::is_empty_word,
    problem::{Problem, Read},
};
use crate::{grammar::Splitting, source::Source};

/// With no `splitting`, it is guessed.
pub(super) fn read(source: &Source, splitting: Option<Splitting>) -> Read<Draft> {
    let lines = lines::significant(source);
    let mut heads = Heads::new(lines.iter().filter_map(|line| Some(&line.head.as_ref()?.lhs)));
    let text = chunks::gather(source, &heads, lines)?;
    heads.add(text.chunks.iter().map(|chunk| &chunk.lhs));

    // Whoever ends each rule with a mark also puts spaces between the symbols.
    let implied = text.is_terminated.then_some(Splitting::Words);
    let cutter = Cutter::new(source, &heads, &text.chunks, splitting.or(implied));
    let mut draft = Draft { splitting: cutter.splitting, ..Draft::default() };
    for chunk in &text.chunks {
        for alternative in chunk.alternatives() {
            draft.rules.push(rule(&cutter, &chunk.lhs, alternative)?);
        }
    }
    let mut declared = FxHashSet::default();
    for directive in &text.directives {
        apply_directive(source, directive, &mut draft, &mut declared)?;
    }
    draft.doubts = slips::find(source, &draft, &text, splitting.is_none());
    names::settle(&mut draft, &declared);
    Ok(draft)
}

fn rule(cutter: &Cutter, lhs: &Name, pieces: &[Piece]) -> Read<DraftRule> {
    let mut rule = DraftRule::new(lhs.clone(), Vec::new());
    let mut words = pieces.iter().filter_map(Piece::word);
    while let Some(word) = words.next() {
        if word.is_bare("%prec") {
            let missing = Problem::PrecWithoutTerminal { directive: word.span };
            rule.precedence = Some(words.next().ok_or(missing)?.clone());
        } else {
            rule.rhs.extend(cutter.symbols(word));
        }
    }
    let is_empty_string = |name: &Name| {
        if name.is_quoted {
            name.text.is_empty()
        } else {
            is_empty_word(&name.text) && !cutter.heads.contains(&name.text)
        }
    };
    rule.rhs.retain(|name| !is_empty_string(name));
    Ok(rule)
}

/// Takes a line such as `%left + -`, and adds the names in it to `declared`.
fn apply_directive(
    source: &Source,
    line: &[Piece],
    draft: &mut Draft,
    declared: &mut FxHashSet<String>,
) -> Read<()> {
    // Here a bar or an arrow is a terminal like any other.
    let mut names = line.iter().map(|piece| match *piece {
        Piece::Word(ref name) => name.clone(),
        Piece::Bar(span) | Piece::Arrow(span) => Name::bare(source.slice(span), span),
    });
    let Some(directive) = names.next() else { return Ok(()) };
    let names: Vec<Name> = names.collect();
    declared.extend(names.iter().map(|name| name.text.clone()));
    if let Some(associativity) = associativity(&directive.text) {
        draft.levels.push(Level { associativity, terminals: names });
        return Ok(());
    }
    match (directive.text.as_str(), names.as_slice()) {
        ("%start", [start]) => draft.start = Some(start.clone()),
        ("%token", _) => {}
        _ => return Err(Problem::UnreadableDirective { directive: directive.span }),
    }
    Ok(())
}
