//! The flags that say how to report a program's diagnostics.

use lrfront::{Locale, Options, diagnostic::Format};

use crate::names::named;

/// A person reads no more than this many diagnostics of one file.
pub const ENOUGH_DIAGNOSTICS: usize = 50;

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Reporting {
    #[arg(long, default_value = "human", value_parser = named(Format::all().map(Format::name), Format::from_name))]
    pub format: Format,
    #[arg(long, value_name = "N")]
    max_errors: Option<usize>,
}

impl Reporting {
    /// Adds what the format asks of the analysis.
    pub fn apply(self, mut options: Options) -> Options {
        if self.format == Format::Course {
            options = options.locale(Locale::Portuguese);
        }
        most_diagnostics(self.format, self.max_errors)
            .map_or(options, |most| options.max_diagnostics(most))
    }
}

/// The course's format is in Portuguese, whatever the `usual` locale.
pub fn locale_for(format: Format, usual: Locale) -> Locale {
    if format == Format::Course { Locale::Portuguese } else { usual }
}

/// How many diagnostics of a file to show, given `--max-errors`. `None` is all.
pub fn most_diagnostics(format: Format, asked: Option<usize>) -> Option<usize> {
    match asked {
        None if format == Format::Human => Some(ENOUGH_DIAGNOSTICS),
        None | Some(0) => None,
        most => most,
    }
}
