//! What the commands that read a program share: writing its diagnostics.

use std::io::{self, Write};

use serde_json::json;

use super::console::{Console, json_line};
use crate::{
    diagnostic::{Diagnostic, Format},
    lang::{Analysis, Options},
    locale::{Locale, Style, tr},
    source::printable,
};

#[derive(Clone, Copy, Debug, Default, clap::Args)]
pub(super) struct Reporting {
    /// How to write diagnostics
    #[arg(long, default_value = "human", value_parser = super::names::named(Format::all().map(Format::name), Format::from_name))]
    pub format: Format,
    /// Show at most this many diagnostics a file; 0 shows all [default: 50 for human, else all]
    #[arg(long, value_name = "N")]
    max_errors: Option<usize>,
}

impl Reporting {
    /// Adds what the format asks of the analysis.
    pub fn apply(self, options: Options) -> Options {
        let options = if self.format == Format::Course {
            options.locale(Locale::Portuguese)
        } else {
            options
        };
        match self.max_errors.or((self.format == Format::Human).then_some(50)) {
            None | Some(0) => options,
            Some(limit) => options.max_diagnostics(limit),
        }
    }

    /// Writes what the analysis found. JSON also takes the error that ended a run.
    pub fn write(
        self,
        out: &mut dyn Write,
        analysis: &Analysis,
        ended: Option<&Diagnostic>,
        console: Console,
    ) -> io::Result<()> {
        let (source, style) = (analysis.source(), style_for(analysis, console));
        if self.format == Format::Json {
            return write_json(out, analysis, ended, style);
        }
        for diagnostic in analysis.diagnostics() {
            out.write_all(diagnostic.render(source, self.format, style.colour(true)).as_bytes())?;
        }
        if self.format == Format::Human {
            out.write_all(Self::totals(analysis, style).as_bytes())
        } else {
            Ok(())
        }
    }

    /// A line that says how a program was read, unless a dialect that the user named says it all.
    pub fn reading(self, analysis: &Analysis, console: Console) -> String {
        let (variant, style) = (analysis.variant, style_for(analysis, console));
        let is_default = variant.dialect == variant.language().default_dialect();
        let is_plain =
            (is_default || analysis.is_dialect_named) && variant.added_names().is_empty();
        if is_plain || self.format != Format::Human {
            return String::new();
        }
        let name = printable(analysis.source().name());
        format!("{name}: {}\n", style.words(&variant.describe(style.locale)))
    }

    /// A line that counts the errors and warnings, if there are any.
    pub fn totals(analysis: &Analysis, style: Style) -> String {
        let (report, locale) = (&analysis.report, style.locale);
        if report.errors() + report.warnings() == 0 {
            return String::new();
        }
        let errors = locale.count(report.errors(), ["error", "errors"], ["erro", "erros"]);
        let warnings =
            locale.count(report.warnings(), ["warning", "warnings"], ["aviso", "avisos"]);
        let rest = match report.errors() + report.warnings() - analysis.diagnostics().len() {
            0 => String::new(),
            more => tr!(
                locale,
                "; {more} more not shown (`check --max-errors 0` shows all)",
                "; mais {more} não exibidos (`check --max-errors 0` exibe todos)"
            ),
        };
        format!(
            "{}: {errors}, {warnings}{}\n",
            printable(analysis.source().name()),
            style.words(&rest)
        )
    }

    /// Writes what the analysis found to standard error.
    pub fn eprint(
        self,
        analysis: &Analysis,
        ended: Option<&Diagnostic>,
        console: Console,
    ) -> io::Result<()> {
        let mut text = Vec::new();
        self.write(&mut text, analysis, ended, console)?;
        console.eprint(text);
        Ok(())
    }
}

/// For diagnostics.
pub(super) fn style_for(analysis: &Analysis, console: Console) -> Style {
    let style = view_style(analysis, console);
    style.ascii(style.ascii || style.unaccented)
}

/// For views and reports, which keep their mathematical symbols in every dialect.
pub(super) fn view_style(analysis: &Analysis, console: Console) -> Style {
    let mut style = console.style;
    style.locale = analysis.report.locale;
    style.unaccented = analysis.dialect().forbids_accents();
    style
}

/// Writes an item at a time: a large program has millions of results.
fn write_json(
    out: &mut dyn Write,
    analysis: &Analysis,
    ended: Option<&Diagnostic>,
    style: Style,
) -> io::Result<()> {
    let (source, dialect) = (analysis.source(), analysis.dialect());
    let text = |value| json_line(&value, false).trim_end().to_owned();
    let (file, language, dialect) =
        (text(json!(source.name())), dialect.language().name(), dialect.name());
    let features = json!(analysis.variant.features.names(analysis.variant.language()));
    write!(
        out,
        r#"{{"file":{file},"language":"{language}","dialect":"{dialect}","features":{features},"diagnostics":["#
    )?;
    for (index, diagnostic) in analysis.diagnostics().iter().chain(ended).enumerate() {
        write!(
            out,
            "{}{}",
            if index > 0 { "," } else { "" },
            text(json!(diagnostic.clone().styled(style)))
        )?;
    }
    write!(out, r#"],"results":["#)?;
    for (index, result) in analysis.program.results().iter().enumerate() {
        let (line, attributes) = (source.line(result.span.start), result.attributes);
        let (ty, value) = (
            json!(attributes.types().single().map(crate::runtime::value::Type::name)),
            json!(attributes.printed(source)),
        );
        write!(
            out,
            r#"{}{{"line":{line},"type":{ty},"value":{value}}}"#,
            if index > 0 { "," } else { "" }
        )?;
    }
    writeln!(out, "]}}")
}
