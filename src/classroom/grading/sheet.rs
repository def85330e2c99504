//! Cuts a text into lines of cells, as a spreadsheet saves them or as Markdown writes them.

pub(super) type Sheet = Vec<Vec<String>>;

/// `text`, read in each format that it may be in.
pub(super) fn readings(text: &str) -> [Sheet; 4] {
    [markdown(text), separated(text, b'\t'), separated(text, b';'), separated(text, b',')]
}

fn separated(text: &str, separator: u8) -> Sheet {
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

fn markdown(text: &str) -> Sheet {
    text.lines().map(str::trim).filter(|line| line.contains('|')).map(markdown_cells).collect()
}

/// ``| **0** | `s5` | \| |`` has the cells `0`, `s5`, `|` and an empty one.
fn markdown_cells(line: &str) -> Vec<String> {
    let mut cells = vec![String::new()];
    let mut chars = line.strip_prefix('|').unwrap_or(line).chars();
    while let Some(c) = chars.next() {
        let last = cells.len() - 1;
        match c {
            '|' => cells.push(String::new()),
            '\\' => cells[last].push(chars.next().unwrap_or(c)),
            _ => cells[last].push(c),
        }
    }
    cells.iter().map(|cell| unwrapped(unwrapped(cell.trim(), "**"), "`").to_owned()).collect()
}

/// What stands between two `mark`s, if something does, and else all of `cell`.
fn unwrapped<'a>(cell: &'a str, mark: &str) -> &'a str {
    let inside = cell.strip_prefix(mark).and_then(|rest| rest.strip_suffix(mark));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(cell)
}
