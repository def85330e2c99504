//! Words that are keywords for some group of students but not here, and what to write instead.

use super::{
    dialect::Dialect,
    features::{Feature, SPELLINGS},
};
use crate::{diagnostic::closest, locale::without_accents};

/// What to write for a word that is no keyword here.
pub(super) enum KeywordHint {
    /// `AND`, without `logic`.
    AddFeature(MissingFeature),
    /// `ENDIF`
    UseForm(Form),
    /// `WHILEE`
    Misspelt { keyword: &'static str },
}

/// A feature that is off, and a spelling that needs it.
pub(super) struct MissingFeature {
    pub feature: Feature,
    pub spelling: String,
}

/// A part of RPN that other languages have keywords for.
#[derive(Clone, Copy)]
pub(super) enum Form {
    Choice,
    Loop,
    CountedLoop,
    Store,
    Load,
    Frame,
    Block,
    Print,
    Comparison,
    Arithmetic,
    Boolean,
}

const FOREIGN_KEYWORDS: &[(Form, &str)] = &[
    (Form::Choice, "THEN ELSE ELIF ENDIF FI SE ENTAO SENAO FIMSE IFTHEN IFTHENELSE"),
    (Form::Loop, "DO ENDWHILE LOOP ENDLOOP REPEAT UNTIL ENQUANTO FACA FIMENQUANTO"),
    (Form::CountedLoop, "ENDFOR PARA FIMPARA"),
    (Form::Store, "SET STORE LET ASSIGN"),
    (Form::Load, "GET LOAD"),
    (Form::Frame, "BEGIN INICIO FIM STOP"),
    (Form::Block, "BLOCK BLOCO ENDBLOCK"),
    (Form::Print, "PRINT WRITE ESCREVA"),
    (Form::Comparison, "EQ NE NEQ LT LE GT GE XOR"),
    (Form::Arithmetic, "DIV MOD POW"),
    (Form::Boolean, "VERDADEIRO FALSO"),
];

/// If `text` is the spelling of a feature that is off, that feature.
pub(super) fn missing_feature(dialect: &Dialect, text: &str) -> Option<MissingFeature> {
    let feature = Feature::spelled(text).filter(|&feature| !dialect.has(feature))?;
    Some(MissingFeature { feature, spelling: text.to_owned() })
}

/// If `word` is a keyword elsewhere, what to write here.
pub(super) fn nearest_form(dialect: &Dialect, word: &str) -> Option<KeywordHint> {
    // Without its feature `MEM` is a variable like any other.
    if Feature::spelled(word).is_some_and(|feature| feature != Feature::MemWord) {
        return missing_feature(dialect, word).map(KeywordHint::AddFeature);
    }
    // `senão` becomes `SENAO`, and `end_if` becomes `ENDIF`.
    let plain = without_accents(word).to_uppercase().replace('_', "");
    let has_it = |keywords: &str| keywords.split(' ').any(|keyword| keyword == plain);
    let &(form, _) = FOREIGN_KEYWORDS.iter().find(|(_, keywords)| has_it(keywords))?;
    Some(KeywordHint::UseForm(form))
}

/// If `word` is nearly a keyword, that keyword.
pub(super) fn misspelt(word: &str) -> Option<KeywordHint> {
    // A shorter word is near to too many others.
    let is_long = |text: &&str| text.len() > 3;
    if !is_long(&word) {
        return None;
    }
    let of_features = SPELLINGS.iter().map(|spelling| spelling.text).filter(is_long);
    let keyword = closest(word, ["while", "RES", "for"].into_iter().chain(of_features))?;
    (!keyword.eq_ignore_ascii_case(word)).then_some(KeywordHint::Misspelt { keyword })
}
