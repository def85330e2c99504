//! The features, as a table. features.toml explains each, and docs/rpn.md is their reference.

use super::token::TokenKind::{
    self, Boolean, CloseBrace, End, IfElse, Name, Not, OpenBrace, OpenComment, Seq, Start,
};
use crate::{
    lang::{
        Chosen::{ByAsking, BySight},
        Effect::{Allows, Changes},
        FeatureRow, Features,
    },
    runtime::value::{
        Operator,
        Operator::{And, Divide, Equal, FloorDivide, Or},
    },
};

/// A word or symbol that a feature makes a token. A word takes any letter case.
#[derive(Debug)]
pub(super) struct Spelling {
    pub text: &'static str,
    pub feature: Feature,
    /// Its kind and payload.
    pub token: (TokenKind, u32),
}

const fn token(kind: TokenKind) -> (TokenKind, u32) {
    (kind, 0)
}

const fn boolean(value: bool) -> (TokenKind, u32) {
    (Boolean, value as u32)
}

const fn op(operator: Operator) -> (TokenKind, u32) {
    (TokenKind::Operator, operator as u32)
}

/// Makes [`Feature`], [`ROWS`] and [`SPELLINGS`] from one table, so that they cannot disagree.
macro_rules! features {
    ($($feature:ident $name:literal $choice:ident $effect:ident [$($text:literal => $token:expr),*])*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(crate) enum Feature { $($feature),* }

        pub(super) const ROWS: &[FeatureRow] =
            &[$(FeatureRow { name: $name, choice: $choice, effect: $effect }),*];

        pub(super) const SPELLINGS: &[Spelling] =
            &[$($(Spelling { text: $text, feature: Feature::$feature, token: $token },)*)*];
    };
}

// The columns: the variant; its name; whether a text can show it, or it must be asked for; whether
// it only allows more programs, or changes some; and the tokens that it adds.
features! {
    Frame          "frame"            BySight  Changes ["START" => token(Start), "END" => token(End)]
    StarComments   "star-comments"    BySight  Allows  ["*{" => token(OpenComment)]
    Booleans       "booleans"         BySight  Allows  ["TRUE" => boolean(true), "FALSE" => boolean(false)]
    Logic          "logic"            BySight  Allows  ["AND" => op(And), "OR" => op(Or), "NOT" => token(Not),
                                                        "&&" => op(And), "||" => op(Or), "!" => token(Not)]
    IfElse         "ifelse"           BySight  Allows  ["IFELSE" => token(IfElse)]
    MemWord        "mem-word"         BySight  Changes ["MEM" => token(Name)]
    DoubleSlash    "double-slash"     BySight  Allows  ["//" => op(FloorDivide)]
    LongBodies     "long-bodies"      BySight  Allows  ["{" => token(OpenBrace), "}" => token(CloseBrace),
                                                        "SEQ" => token(Seq)]
    LongFor        "long-for"         BySight  Allows  []
    RealSlash      "real-slash"       ByAsking Changes ["/" => op(Divide)]
    RealOperands   "real-operands"    ByAsking Allows  []
    AnyExponent    "any-exponent"     ByAsking Allows  []
    UnsetZero      "unset-zero"       ByAsking Allows  []
    ResZero        "res-zero"         ByAsking Allows  []
    ResFromZero    "res-from-zero"    ByAsking Changes []
    Retype         "retype"           ByAsking Allows  []
    MixedBranches  "mixed-branches"   ByAsking Allows  []
    SingleEquals   "single-equals"    ByAsking Allows  ["=" => op(Equal)]
    LowerCaseNames "lower-case-names" ByAsking Allows  []
    PrefixControl  "prefix-control"   ByAsking Allows  ["IFELSE" => token(IfElse)]
}

impl Feature {
    pub(super) fn row(self) -> &'static FeatureRow {
        &ROWS[self as usize]
    }

    pub(super) const fn set(members: &[Self]) -> Features {
        match members {
            [] => Features::NONE,
            [first, rest @ ..] => Features(1 << *first as u32 | Self::set(rest).0),
        }
    }

    /// The features that a text can show.
    pub(super) fn showable() -> Features {
        let mut bits = 0;
        for (index, row) in ROWS.iter().enumerate() {
            if row.choice == BySight {
                bits |= 1 << index;
            }
        }
        Features(bits)
    }

    /// The first feature that has this word or symbol.
    pub(super) fn spelled(text: &str) -> Option<Self> {
        let is_it = |spelling: &&Spelling| spelling.text.eq_ignore_ascii_case(text);
        SPELLINGS.iter().find(is_it).map(|spelling| spelling.feature)
    }
}

impl From<Feature> for Features {
    #[inline(always)]
    fn from(feature: Feature) -> Self {
        Self(1 << feature as u32)
    }
}

/// Whether `word` is the `MEM` of `mem-word`.
pub(super) fn is_mem(word: &str) -> bool {
    Feature::spelled(word) == Some(Feature::MemWord)
}

/// The bits that stand for `word` in a set of keywords: one for each place in [`SPELLINGS`].
pub(super) fn keyword_bits(word: &[u8]) -> u32 {
    let mut bits = 0;
    for (place, spelling) in SPELLINGS.iter().enumerate() {
        if spelling.text.as_bytes().eq_ignore_ascii_case(word) {
            bits |= 1 << place;
        }
    }
    bits
}
