//! Reads a student's table, as a spreadsheet saves it or as Markdown.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::{
    diagnostic::{Code, Diagnostic},
    grammar::{Grammar, RuleId, Symbol},
    locale::{Locale, tr},
    source::{Source, Span, clipped},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Entry {
    /// A shift or a goto, to this row.
    To(usize),
    Accept,
    Reduce(RuleId),
    Unreadable,
}

#[derive(Debug, Default)]
pub(super) struct Cell {
    pub text: String,
    pub entries: Vec<Entry>,
}

#[derive(Debug, Default)]
pub(super) struct Row {
    pub label: String,
    pub cells: BTreeMap<Symbol, Cell>,
    /// The title and text of its cells in columns that are no symbol.
    pub strays: Vec<(String, String)>,
}

/// A state that is named but has no row of its own gets an empty one.
#[derive(Debug, Default)]
pub(super) struct Answer {
    pub rows: Vec<Row>,
    by_label: FxHashMap<String, usize>,
}

impl Answer {
    pub fn read(
        grammar: &Grammar,
        source: &Source,
        locale: Locale,
    ) -> Result<Self, Box<Diagnostic>> {
        let mut columns: FxHashMap<&str, Symbol> = ["EOF", "eof", "#", "⊣", "$end"]
            .map(|name| (name, grammar.end()))
            .into_iter()
            .collect();
        columns.extend(grammar.aliases.iter().map(|(alias, symbol)| (&**alias, *symbol)));
        columns.extend(
            grammar
                .terminals()
                .chain(grammar.nonterminals())
                .map(|symbol| (grammar.name(symbol), symbol)),
        );
        // A spreadsheet needs an apostrophe before `+` or `=`, and makes `id` into `Id`.
        let symbol = |title: &str| {
            let uncapitalized = || columns.get(&*title.to_lowercase()).filter(|_| title.len() > 1);
            columns
                .get(title)
                .or_else(|| columns.get(title.strip_prefix('\'')?))
                .or_else(uncapitalized)
                .copied()
        };
        // Terminals may be digits, as labels and gotos are, so a header needs a symbol that is not.
        let score = |cells: &[String]| {
            let symbols = || cells.iter().filter(|cell| symbol(cell).is_some());
            if symbols().any(|cell| cell.parse::<u32>().is_err()) { symbols().count() } else { 0 }
        };
        let layouts = [
            markdown(source.text()),
            separated(source.text(), b'\t'),
            separated(source.text(), b';'),
            separated(source.text(), b','),
        ];
        let lines = layouts
            .into_iter()
            .max_by_key(|lines| lines.iter().map(|cells| score(cells)).max())
            .unwrap_or_default();
        let best = lines.iter().map(|cells| score(cells)).max().unwrap_or(0);

        let (mut answer, mut header, mut has_rows) = (Self::default(), None::<&[String]>, false);
        // The rules may be listed beside or under the table.
        let is_rule = |cell: &String| cell.contains("->") || cell.contains('→');
        for cells in &lines {
            // A label stands under the header's first title at most, or under one that is no symbol.
            let first_filled = |cells: &[String]| cells.iter().position(|cell| !cell.is_empty());
            let is_label_column = |&column: &usize| {
                header.is_some_and(|titles| {
                    Some(column) <= first_filled(titles)
                        || titles.get(column).is_some_and(|title| symbol(title).is_none())
                })
            };
            let first = first_filled(cells).filter(is_label_column);
            match (header, first.and_then(|first| Some((first, label(&cells[first])?)))) {
                (Some(titles), Some((first, label))) if score(cells) < best => {
                    has_rows = true;
                    let row = answer.row(label);
                    for (column, text) in cells
                        .iter()
                        .enumerate()
                        .skip(first + 1)
                        .filter(|(_, text)| !is_blank(text) && !is_rule(text))
                    {
                        let title = titles.get(column).map_or("", String::as_str);
                        answer.fill(grammar, row, symbol(title).ok_or(title), text);
                    }
                }
                // GOTO may be a second table, with a header of its own.
                _ if score(cells) > 0
                    && (header.is_some() || 2 * score(cells) > best || best <= 2) =>
                {
                    header = Some(cells)
                }
                _ => {}
            }
        }
        if has_rows { Ok(answer) } else { Err(no_table(grammar, source, locale)) }
    }

    fn row(&mut self, label: String) -> usize {
        *self.by_label.entry(label).or_insert_with_key(|label| {
            self.rows.push(Row { label: label.clone(), ..Row::default() });
            self.rows.len() - 1
        })
    }

    fn fill(&mut self, grammar: &Grammar, row: usize, column: Result<Symbol, &str>, text: &str) {
        let symbol = match column {
            Ok(symbol) => symbol,
            Err(title) => return self.rows[row].strays.push((clipped(title, 40), text.into())),
        };
        let entries = self.entries(text, grammar.is_terminal(symbol));
        let cell = self.rows[row].cells.entry(symbol).or_default();
        cell.text += &format!("{}{text}", if cell.text.is_empty() { "" } else { "/" });
        cell.entries.extend(entries);
        cell.entries.sort();
        cell.entries.dedup();
    }

    /// Each entry is a word, a number, or a word and a number.
    fn entries(&mut self, text: &str, is_action: bool) -> Vec<Entry> {
        let plain = |c: char| {
            if let '₀'..='₉' = c {
                char::from(b'0' + (c as u32 - '₀' as u32) as u8)
            } else {
                c
            }
        };
        let text: String = text.to_lowercase().chars().map(plain).collect();
        let text = ["<br>", "<br/>", "<br />", " or ", " ou "]
            .iter()
            .fold(text, |text, between| text.replace(between, "/"));
        let whole =
            [".0", ".00", ",0", ",00"].iter().find_map(|fraction| text.strip_suffix(fraction));
        let (mut entries, mut rest) = (Vec::new(), whole.unwrap_or(&text));
        while let Some(start) = rest.find(char::is_alphanumeric).filter(|_| entries.len() < 100) {
            let (word, after) = split_while(&rest[start..], char::is_alphabetic);
            let number;
            (number, rest) =
                split_while(after.trim_start_matches([' ', '(', '_', ':', 'i']), char::is_numeric);
            entries.push(
                match (
                    word.strip_suffix('i').filter(|word| word.len() < 2).unwrap_or(word),
                    number.parse::<u32>(),
                    is_action,
                ) {
                    (
                        "s" | "e" | "d" | "sh" | "shift" | "empilha" | "empilhar" | "desloca",
                        Ok(state),
                        true,
                    )
                    | ("" | "g" | "q" | "goto", Ok(state), false) => {
                        Entry::To(self.row(state.to_string()))
                    }
                    ("r", Ok(0), true)
                    | (
                        "acc" | "accept" | "ac" | "a" | "ok" | "aceita" | "aceitar" | "aceito"
                        | "aceite",
                        Err(_),
                        true,
                    ) => Entry::Accept,
                    ("r" | "reduce" | "reduz" | "reduzir", Ok(rule), true) => {
                        Entry::Reduce(RuleId(rule))
                    }
                    _ => Entry::Unreadable,
                },
            );
        }
        entries.extend(entries.is_empty().then_some(Entry::Unreadable));
        entries
    }
}

fn split_while(text: &str, belongs: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !belongs(c)).unwrap_or(text.len()))
}

/// `7`, `I7` or `estado 7`, as `7`.
fn label(cell: &str) -> Option<String> {
    let digits = cell.trim_start_matches(|c: char| c.is_alphabetic() || " _".contains(c));
    Some(
        digits
            .trim_end_matches(':')
            .strip_suffix(".0")
            .unwrap_or(digits.trim_end_matches(':'))
            .parse::<u32>()
            .ok()?
            .to_string(),
    )
}

fn is_blank(cell: &str) -> bool {
    matches!(
        &*cell.to_lowercase(),
        "" | "-" | "--" | "---" | "–" | "—" | "." | "·" | "erro" | "error" | "err" | "&nbsp;"
    )
}

fn separated(text: &str, separator: u8) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    reader
        .into_records()
        .map_while(Result::ok)
        .map(|record| record.iter().map(|cell| cell.trim().to_owned()).collect())
        .collect()
}

fn markdown(text: &str) -> Vec<Vec<String>> {
    let cells = |line: &str| {
        let (mut cells, mut chars) =
            (vec![String::new()], line.strip_prefix('|').unwrap_or(line).chars());
        while let Some(c) = chars.next() {
            let last = cells.len() - 1;
            match c {
                '|' => cells.push(String::new()),
                '\\' => cells[last].push(chars.next().unwrap_or(c)),
                _ => cells[last].push(c),
            }
        }
        let bare = |cell: &str, mark: &str| {
            cell.strip_prefix(mark)
                .and_then(|cell| cell.strip_suffix(mark))
                .filter(|cell| !cell.is_empty())
                .unwrap_or(cell)
                .to_owned()
        };
        cells.iter().map(|cell| bare(&bare(cell.trim(), "**"), "`")).collect()
    };
    text.lines().map(str::trim).filter(|line| line.contains('|')).map(cells).collect()
}

fn no_table(grammar: &Grammar, source: &Source, locale: Locale) -> Box<Diagnostic> {
    let header =
        clipped(&grammar.names(grammar.terminals().chain(grammar.nonterminals())).join(","), 80);
    let message = tr!(
        locale,
        "this file has no table for the grammar",
        "este arquivo não tem uma tabela para a gramática"
    );
    Box::new(crate::diagnostic::Wording { source, locale }.at(Code::InvalidTable, Span::at(0), message).with_help(tr!(
        locale,
        "save it as CSV or Markdown, with the header `state,{header}` and then a numbered row for each state",
        "salve-o como CSV ou Markdown, com o cabeçalho `estado,{header}` e uma linha numerada para cada estado"
    )))
}
