//! Grammars as people write them on paper: finds the rules. `paper_symbols` cuts their right sides.

use rustc_hash::FxHashSet;

use super::{
    Draft, Read,
    draft::{DraftRule, Name, associativity},
    is_empty_word, mistake, paper_slips,
    paper_symbols::{Cutter, Piece, quoted},
};
use crate::{diagnostic::Reporter, grammar::Splitting, source::Span};

/// Each before any that it starts with.
const ARROWS: [&str; 11] = ["-->", "->", "→", "⟶", "–>", "−>", "::=", "=>", "⇒", ":=", ":"];

/// A rule's left side, and the pieces up to the next rule.
struct Chunk {
    lhs: Name,
    pieces: Vec<Piece>,
    /// A line that goes on with it, which only a file of terminated rules may have.
    loose_line: Option<Span>,
}

pub(super) fn read(report: &Reporter, splitting: Option<Splitting>) -> Read<Draft> {
    let text = report.source.text();
    let mut offset = 0;
    let lines = text.split_inclusive('\n').map(|line| {
        offset += line.len();
        let start = offset - line.trim_start().len();
        Span::from(start..start + line.trim().len())
    });
    let is_blank = |line: &str| {
        line.is_empty()
            || line.starts_with('#')
            || line.starts_with("//")
            || line.starts_with("/*") && line.ends_with("*/")
    };
    let lines: Vec<Span> = lines.filter(|&line| !is_blank(report.source.slice(line))).collect();
    // `Grammar:` over rules that have another arrow is a title.
    let has_arrow =
        |line: &Span| ARROWS[..7].iter().any(|arrow| report.source.slice(*line).contains(arrow));
    let title = matches!(&lines[..], [title, next, ..] if report.source.slice(*title).ends_with(':') && !has_arrow(title) && has_arrow(next));
    let lines = lines[usize::from(title)..].to_vec();
    let heads: Vec<_> = (0..lines.len())
        .map(|index| head(text, lines[index], lines.get(index + 1).copied()))
        .collect();
    let mut cutter = Cutter::new(report, heads.iter().flatten().map(|(lhs, _)| lhs));

    let (mut chunks, mut directives, mut done) = (Vec::<Chunk>::new(), Vec::new(), 0);
    for (line, head) in lines.into_iter().zip(heads) {
        if let Some((lhs, arrow_end)) = head {
            chunks.push(Chunk { lhs, pieces: Vec::new(), loose_line: None });
            done = arrow_end;
        } else if report.source.slice(line).starts_with('%')
            && !report.source.slice(line).starts_with("%empty")
        {
            directives.push(cutter.pieces(line)?);
            continue;
        }
        let chunk = chunks.last_mut().ok_or_else(|| no_rule(report, line))?;
        let pieces = cutter.pieces(Span::new(line.start.max(done).min(line.end), line.end))?;
        let follows_on = chunk.pieces.last().is_none_or(Piece::is_bar)
            || pieces.first().is_some_and(Piece::is_bar);
        if line.start >= done
            && (!follows_on
                || ARROWS[..7].iter().any(|arrow| report.source.slice(line).starts_with(arrow)))
        {
            chunk.loose_line.get_or_insert(line);
        }
        chunk.pieces.extend(pieces);
    }
    let mut chunks = chunks
        .into_iter()
        .map(|chunk| split_inline_rules(report, chunk))
        .collect::<Read<Vec<_>>>()?
        .into_iter()
        .flatten()
        .collect::<Vec<_>>();
    let is_terminated = [".", ";"].into_iter().any(|mark| strip_terminators(&mut chunks, mark));
    if let Some(line) = chunks.iter().find_map(|chunk| chunk.loose_line).filter(|_| !is_terminated)
    {
        return Err(no_rule(report, line));
    }

    cutter.decide(
        chunks.iter().map(|chunk| (&chunk.lhs, &chunk.pieces[..])),
        splitting.or(is_terminated.then_some(Splitting::Words)),
    );
    let mut draft = Draft { splitting: cutter.splitting, ..Draft::default() };
    for chunk in &chunks {
        for alternative in chunk.pieces.split(Piece::is_bar) {
            draft.rules.push(rule(report, &cutter, &chunk.lhs, alternative)?);
        }
    }
    let declared = apply_directives(report, &mut draft, directives)?;
    let lone = chunks
        .iter()
        .filter(|chunk| !ends_with(chunk, ";") && !ends_with(chunk, "."))
        .collect::<Vec<_>>();
    let unterminated = Some(&lone)
        .filter(|lone| !is_terminated && lone.len() == 1 && chunks.len() > 2)
        .map(|lone| lone[0].lhs.span);
    draft.doubts = paper_slips::find(report, &draft, unterminated, splitting.is_none());
    settle_names(&mut draft, &declared);
    Ok(draft)
}

/// The left side that starts `line`, and where its arrow ends. The arrow may start the next line.
fn head(text: &str, line: Span, next: Option<Span>) -> Option<(Name, u32)> {
    let whole = &text[line.range()];
    // A number such as `1.` or `(1)` may stand before the rule.
    let digits = whole.trim_start_matches('(');
    let after_number = digits.trim_start_matches(|c: char| c.is_ascii_digit());
    let unnumbered =
        after_number.strip_prefix([')', '.', ' ']).filter(|_| after_number.len() < digits.len());
    [unnumbered.map(str::trim_start), Some(whole)].into_iter().flatten().find_map(|rest| {
        let start = line.end as usize - rest.len();
        let (name, length) = quoted(rest)
            .map(|(name, length)| (Name::quoted(name, Span::default()), length))
            .or_else(|| {
                let length = match rest.strip_prefix('<') {
                    Some(inside) => inside.find('>')? + 2,
                    None => (rest
                        .char_indices()
                        .find(|&(at, c)| c.is_whitespace() || arrow(&rest[at..]).is_some()))
                    .map_or(rest.len(), |(at, _)| at),
                };
                let is_name = rest.starts_with(|c: char| c.is_alphanumeric() || "_<".contains(c));
                is_name.then(|| {
                    (Name::bare(rest[..length].replace(['’', '′'], "'"), Span::default()), length)
                })
            })?;
        let after = match rest[length..].trim_start() {
            "" => next?,
            after => Span::new(line.end - after.len() as u32, line.end),
        };
        Some((
            Name { span: (start..start + length).into(), ..name },
            after.start + arrow(&text[after.range()])?.len() as u32,
        ))
    })
}

fn arrow(text: &str) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| text.starts_with(arrow))
}

fn no_rule(report: &Reporter, line: Span) -> Box<crate::diagnostic::Diagnostic> {
    let text = report.source.slice(line);
    let (message, help) = match ARROWS[..7].iter().filter_map(|arrow| text.find(arrow)).min() {
        _ if text.starts_with('|') => (
            [
                "this alternative belongs to no rule",
                "esta alternativa não pertence a nenhuma regra",
            ],
            ["start with a rule, such as `S -> a`", "comece com uma regra, como `S -> a`"],
        ),
        Some(0) => (
            ["this rule has no left side", "esta regra não tem lado esquerdo"],
            [
                "write its nonterminal before the arrow, or `|` for another alternative",
                "escreva o não terminal antes da seta, ou `|` para outra alternativa",
            ],
        ),
        Some(_) => (
            [
                "the left side of a rule must be one name",
                "o lado esquerdo de uma regra deve ser um só nome",
            ],
            [
                "a context-free rule reads `A -> ...`; put a name with spaces in `<angle brackets>`",
                "uma regra livre de contexto é `A -> ...`; ponha um nome com espaços entre `<` e `>`",
            ],
        ),
        None => (
            ["this line has no arrow", "esta linha não tem seta"],
            [
                "write a rule as `A -> ...`, start the line with `|` to add an alternative, or with `#` for a comment",
                "escreva a regra como `A -> ...`, comece a linha com `|` para outra alternativa, ou com `#` para um comentário",
            ],
        ),
    };
    mistake(report, line, message, help)
}

/// `A -> a . B -> b .` on one line. Any other second arrow is a mistake.
fn split_inline_rules(report: &Reporter, whole: Chunk) -> Read<Vec<Chunk>> {
    let mut chunks = vec![Chunk { pieces: Vec::new(), ..whole }];
    for piece in whole.pieces {
        let last = chunks.len() - 1;
        let Piece::Arrow(span) = piece else {
            chunks[last].pieces.push(piece);
            continue;
        };
        match (chunks[last].pieces.pop(), chunks[last].pieces.last()) {
            (Some(Piece::Word(lhs)), Some(Piece::Word(end)))
                if !end.is_quoted && end.text.ends_with(['.', ';']) =>
            {
                chunks.push(Chunk { lhs, pieces: Vec::new(), loose_line: None });
            }
            _ if let Some(line) = whole
                .loose_line
                .filter(|line| line.start <= span.start && span.end <= line.end) =>
            {
                return Err(no_rule(report, line));
            }
            _ => {
                let help = [
                    "start each rule on a line of its own, or quote the terminal: `'{}'`",
                    "comece cada regra em uma linha própria, ou ponha o terminal entre aspas: `'{}'`",
                ];
                return Err(mistake(
                    report,
                    span,
                    ["this rule has a second arrow", "esta regra tem uma segunda seta"],
                    help,
                ));
            }
        }
    }
    // A mark between two rules of a line says that the last one's is optional.
    if let [.., before, last] = &mut chunks[..]
        && let Some(Piece::Word(end)) = before.pieces.last()
        && !matches!(last.pieces.last(), Some(Piece::Word(own)) if !own.is_quoted && own.text.ends_with(['.', ';']))
    {
        last.pieces.push(Piece::Word(Name::bare(&end.text[end.text.len() - 1..], end.span)));
    }
    Ok(chunks)
}

fn ends_with(chunk: &Chunk, mark: &str) -> bool {
    matches!(chunk.pieces.last(), Some(Piece::Word(word)) if !word.is_quoted && word.text.ends_with(mark))
}

/// If every rule ends with `mark`, takes it off.
fn strip_terminators(chunks: &mut [Chunk], mark: &str) -> bool {
    let all_are_marked = chunks.iter().all(|chunk| ends_with(chunk, mark));
    for chunk in chunks.iter_mut().filter(|_| all_are_marked) {
        if let Some(Piece::Word(mut word)) = chunk.pieces.pop() {
            word.text.pop();
            chunk.pieces.extend((!word.text.is_empty()).then_some(Piece::Word(word)));
        }
    }
    all_are_marked
}

fn rule(report: &Reporter, cutter: &Cutter, lhs: &Name, pieces: &[Piece]) -> Read<DraftRule> {
    let mut rule = DraftRule::new(lhs.clone(), Vec::new());
    let mut words = pieces.iter().filter_map(Piece::word);
    while let Some(word) = words.next() {
        if word.key() == ("%prec", false) {
            let missing = || {
                mistake(
                    report,
                    word.span,
                    ["`%prec` needs a terminal", "`%prec` requer um terminal"],
                    ["write it as `%prec UMINUS`", "escreva como `%prec UMINUS`"],
                )
            };
            rule.precedence = Some(words.next().ok_or_else(missing)?.clone());
        } else {
            rule.rhs.extend(cutter.symbols(word));
        }
    }
    rule.rhs.retain(|name| {
        if name.is_quoted {
            !name.text.is_empty()
        } else {
            !is_empty_word(&name.text) || cutter.is_head(&name.text)
        }
    });
    Ok(rule)
}

/// Gives the terminals that the directives name.
fn apply_directives(
    report: &Reporter,
    draft: &mut Draft,
    directives: Vec<Vec<Piece>>,
) -> Read<FxHashSet<String>> {
    let mut declared = FxHashSet::default();
    for pieces in directives {
        let mut names = pieces.into_iter().map(|piece| match piece {
            Piece::Word(name) => name,
            Piece::Bar(span) | Piece::Arrow(span) => Name::bare(report.source.slice(span), span),
        });
        let Some(directive) = names.next() else { continue };
        let names: Vec<Name> = names.collect();
        declared.extend(names.iter().map(|name| name.text.clone()));
        match (associativity(&directive.text), &*directive.text, &names[..]) {
            (Some(associativity), ..) => draft.levels.push((associativity, names)),
            (_, "%start", [start]) => draft.start = Some(start.clone()),
            (_, "%token", _) => {}
            _ => {
                let help = [
                    "write `%left`, `%right`, `%nonassoc` or `%token` and terminals, or `%start` and one name",
                    "escreva `%left`, `%right`, `%nonassoc` ou `%token` e terminais, ou `%start` e um nome",
                ];
                return Err(mistake(
                    report,
                    directive.span,
                    ["cannot read this `{}` line", "não foi possível ler esta linha `{}`"],
                    help,
                ));
            }
        }
    }
    Ok(declared)
}

/// Decides what quotes mean, takes a written rule 0, and notes the likely slips.
fn settle_names(draft: &mut Draft, declared: &FxHashSet<String>) {
    let heads = |is_quoted| -> FxHashSet<String> {
        draft
            .rules
            .iter()
            .filter(|rule| rule.lhs.is_quoted == is_quoted)
            .map(|rule| rule.lhs.text.clone())
            .collect()
    };
    let (bare_heads, quoted_heads) = (heads(false), heads(true));
    let is_capital = |text: &str| text.starts_with(char::is_uppercase);
    let has_capital_heads = bare_heads.iter().any(|head| is_capital(head));
    let is_suspect = |name: &&Name| {
        let looks_like_head = is_capital(&name.text)
            && (has_capital_heads
                || name.text.len() == 1
                || name.text.contains(char::is_lowercase))
            || name.text.len() > 2
                && name.text.starts_with('<')
                && name.text.ends_with('>')
                && name.text.contains(char::is_alphabetic);
        looks_like_head
            && !name.is_quoted
            && ![&bare_heads, &quoted_heads, declared]
                .iter()
                .any(|known| known.contains(&name.text))
    };
    draft.suspects =
        draft.rules.iter().flat_map(|rule| &rule.rhs).filter(is_suspect).cloned().collect();

    if let [first, others @ ..] = &draft.rules[..]
        && let Some(start) =
            first.rhs.first().filter(|start| others.iter().any(|rule| rule.lhs.text == start.text))
        && others
            .iter()
            .flat_map(|rule| rule.rhs.iter().chain([&rule.lhs]))
            .all(|name| name.text != first.lhs.text)
        && draft
            .start
            .as_ref()
            .is_none_or(|named| named.text == first.lhs.text || named.text == start.text)
        && match &first.rhs[1..] {
            [] => first.lhs.text == format!("{}'", start.text),
            [end] => end.key() == super::draft::END,
            _ => false,
        }
    {
        (draft.start, draft.augmented) = (Some(start.clone()), Some(first.lhs.text.clone()));
        draft.rules.remove(0);
    }
    // From here on, only a nonterminal is bare: `+` and `'+'` are one terminal, and `$` is no end marker.
    for name in draft.names_mut() {
        name.is_quoted = !(quoted_heads.contains(&name.text)
            || !name.is_quoted && bare_heads.contains(&name.text));
    }
}
