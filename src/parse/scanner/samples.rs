//! Texts that a pattern matches.

use fastrand::Rng;
use regex_syntax::hir::{Class, Hir, HirKind};

use crate::grammar::tokens::Assertion;

const LONGEST_SAMPLE: usize = 10_000;
/// A sample takes a character from the first of these that has one for it.
const PLAINEST: [&str; 3] = [
    "abcdefghijklmnopqrstuvwxyz1234567890",
    "ABCDEFGHIJKLMNOPQRSTUVWXYZ \n",
    "+-*/%<>=!&|^~?:;,.()[]{}_#@$'\"`\\",
];

/// A shortest text that `pattern` matches, if any does.
pub(crate) fn shortest(pattern: &Hir) -> Option<Vec<u8>> {
    let mut text = Vec::new();
    write(pattern, None, &mut text).map(|()| text)
}

/// With no `random`, it takes the first and shortest way. It fails at a call of another pattern.
pub(super) fn write(pattern: &Hir, mut random: Option<&mut Rng>, text: &mut Vec<u8>) -> Option<()> {
    match pattern.kind() {
        _ if text.len() > LONGEST_SAMPLE && random.is_some() => return None,
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Capture(group) => _ = Assertion::of(group)?,
        HirKind::Literal(literal) => text.extend(&literal.0),
        HirKind::Class(class) => write_member(class, random, text)?,
        HirKind::Repetition(repetition) => {
            let more = random.as_mut().map_or(0, |random| random.u32(0..3) * random.u32(1..4));
            let count = repetition.min.saturating_add(more).min(repetition.max.unwrap_or(u32::MAX));
            (0..count).try_for_each(|_| write(&repetition.sub, random.as_deref_mut(), text))?;
        }
        HirKind::Concat(parts) => {
            parts.iter().try_for_each(|part| write(part, random.as_deref_mut(), text))?;
        }
        HirKind::Alternation(ways) => {
            let length = |way: &&Hir| way.properties().minimum_len().unwrap_or(usize::MAX);
            let way = match &mut random {
                // The first way is most often the usual one.
                Some(random) => &ways[if random.bool() { 0 } else { random.usize(..ways.len()) }],
                None => ways.iter().min_by_key(length)?,
            };
            write(way, random, text)?;
        }
    }
    Some(())
}

fn write_member(class: &Class, random: Option<&mut Rng>, text: &mut Vec<u8>) -> Option<()> {
    let has = |byte: u8| match class {
        Class::Bytes(class) => class.iter().any(|it| (it.start()..=it.end()).contains(&byte)),
        Class::Unicode(class) => {
            let mut ascii = class.iter().take_while(|it| it.start().is_ascii());
            ascii.any(|it| (it.start()..=it.end()).contains(&byte.into()))
        }
    };
    let members_among = |group: &&str| group.bytes().filter(|&it| has(it)).collect::<Vec<_>>();
    let members = PLAINEST.iter().map(members_among).find(|members| !members.is_empty());
    match (members, class) {
        (Some(members), _) => text.push(members[random.map_or(0, |it| it.usize(..members.len()))]),
        (None, Class::Bytes(class)) => text.push(class.iter().next()?.start()),
        (None, Class::Unicode(class)) => {
            text.extend(class.iter().next()?.start().to_string().bytes())
        }
    }
    Some(())
}
