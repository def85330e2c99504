//! The practical limit: the yardstick's work, in a hand-written recursive-descent parser that
//! lexes as it goes. It trusts its input.

use rustc_hash::FxHashMap;

/// As the yardstick numbers them.
pub const TYPES: [&str; 4] = ["invalid", "int", "real", "bool"];
const INT: u8 = 1;
const REAL: u8 = 2;
const BOOL: u8 = 3;

#[derive(Clone, Copy, Default)]
struct Attributes {
    ty: u8,
    is_known: bool,
    value: f64,
}

struct Parser<'a> {
    rest: &'a [u8],
    memory: FxHashMap<&'a [u8], Attributes>,
    history: Vec<Attributes>,
}

/// The number of statements, and a hash of their types in order.
pub fn checksum(types: impl Iterator<Item = u8>) -> String {
    let (count, hash) = types.fold((0u64, 0u32), |(count, hash), ty| {
        (count + 1, hash.wrapping_mul(31).wrapping_add(ty.into()))
    });
    format!("{count} {hash}\n")
}

pub fn run(text: &[u8]) -> String {
    let mut parser = Parser { rest: text, memory: FxHashMap::default(), history: Vec::new() };
    while parser.peek() == b'(' {
        let result = parser.expression();
        parser.history.push(result);
    }
    checksum(parser.history.iter().map(|result| result.ty))
}

impl<'a> Parser<'a> {
    fn peek(&mut self) -> u8 {
        while let [b' ' | b'\n', rest @ ..] = self.rest {
            self.rest = rest;
        }
        self.rest.first().copied().unwrap_or(0)
    }

    fn word(&mut self) -> &'a [u8] {
        let word;
        (word, self.rest) = self.rest.split_at(
            self.rest
                .iter()
                .take_while(|&&byte| byte > b')' || byte == b'%' || byte == b'!')
                .count(),
        );
        word
    }

    fn expression(&mut self) -> Attributes {
        match self.peek() {
            b'(' => {
                self.rest = &self.rest[1..];
                let result = self.body();
                self.rest = &self.rest[1..];
                result
            }
            b'0'..=b'9' => {
                let mut digits = 0u64;
                let mut scale = 0u64;
                for &byte in self.word() {
                    (digits, scale) = if byte == b'.' {
                        (digits, 1)
                    } else {
                        (digits * 10 + u64::from(byte - b'0'), scale * 10)
                    };
                }
                Attributes {
                    ty: if scale == 0 { INT } else { REAL },
                    is_known: true,
                    value: digits as f64 / scale.max(1) as f64,
                }
            }
            _ => {
                let name = self.word();
                self.memory[name]
            }
        }
    }

    fn body(&mut self) -> Attributes {
        let first = self.expression();
        let second = match self.peek() {
            b')' => return first,
            b'A'..=b'Z' => match (self.word(), self.peek()) {
                (b"RES", _) => return self.history[self.history.len() - first.value as usize],
                (name, b')') => return *self.memory.entry(name).insert_entry(first).get(),
                (name, _) => self.memory[name],
            },
            _ => self.expression(),
        };
        let third = (self.peek() == b'(').then(|| self.expression());
        self.peek();
        match (self.word()[0], third) {
            (b'i', Some(third)) if first.ty == BOOL && second.ty == third.ty => {
                if first.value == 0.0 { third } else { second }
            }
            (b'w', None) if first.ty == BOOL => Attributes { is_known: false, ..second },
            (operator, None) => binary(operator, first, second),
            _ => Attributes::default(),
        }
    }
}

fn binary(operator: u8, left: Attributes, right: Attributes) -> Attributes {
    let widest = left.ty.max(right.ty);
    let a = left.value;
    let b = right.value;
    let (ty, value) = match operator {
        _ if left.ty == 0 || right.ty == 0 || widest == BOOL => (0, 0.0),
        b'+' => (widest, a + b),
        b'-' => (widest, a - b),
        b'*' => (widest, a * b),
        b'|' => (REAL, a / b),
        b'/' if widest == INT => (INT, (a / b).floor()),
        b'%' if widest == INT => (INT, a - (a / b).floor() * b),
        b'^' if right.ty == INT => (left.ty, a.powf(b)),
        b'/' | b'%' | b'^' => (0, 0.0),
        _ => (BOOL, f64::from(if operator == b'<' { a < b } else { a > b })),
    };
    Attributes { ty, is_known: left.is_known && right.is_known, value }
}
