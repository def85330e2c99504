//! The derivations that a GLR parser has found since its last conflict: a shared packed forest.
//!
//! Each derivation is a list of the shifts and reductions that a plain LR parser would make. Of two
//! for the same text, the better is the one that shifts where they first differ, or else reduces by
//! the earlier rule. So the tree is Bison's wherever Bison's parser accepts.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use crate::{
    grammar::RuleId,
    parse::{lexeme::Lexeme, listener::Listener},
};

/// At 16 bytes a cell, this is half a gibibyte.
const MOST_CELLS: usize = 1 << 25;
/// How many of a parse's choices are noted, for later parses to make otherwise.
const MOST_NOTED: usize = 1_000;
/// The work that an entry of [`Forest::orders`] counts as, which bounds their memory.
const WORK_PER_ORDER: u64 = 12;

/// A cell or a token of the forest, or nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label(u32);

impl Label {
    /// It has no moves. The moves under the plain stack were told already, so it stands for those too.
    pub const NOTHING: Self = Self(u32::MAX);
    const FIRST_TOKEN: u32 = 1 << 31;

    fn cell(self) -> Option<usize> {
        (self.0 < Self::FIRST_TOKEN).then_some(self.0 as usize)
    }
}

/// The moves of `first`, those of `rest`, and then perhaps a reduction.
#[derive(Clone, Copy, Debug)]
struct Cell {
    first: Label,
    rest: Label,
    /// Rule 0 stands for no reduction: nobody is told of that one.
    rule: RuleId,
    /// Another derivation of the same text.
    other: Label,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Move {
    Derive(Label),
    Reduce(RuleId),
}

impl Move {
    fn cell(self) -> Option<usize> {
        if let Self::Derive(label) = self { label.cell() } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Progress {
    Unseen,
    Open,
    /// Its best derivation comes first, and has only such cells in it.
    Settled,
    /// Each of its derivations led back to an open cell. The oldest has only older cells, so it ends.
    Cyclic,
}

#[derive(Debug, Default)]
pub(crate) struct Forest {
    /// Without this it stores nothing, and every label is [`Label::NOTHING`].
    is_kept: bool,
    cells: Vec<Cell>,
    tokens: Vec<Lexeme>,
    has_alternatives: bool,
    progress: Vec<Progress>,
    /// How two cells compare, where they start together and part before either ends.
    orders: FxHashMap<[u32; 2], Ordering>,
}

/// Which derivation to take, each time a cell has several. Those times are counted from 0.
#[derive(Clone, Debug, Default)]
pub(crate) struct Choices {
    /// The times at which not to take the best, in order, each with the place of the one to take.
    forced: Vec<(usize, usize)>,
    times: usize,
    /// The first few times after the last that was forced, each with how many there were to take.
    open: Vec<(usize, usize)>,
}

impl Choices {
    /// Each way to go on from these choices that differs from this parse at one more time.
    pub fn variants(&self) -> impl Iterator<Item = Self> {
        let others =
            self.open.iter().flat_map(|&(time, count)| (1..count).map(move |place| (time, place)));
        others
            .map(|other| Self { forced: [&self.forced[..], &[other]].concat(), ..Self::default() })
    }

    fn take(&mut self, count: usize) -> usize {
        let time = self.times;
        self.times += 1;
        if self.forced.last().is_none_or(|&(last, _)| last < time) && self.open.len() < MOST_NOTED {
            self.open.push((time, count));
        }
        self.forced.iter().find(|&&(own, _)| own == time).map_or(0, |&(_, place)| place)
    }
}

impl Forest {
    pub fn new(is_kept: bool) -> Self {
        Self { is_kept, ..Self::default() }
    }

    pub fn clear(&mut self) {
        self.cells.clear();
        self.tokens.clear();
        self.progress.clear();
        self.orders = FxHashMap::default();
        self.has_alternatives = false;
    }

    pub fn is_full(&self) -> bool {
        self.cells.len() > MOST_CELLS
    }

    pub fn token(&mut self, lexeme: Lexeme) -> Label {
        if !self.is_kept {
            return Label::NOTHING;
        }
        self.tokens.push(lexeme);
        Label(Label::FIRST_TOKEN + self.tokens.len() as u32 - 1)
    }

    pub(super) fn add(&mut self, first: Label, rest: Label, rule: Option<RuleId>) -> Label {
        if !self.is_kept {
            return Label::NOTHING;
        }
        self.cells.push(Cell {
            first,
            rest,
            rule: rule.unwrap_or(RuleId::START),
            other: Label::NOTHING,
        });
        Label(self.cells.len() as u32 - 1)
    }

    pub(super) fn add_alternative(
        &mut self,
        to: Label,
        first: Label,
        rest: Label,
        rule: Option<RuleId>,
    ) {
        if let Some(to) = to.cell() {
            let added = self.add(first, rest, rule);
            self.cells[added.0 as usize].other =
                std::mem::replace(&mut self.cells[to].other, added);
            self.has_alternatives = true;
        }
    }

    /// Tells `listener` the moves of one derivation of `label`. `None` if that takes more `work` than
    /// is left: a tree can be exponentially larger than its forest.
    pub fn tell(
        &mut self,
        label: Label,
        choices: &mut Choices,
        listener: &mut impl Listener,
        work: &mut u64,
    ) -> Option<()> {
        if self.has_alternatives {
            self.settle(label, work)?;
        }
        let mut pending = Vec::from_iter((label != Label::NOTHING).then_some(Move::Derive(label)));
        while let Some(next) = pending.pop() {
            match next {
                Move::Reduce(rule) => listener.reduce(rule),
                Move::Derive(label) if let Some(cell) = label.cell() => {
                    *work = work.checked_sub(1)?;
                    let count = self.alternatives(cell).count();
                    let place = if count > 1 { choices.take(count) } else { 0 };
                    self.unfold(self.alternatives(cell).nth(place).unwrap_or(cell), &mut pending);
                }
                Move::Derive(token) => {
                    listener.shift(self.tokens[(token.0 - Label::FIRST_TOKEN) as usize])
                }
            }
        }
        Some(())
    }

    fn alternatives(&self, cell: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(cell), |&cell| self.cells[cell].other.cell())
    }

    /// Pushes the moves of a cell, with the first on top.
    fn unfold(&self, cell: usize, pending: &mut Vec<Move>) {
        let Cell { first, rest, rule, .. } = self.cells[cell];
        pending.extend((rule != RuleId::START).then_some(Move::Reduce(rule)));
        pending
            .extend([rest, first].into_iter().filter(|&it| it != Label::NOTHING).map(Move::Derive));
    }

    fn parts(&self, cell: usize) -> impl Iterator<Item = usize> + use<> {
        [self.cells[cell].first, self.cells[cell].rest].into_iter().filter_map(Label::cell)
    }

    /// Puts the best derivation first, in each cell under `root`, from the leaves up.
    fn settle(&mut self, root: Label, work: &mut u64) -> Option<()> {
        self.progress.resize(self.cells.len(), Progress::Unseen);
        // Each cell, and whether its parts have had their turn.
        let mut pending: Vec<(usize, bool)> =
            root.cell().map(|root| (root, false)).into_iter().collect();
        while let Some((cell, is_back)) = pending.pop() {
            if is_back {
                self.progress[cell] = self.put_best_first(cell, work)?;
            } else if self.progress[cell] == Progress::Unseen {
                self.progress[cell] = Progress::Open;
                pending.push((cell, true));
                let parts = self.alternatives(cell).flat_map(|it| self.parts(it));
                pending.extend(
                    parts.filter(|&it| self.progress[it] == Progress::Unseen).map(|it| (it, false)),
                );
            }
        }
        Some(())
    }

    fn put_best_first(&mut self, cell: usize, work: &mut u64) -> Option<Progress> {
        let is_sound =
            |&it: &usize| self.parts(it).all(|part| self.progress[part] == Progress::Settled);
        let mut sound: Vec<usize> = self.alternatives(cell).filter(is_sound).collect();
        let Some(mut best) = sound.pop() else { return Some(Progress::Cyclic) };
        for other in sound {
            if self.compare(other, best, work)? == Ordering::Less {
                best = other;
            }
        }
        let [own, chosen] = [cell, best].map(|it| self.cells[it]);
        self.cells[best] = Cell { other: chosen.other, ..own };
        self.cells[cell] = Cell { other: own.other, ..chosen };
        Some(Progress::Settled)
    }

    /// The better of two derivations of the same text is the less.
    fn compare(&mut self, a: usize, b: usize, work: &mut u64) -> Option<Ordering> {
        let mut left = Vec::new();
        let mut right = Vec::new();
        self.unfold(a, &mut left);
        self.unfold(b, &mut right);
        // The pairs of cells that both sides are in, each with the heights of the stacks under it.
        let mut inside = Vec::<([u32; 2], usize, usize)>::new();
        let order = loop {
            *work = work.checked_sub(1)?;
            while inside.pop_if(|it| left.len() <= it.1 || right.len() <= it.2).is_some() {}
            let (Some(&own), Some(&other)) = (left.last(), right.last()) else {
                break left.len().cmp(&right.len());
            };
            if own == other {
                left.pop();
                right.pop();
                continue;
            }
            if let Some((own, other)) = own.cell().zip(other.cell()) {
                let pair = [own as u32, other as u32];
                if let Some(&order) = self.orders.get(&pair) {
                    break order;
                }
                inside.push((pair, left.len() - 1, right.len() - 1));
            }
            match (own, other) {
                // The newer may start with the older, which is then passed over whole.
                _ if let Some(cell) = own.cell().max(other.cell()) => {
                    let side = if own.cell() == Some(cell) { &mut left } else { &mut right };
                    side.pop();
                    self.unfold(cell, side);
                }
                (Move::Reduce(own), Move::Reduce(other)) => break own.cmp(&other),
                (Move::Reduce(_), _) => break Ordering::Greater,
                _ => break Ordering::Less,
            }
        };
        for (pair, ..) in inside {
            *work = work.checked_sub(WORK_PER_ORDER)?;
            self.orders.insert(pair, order);
        }
        Some(order)
    }
}
