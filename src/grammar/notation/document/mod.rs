//! Takes the markup off a Markdown or LaTeX document, so that its rules read as they would on paper.
//!
//! ```text
//! - $S \rightarrow a S \mid \varepsilon$      =>      - S → a S | ε
//! ```

mod latex;
mod markdown;
mod page;

pub(super) use page::{Page, Setting};

use crate::source::{Source, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Markup {
    None,
    Markdown,
    Latex,
}

impl Markup {
    /// `extension` is in lower case.
    pub fn of(extension: &str, text: &str) -> Self {
        let is_whole_latex =
            ["\\documentclass", "\\begin{document}"].iter().any(|it| text.contains(it));
        let has_line = |test: fn(&str) -> bool| text.lines().map(str::trim).any(test);
        let has_latex_rule = latex::has_rule_commands(text);
        if matches!(extension, "md" | "markdown" | "mdx" | "rmd") {
            Self::Markdown
        } else if is_whole_latex || extension == "tex" && text.contains('\\') {
            Self::Latex
        } else if has_line(markdown::gives_itself_away) {
            Self::Markdown
        } else if has_latex_rule {
            Self::Latex
        } else {
            Self::None
        }
    }

    /// The text of `source`, without this markup.
    pub fn unwrap(self, source: &Source) -> Page {
        let whole = Span::new(0, source.len());
        let mut page = Page::default();
        match self {
            Self::None => {
                page.begin(Setting::Plain, false);
                page.copy(source.text(), 0);
            }
            Self::Markdown => markdown::unwrap(source, &mut page),
            Self::Latex => latex::Typesetter::default().document(source, whole, &mut page),
        }
        page
    }
}
