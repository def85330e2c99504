//! HTML.

use super::{Block, Document, Table, document::spans, markup::escaped};

fn prose(text: &str) -> String {
    spans(text)
        .map(
            |(is_code, part)| {
                if is_code { format!("<code>{}</code>", escaped(part)) } else { escaped(part) }
            },
        )
        .collect()
}

impl Document {
    /// A fragment of a page.
    pub fn to_html(&self) -> String {
        let mut caption = "";
        let blocks = self.blocks.iter().map(|block| match block {
            Block::Title(text) => format!("<h2>{}</h2>", prose(text)),
            Block::Heading(text) => format!("<h3>{}</h3>", prose(text)),
            Block::Paragraph(text) => format!("<p>{}</p>", prose(text)),
            Block::Caption(text) => {
                caption = text;
                String::new()
            }
            Block::List(items) => format!(
                "<ul>{}</ul>",
                items.iter().map(|item| format!("<li>{}</li>", prose(item))).collect::<String>()
            ),
            Block::Code(code) => format!("<pre>{}</pre>", escaped(code)),
            Block::Proof(proof) => format!("<pre>{}</pre>", escaped(&proof.to_text(str::to_owned))),
            Block::Graph(graph) => super::without_namespace(&graph.to_svg()),
            Block::Railroads(railroads) => super::without_namespace(&railroads.to_svg()),
            Block::Table(table) => table.to_html(),
            Block::Tree(tree) => format!(
                "<figure><figcaption>{}</figcaption>{}</figure>",
                escaped(std::mem::take(&mut caption)),
                super::without_namespace(&tree.to_svg())
            ),
        });
        blocks.collect()
    }
}

impl Table {
    fn to_html(&self) -> String {
        let row = |tag: &str, cells: &[String]| {
            format!(
                "<tr>{}</tr>",
                cells
                    .iter()
                    .map(|cell| format!("<{tag}>{}</{tag}>", escaped(cell)))
                    .collect::<String>()
            )
        };
        let header = if self.header.iter().all(String::is_empty) {
            String::new()
        } else {
            row("th", &self.header)
        };
        format!(
            "<table><thead>{header}</thead><tbody>{}</tbody></table>",
            self.rows.iter().map(|cells| row("td", cells)).collect::<String>()
        )
    }
}
