//! The rules in a table.
//!
//! ```text
//! | 1 | E | → | E + T | a sum |        1 E → E + T
//! | 2 |   |   | T     |       |   =>   2 | T
//! ```

use std::ops::Range;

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

/// A piece of the rule that a row has.
pub(super) enum Part {
    Cell(Span),
    /// What the table's layout says.
    Implied(&'static str),
}

impl Table {
    /// The parts of `row`, which stands at `offset`, that make a rule. With several arrows, it is of
    /// a parsing table.
    pub fn rule_in(&mut self, row: &str, offset: u32) -> Option<Vec<Part>> {
        let cells = cells(row);
        let texts: Vec<String> = cells.iter().map(|cell| plain(&row[cell.clone()])).collect();
        let is_number =
            |column: &usize| texts[*column].trim_matches(['(', ')', '.']).parse::<u32>().is_ok();
        let mut filled = (0..cells.len()).filter(|&column| !texts[column].is_empty()).peekable();
        let number = filled.next_if(is_number);
        let filled: Vec<usize> = filled.collect();
        let before = |column: usize| filled.iter().copied().rfind(|&other| other < column);
        let after = |column: usize| filled.iter().copied().find(|&other| other > column);
        let cell = |column: usize| {
            let Range { start, end } = cells[column];
            let start = end - row[start..end].trim_start().len();
            Part::Cell(Span::new(offset + start as u32, offset + end as u32))
        };
        let &first = filled.first()?;
        let arrows: Vec<_> =
            filled.iter().filter_map(|&it| Some((it, find_arrow(&texts[it])?))).collect();
        let (left, joint, right) = match arrows[..] {
            [(column, (0, arrow))] if column == first && texts[column] == arrow => {
                (None, Part::Implied("|"), after(column))
            }
            // An arrow with no left side is indented, to go on with the rule above.
            [(column, (0, _))] if column == first => {
                return Some(vec![Part::Implied("    "), cell(column)]);
            }
            [(column, (at, arrow))] => {
                let ends_cell = at + arrow.len() == texts[column].len();
                (
                    before(column).filter(|_| at == 0),
                    cell(column),
                    after(column).filter(|_| ends_cell),
                )
            }
            [] if texts[first].starts_with("\\|") => {
                (None, cell(first), after(first).filter(|_| texts[first] == "\\|"))
            }
            [] if self.right_sides == Some(first) => (None, Part::Implied("|"), Some(first)),
            [] => {
                let right = self.titled.filter(|column| filled.contains(column))?;
                (Some(before(right)?), Part::Implied("→"), Some(right))
            }
            _ => return None,
        };
        self.right_sides = right.or(self.right_sides);
        // A student's table uses the author's numbers.
        let start = number.into_iter().chain(left).map(cell);
        Some(start.chain([joint]).chain(right.map(cell)).collect())
    }
}

/// The places between the bars of `row`.
fn cells(row: &str) -> Vec<Range<usize>> {
    let bars = row.match_indices('|').map(|(at, _)| at).filter(|&at| !row[..at].ends_with('\\'));
    let mut start = 0;
    bars.chain([row.len()]).map(|end| std::mem::replace(&mut start, end + 1)..end).collect()
}

/// A cell's text, with no marks around it and with `→` for any arrow that is in markup.
fn plain(cell: &str) -> String {
    let arrows = ["&rarr;", "\\rightarrow", "\\to", "-&gt;"];
    let text = cell.trim_matches([' ', '`', '*', '$']).to_owned();
    arrows.iter().fold(text, |text, arrow| text.replace(arrow, "→")).trim().to_owned()
}
