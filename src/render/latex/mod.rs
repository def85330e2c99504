//! A whole LaTeX document that `pdflatex` compiles with only the base packages.

mod escape;

use escape::escaped;
pub(crate) use escape::with_characters_declared;
use unicode_width::UnicodeWidthStr;

use super::{Block, Document, Proof, Status, Step, Table, Tree, document::spans, proof::DEEPEST};
use crate::locale::Style;

/// The width of a typewriter character at 10 pt, and the padding of a column, in points.
const CHARACTER: usize = 6;
const COLUMN_PADDING: usize = 13;
/// The text width of an A4 page, and the widest page that TeX can make.
const TEXT_WIDTH: std::ops::RangeInclusive<usize> = 484..=16_000;
/// In characters. A wider proof tree becomes an outline.
const WIDEST_PROOF: usize = 2000;

impl Document {
    /// A whole LaTeX document, which `pdflatex` compiles with only the base packages.
    pub fn to_latex(&self, style: Style) -> String {
        let prose = |text: &str| prose(&style.words(text));
        let blocks = self.blocks.iter().map(|block| match block {
            Block::Title(text) => format!("\\section*{{{}}}\n", prose(text)),
            Block::Heading(text) => format!("\\subsection*{{{}}}\n", prose(text)),
            Block::Paragraph(text) => format!("{}\n", prose(text)),
            Block::Caption(text) => format!("{}\\nopagebreak\n", escaped(&style.words(text))),
            Block::List(items) if items.is_empty() => String::new(),
            Block::List(items) => {
                let items: String = items
                    .iter()
                    .map(|item| format!("\\item[$\\bullet$] {}\n", prose(item)))
                    .collect();
                format!("\\begin{{itemize}}\n{items}\\end{{itemize}}\n")
            }
            Block::Code(code) => {
                typewriter(code.lines().map(|line| escaped(line).replace(' ', "~")))
            }
            Block::Table(table) => table.to_latex(style),
            Block::Graph(_) | Block::Railroads(_) => String::new(),
            Block::Tree(tree) => tree.to_latex(),
            Block::Proof(proof) => proof.to_latex().0,
        });
        // The page grows to hold its widest block.
        let widest = self.blocks.iter().map(Block::width_in_points).max().unwrap_or(0);
        let paper = widest.clamp(*TEXT_WIDTH.start(), *TEXT_WIDTH.end()) + 114;
        format!(
            "\\documentclass{{article}}\n\\usepackage[utf8]{{inputenc}}\n\\usepackage{{amsmath,amssymb,longtable}}\n\
             \\usepackage[paperwidth={paper}pt,paperheight=845pt,margin=57pt]{{geometry}}\n\
             \\setlength{{\\parindent}}{{0pt}}\n\\setlength{{\\parskip}}{{6pt}}\n\\pagestyle{{empty}}\n\
             \\begin{{document}}\n\\raggedright\\frenchspacing\n\n{}\n\\end{{document}}\n",
            blocks.collect::<Vec<_>>().join("\n")
        )
    }
}

impl Block {
    fn width_in_points(&self) -> usize {
        let width = |text: &str| text.chars().count() * CHARACTER;
        match self {
            Self::Code(code) => code.lines().map(width).max().unwrap_or(0),
            Self::Tree(tree) => tree.to_text().lines().map(width).max().unwrap_or(0),
            Self::Proof(proof) => proof.to_latex().1 * CHARACTER,
            Self::Table(table) => {
                let rows = || table.rows.iter().chain([&table.header]);
                let column_width = |column| {
                    rows().filter_map(|row| row.get(column)).map(|cell: &String| width(cell)).max()
                };
                (0..table.header.len())
                    .filter_map(column_width)
                    .map(|width| width + COLUMN_PADDING)
                    .sum()
            }
            _ => 0,
        }
    }
}

impl Table {
    fn to_latex(&self, style: Style) -> String {
        let align = |column| if self.right_aligned.contains(&column) { "r|" } else { "l|" };
        let columns: String = (0..self.header.len()).map(align).collect();
        // Rows line up in one run of LaTeX only within a chunk, and a chunk must fit TeX's memory.
        let chunk = (20_000 / self.header.len().max(1)).max(1);
        // The braces keep a `*` or `[` in the first cell from joining the `\\` before it.
        let line = |cells: Vec<String>| format!("{{}}{} \\\\\n", cells.join(" & "));
        let mut out = format!(
            "{{\\ttfamily\\setcounter{{LTchunksize}}{{{chunk}}}\n\\begin{{longtable}}[l]{{|{columns}}}\n\\hline\n"
        );
        if !self.groups.is_empty() {
            let title = |(title, count): &(String, usize)| {
                format!("\\multicolumn{{{count}}}{{|c|}}{{{}}}", escaped(title))
            };
            let titles: Vec<_> =
                self.groups.iter().filter(|(_, count)| *count > 0).map(title).collect();
            out += &format!("{} \\\\\n\\hline\n", titles.join(" & "));
        }
        if self.header.iter().any(|title| !title.is_empty()) {
            out += &line(self.header.iter().map(|title| escaped(&style.words(title))).collect());
            out += "\\hline\n";
        }
        for (row, cells) in self.rows.iter().enumerate() {
            let cell = |(column, text): (usize, &String)| {
                if self.is_marked(row, column) {
                    format!("\\fbox{{{}}}", escaped(text))
                } else {
                    escaped(text)
                }
            };
            out += if row > 0 && !self.groups.is_empty() { "\\hline\n" } else { "" };
            out += &line(cells.iter().enumerate().map(cell).collect());
        }
        out + "\\hline\n\\end{longtable}}\n"
    }
}

impl Tree {
    fn to_latex(&self) -> String {
        typewriter(self.nodes.iter().map(|node| {
            let guides = "\\makebox[1.5em][l]{\\strut\\vrule}".repeat(node.depth);
            format!("{guides}{}\\quad{{\\itshape {}}}", escaped(&node.label), escaped(&node.detail))
        }))
    }
}

/// A paragraph for each line: TeX holds a whole paragraph in memory.
fn typewriter(lines: impl Iterator<Item = String>) -> String {
    let lines: String = lines.map(|line| format!("\\mbox{{{line}}}\\par\n")).collect();
    format!("\\smallskip{{\\ttfamily\\setlength{{\\parskip}}{{0pt}}\n{lines}}}\n")
}

fn prose(text: &str) -> String {
    let span = |(is_code, part)| {
        if is_code { format!("\\texttt{{{}}}", escaped(part)) } else { escaped(part) }
    };
    spans(text).map(span).collect()
}

impl Proof {
    /// The LaTeX, and its width in characters.
    fn to_latex(&self) -> (String, usize) {
        let infer = |step: &Step, premises: Vec<(String, usize)>| {
            let claim = escaped(&step.claim);
            let rule = escaped(&step.rule);
            let width = premises
                .iter()
                .map(|(_, width)| width + 2)
                .sum::<usize>()
                .max(step.claim.width() + 2)
                + step.rule.len();
            let premises =
                premises.into_iter().map(|(latex, _)| latex).collect::<Vec<_>>().join("\\quad\n");
            let latex = if step.rule.is_empty() || step.status == Status::Fails {
                format!("\\mbox{{\\texttt{{{claim}}} \\textbf{{{rule}}}}}")
            } else {
                format!(
                    "\\begin{{array}}[b]{{c}}\n{premises} \\\\ \\hline\n\\mbox{{\\ttfamily {claim}}}\\end{{array}}\\raisebox{{1.6ex}}{{\\scriptsize\\scshape\\,{rule}}}"
                )
            };
            (width <= WIDEST_PROOF).then_some((latex, width))
        };
        match (self.depth() <= DEEPEST).then(|| self.fold(infer)).flatten() {
            Some((latex, width)) => (format!("\\medskip\\mbox{{${latex}$}}\n"), width),
            None => (self.outline().to_latex(), 2 * self.depth() + 100),
        }
    }
}
