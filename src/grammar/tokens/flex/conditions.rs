//! Start conditions: `%x COMMENT` declares one, and `<COMMENT>` before a pattern puts a rule in it.

use crate::grammar::tokens::{
    problem::TokenProblem,
    scan::{Scan, Scanned},
};

/// Each has the number of its mode. `INITIAL` is 0.
#[derive(Default)]
pub(in crate::grammar::tokens) struct Conditions<'a> {
    /// Each name, and whether the rules with no condition hold in it too.
    declared: Vec<(&'a str, bool)>,
}

impl<'a> Conditions<'a> {
    /// Takes a line such as `%x A B`, and says whether it was one.
    pub fn declare(&mut self, line: &'a str) -> bool {
        let line = line.split("/*").next().unwrap_or(line);
        let mut words = line.split([' ', '\t', ',']).filter(|word| !word.is_empty());
        let is_inclusive = match words.next().map(str::to_lowercase).as_deref() {
            Some("%x" | "%xstate") => false,
            Some("%s" | "%start" | "%state") => true,
            _ => return false,
        };
        self.declared.extend(words.map(|name| (name, is_inclusive)));
        true
    }

    pub fn count(&self) -> usize {
        1 + self.declared.len()
    }

    /// The modes of a rule that names none.
    pub fn inclusive(&self) -> Vec<usize> {
        (0..self.count()).filter(|&mode| mode == 0 || self.declared[mode - 1].1).collect()
    }

    pub fn named(&self, name: &str) -> Scanned<usize> {
        match self.declared.iter().position(|&(own, _)| own == name) {
            Some(place) => Ok(1 + place),
            None if matches!(name, "INITIAL" | "YYINITIAL" | "0") => Ok(0),
            None => Err(TokenProblem::UnknownMode { name: name.to_owned() }),
        }
    }

    /// Takes the `<A,B>` or `<*>` that is next, if one is, and gives its modes.
    pub fn prefix(&self, scan: &mut Scan) -> Scanned<Option<Vec<usize>>> {
        let mut ahead = scan.clone();
        let is_in_list = |c: char| c.is_alphanumeric() || "_-,* ".contains(c);
        let list = if ahead.eat("<") { ahead.take_while(is_in_list) } else { "" };
        if list.trim().is_empty() || !ahead.eat(">") {
            return Ok(None);
        }
        *scan = ahead;
        if list == "*" {
            return Ok(Some((0..self.count()).collect()));
        }
        list.split(',').map(|name| self.named(name.trim())).collect::<Scanned<_>>().map(Some)
    }
}
