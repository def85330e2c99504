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
        match self.max_errors {
            None if self.format == Format::Human => options.max_diagnostics(ENOUGH_DIAGNOSTICS),
            None | Some(0) => options,
            Some(limit) => options.max_diagnostics(limit),
        }
    }
}
