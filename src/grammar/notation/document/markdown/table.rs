//! The rules in a table.
//!
//! ```text
//! | 1 | E | → | E + T | a sum |        1 E → E + T
//! | 2 |   |   | T     |       |   =>   2 | T
//! ```

use super::Reader;
use crate::{grammar::notation::arrows::find_arrow, source::Span};

/// How the title starts of a column of right sides, which needs no arrows.
const RIGHT_SIDES: [&str; 3] = ["produ", "deriv", "expan"];

#[derive(Clone, Copy, Default)]
pub(super) struct Table {
    /// The column of the right sides, where the row above had a cell for one.
    right_sides: Option<usize>,
    /// The column whose title says that it has them.
    titled: Option<usize>,
}

impl Table {
    pub fn under(titles: &str) -> Self {
        let is_of_right_sides = |title: &str| {
            let title = title.trim_matches([' ', '*']).to_lowercase();
            RIGHT_SIDES.iter().any(|stem| title.starts_with(stem))
        };
        Self { right_sides: None, titled: titles.split('|').position(is_of_right_sides) }
    }
}

/// `|---|:-:|`
pub(super) fn is_divider(line: &str) -> bool {
    let has_dashes = line.contains("--") || line.starts_with('|') && line.matches('-').count() > 1;
    has_dashes && line.contains('|') && line.chars().all(|c| "|-: ".contains(c))
}

/// A table must have a row of titles, so some put their first rule there: `| S | → | a |`.
pub(super) fn starts_with_rule(titles: &str) -> bool {
    let titles = plain(titles);
    let left = find_arrow(&titles).map(|(at, _)| titles[..at].trim_matches(['|', ' ', '`', '$']));
    left.is_some_and(|name| name.len() == 1 || name.starts_with('<'))
}

impl Reader<'_> {
    /// Keeps the cells that make a rule. A row with several arrows is of a parsing table.
    pub(super) fn table_row(&mut self, row: Span) {
        let cells = cells(self.source.slice(row), row.start);
        let texts: Vec<String> = cells.iter().map(|&cell| plain(self.source.slice(cell))).collect();
        let is_filled = |column: &usize| texts.get(*column).is_some_and(|text| !text.is_empty());
        let filled: Vec<usize> = (0..cells.len()).filter(is_filled).collect();
        let is_number =
            |column: usize| texts[column].trim_matches(['(', ')', '.']).parse::<u32>().is_ok();
        let before = |column: usize| {
            filled.iter().copied().rfind(|&other| other < column && !is_number(other))
        };
        let after = |column: usize| filled.iter().copied().find(|&other| other > column);
        let arrows: Vec<_> =
            filled.iter().filter_map(|&it| Some((it, find_arrow(&texts[it])?))).collect();
        let table = self.table.unwrap_or_default();
        let (left, joint, right) = match arrows[..] {
            [(column, (0, arrow))] if texts[column] == arrow && before(column).is_none() => {
                (None, Joint::Implied("| "), after(column))
            }
            [(column, (at, arrow))] => {
                let left = before(column).filter(|_| at == 0);
                (
                    left,
                    Joint::Cell(column),
                    after(column).filter(|_| at + arrow.len() == texts[column].len()),
                )
            }
            [] if let Some(&first) = filled
                .iter()
                .find(|&&it| !is_number(it))
                .filter(|&&it| texts[it].starts_with("\\|")) =>
            {
                (None, Joint::Cell(first), after(first).filter(|_| texts[first] == "\\|"))
            }
            [] if let Some(right) = table.right_sides.filter(is_filled)
                && before(right).is_none() =>
            {
                (None, Joint::Implied("| "), Some(right))
            }
            [] if let Some(right) = table.titled.filter(is_filled)
                && let Some(left) = before(right) =>
            {
                (Some(left), Joint::Implied("→ "), Some(right))
            }
            _ => return self.page.remark(row),
        };
        self.table = Some(Table { right_sides: right.or(table.right_sides), ..table });
        if left.is_none()
            && matches!(joint, Joint::Cell(column) if arrows.first().is_some_and(|it| it.0 == column && it.1.0 == 0))
        {
            // An arrow with no left side is indented, to go on with the rule above.
            self.page.pad("    ");
        } else if let Some(&number) =
            filled.first().filter(|&&first| is_number(first) && Some(first) != right)
        {
            // A student's table uses the author's numbers.
            self.cell(cells[number]);
        }

        left.into_iter().for_each(|left| self.cell(cells[left]));
        match joint {
            Joint::Cell(column) => self.cell(cells[column]),
            Joint::Implied(mark) => self.page.write(mark, Span::at(row.start)),
        }
        right.into_iter().for_each(|right| self.cell(cells[right]));
        self.page.end_line();
    }

    fn cell(&mut self, cell: Span) {
        let text = self.source.slice(cell);
        self.inline(Span::new(cell.end - text.trim_start().len() as u32, cell.end), 0);
        self.page.pad(" ");
    }
}

/// What stands between a row's left side and its right side.
enum Joint {
    Cell(usize),
    Implied(&'static str),
}

/// The places between the bars of `row`, which stands at `offset`.
fn cells(row: &str, offset: u32) -> Vec<Span> {
    let bars = row.match_indices('|').map(|(at, _)| at).filter(|&at| !row[..at].ends_with('\\'));
    let mut start = 0;
    let cell = |end: usize| {
        let start = std::mem::replace(&mut start, end + 1);
        Span::new(offset + start as u32, offset + end as u32)
    };
    bars.chain([row.len()]).map(cell).collect()
}

/// A cell's text, with no marks around it and with `→` for any arrow that is in markup.
fn plain(cell: &str) -> String {
    let arrows = ["&rarr;", "\\rightarrow", "\\to", "-&gt;"];
    let text = cell.trim_matches([' ', '`', '*', '$']).to_owned();
    arrows.iter().fold(text, |text, arrow| text.replace(arrow, "→")).trim().to_owned()
}
