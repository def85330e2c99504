//! CSV that a spreadsheet opens as text.

use std::borrow::Cow;

use super::{Block, Document};
use crate::source::printable;

impl Document {
    /// Its tables, one after another.
    pub fn to_csv(&self) -> String {
        let tables = self.blocks.iter().filter_map(|block| match block {
            Block::Table(table) => Some(table),
            _ => None,
        });
        to_csv(tables.flat_map(|table| [&table.header].into_iter().chain(&table.rows)))
    }
}

/// Writes one record a row.
pub(crate) fn to_csv<'a>(rows: impl IntoIterator<Item = &'a Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(Vec::new());
    for row in rows {
        let cells = row.iter().map(|cell| inert(cell).into_owned());
        writer.write_record(cells).expect("writing to memory cannot fail");
    }
    let bytes = writer.into_inner().expect("writing to memory cannot fail");
    String::from_utf8_lossy(&bytes).into_owned()
}

/// A spreadsheet runs a cell such as `=cmd` as a formula, unless an apostrophe stands before it.
/// A number, or signs alone such as `+` and `==`, can call nothing and stay as they are.
fn inert(cell: &str) -> Cow<'_, str> {
    let is_formula = cell.starts_with(['=', '+', '-', '@', '\t'])
        && cell.contains(char::is_alphanumeric)
        && cell.parse::<f64>().is_err();
    if is_formula { format!("'{}", printable(cell)).into() } else { printable(cell) }
}
