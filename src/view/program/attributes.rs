//! The type and the constant, as every view shows them.

use serde::{Serialize, Serializer};

use super::messages;
use crate::{
    lang::tree::Attributes,
    locale::Locale,
    runtime::value::{Type, Types},
    source::{Source, clipped},
};

#[derive(Debug, Default, Serialize)]
pub(super) struct TypeAndValue {
    #[serde(rename = "type", serialize_with = "names")]
    pub types: Types,
    pub value: Option<String>,
}

/// The type's name; `int|real` where only running can tell which; null if invalid.
fn names<S: Serializer>(types: &Types, serializer: S) -> Result<S::Ok, S::Error> {
    let names: Vec<_> = types.iter().map(Type::name).collect();
    (!names.is_empty()).then(|| names.join("|")).serialize(serializer)
}

impl TypeAndValue {
    pub fn new(attributes: Attributes, source: &Source) -> Self {
        Self { types: attributes.types(), value: attributes.printed(source) }
    }

    /// The constant, shortened if it would fill the screen. Empty if there is none.
    pub fn short_value(&self) -> String {
        clipped(self.value.as_deref().unwrap_or_default(), 80)
    }

    /// `int = 8, line 3`
    pub fn on_line(&self, line: usize, locale: Locale) -> String {
        let mut text = self.types.name_in(locale);
        if self.value.is_some() {
            text += &format!(" = {}", self.short_value());
        }
        messages::on_line(locale, text, line)
    }
}
