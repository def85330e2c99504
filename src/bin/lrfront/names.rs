//! Flags whose value is one of some names that the library knows.

use std::ffi::OsStr;

use clap::{
    Arg, Command,
    builder::{PossibleValue, PossibleValuesParser, TypedValueParser},
    error::ErrorKind,
};

/// Offers `names`, and takes whatever `from_name` does, such as `md` for `markdown`.
pub fn named<T>(
    names: impl Iterator<Item = &'static str>,
    from_name: fn(&str) -> Option<T>,
) -> Named<T> {
    Named { offered: PossibleValuesParser::new(names), from_name }
}

#[derive(Clone)]
pub struct Named<T> {
    offered: PossibleValuesParser,
    from_name: fn(&str) -> Option<T>,
}

impl<T: Clone + Send + Sync + 'static> TypedValueParser for Named<T> {
    type Value = T;

    fn parse_ref(
        &self,
        command: &Command,
        arg: Option<&Arg>,
        value: &OsStr,
    ) -> Result<T, clap::Error> {
        let mut name = value.to_string_lossy();
        if arg.is_some_and(Arg::is_ignore_case_set) {
            name = name.to_lowercase().into();
        }
        (self.from_name)(&name).ok_or_else(|| {
            // clap's own refusal lists the names, and suggests the closest.
            let refusal = self.offered.parse_ref(command, arg, value).err();
            refusal.unwrap_or_else(|| clap::Error::new(ErrorKind::InvalidValue))
        })
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        self.offered.possible_values()
    }
}
