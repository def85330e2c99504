//! A random sentence of some size, shaped as real texts are: long lists of small items.
//!
//! Each symbol that waits to be derived is told the offset at which its text should end. With much
//! room, it takes a rule that leads to the richest part of the grammar, and hands nearly all of the
//! room to one symbol of that rule. With little, it takes any rule that fits.

use fastrand::Rng;

use super::Writer;
use crate::{
    grammar::{
        Grammar, RuleId, Symbol,
        digraph::components,
        shortest::{NEVER, Shortest},
    },
    parse::parser::Parser,
};

/// In bytes: the most that an item of a list gets, and what a token is taken to need.
const LARGEST_ITEM: usize = 400;
const BYTES_PER_TOKEN: usize = 4;
/// A derivation that takes more steps than this for each byte is going round in circles.
const MOST_STEPS_PER_BYTE: usize = 200;

impl Parser<'_> {
    /// A random text of about `bytes` bytes, which this parser accepts. The same `seed` gives the same
    /// text. `None` if it could make none: the grammar has no sentence, or its lexer gives no text for
    /// some token of each.
    pub fn random_text(&self, bytes: usize, seed: u64) -> Option<String> {
        const MOST_TRIES: usize = 4;
        let mut random = Rng::with_seed(seed);
        let mut writer = Writer::new(self, &mut random);
        let mut deriver = Deriver::new(self.grammar(), writer.shortest(), bytes);
        deriver.calibrate(&mut writer, &mut random);
        (0..MOST_TRIES).find_map(|_| {
            let text = deriver.text(&mut writer, &mut random)?;
            let text = writer.accepted(text)?;
            let ended = format!("{text}\n");
            Some(if text.ends_with('\n') || self.refuses(&ended) { text } else { ended })
        })
    }
}

struct Deriver<'g> {
    grammar: &'g Grammar,
    shortest: Shortest<'g>,
    /// For each symbol, about how many nonterminals it leads to. 0 if it has only so many strings.
    richness: Vec<usize>,
    /// For each nonterminal, its rules that lead on to the richest list soonest.
    growing: Vec<Vec<RuleId>>,
    /// In bytes: the size of the text, and the most that an item of a list gets.
    bytes: usize,
    largest_item: usize,
}

impl<'g> Deriver<'g> {
    fn new(grammar: &'g Grammar, shortest: Shortest<'g>, bytes: usize) -> Self {
        let mut uses = vec![Vec::new(); grammar.symbol_count()];
        for (_, rule) in grammar.rules().filter(|&(id, _)| shortest.is_productive(id)) {
            uses[rule.lhs().index()].extend(rule.rhs().iter().map(|symbol| symbol.index()));
        }
        let mut richness = vec![0; uses.len()];
        for component in components(&uses) {
            let below = component
                .iter()
                .flat_map(|&it| &uses[it])
                .map(|&it| richness[it])
                .max()
                .unwrap_or(0);
            let recurs = component.len() > 1 || uses[component[0]].contains(&component[0]);
            let own = below + if recurs { component.len() } else { 0 };
            component.into_iter().for_each(|member| richness[member] = own);
        }
        let largest_item = (bytes / 8).clamp(2 * BYTES_PER_TOKEN, LARGEST_ITEM);
        let mut deriver =
            Self { grammar, shortest, richness, growing: Vec::new(), bytes, largest_item };
        deriver.growing =
            (0..uses.len()).map(|symbol| deriver.growing_rules(Symbol::new(symbol))).collect();
        deriver
    }

    fn rules(&self, symbol: Symbol) -> impl Iterator<Item = RuleId> {
        self.grammar
            .rules_of(symbol)
            .iter()
            .copied()
            .filter(|&rule| self.shortest.is_productive(rule))
    }

    /// The place of the symbol that gets the room: the left side itself at an end, or else the richest.
    fn heir(&self, rule: RuleId) -> Option<usize> {
        let rhs = self.grammar[rule].rhs();
        let rank = |&place: &usize| {
            (
                self.richness[rhs[place].index()],
                self.is_list(rule, place),
                self.grammar.is_helper(rhs[place]),
            )
        };
        (0..rhs.len()).max_by_key(rank).filter(|&place| self.richness[rhs[place].index()] > 0)
    }

    fn is_list(&self, rule: RuleId, place: usize) -> bool {
        let rule = &self.grammar[rule];
        rule.rhs()[place] == rule.lhs()
            && rule.rhs().len() > 1
            && [0, rule.rhs().len() - 1].contains(&place)
    }

    /// A list whose items are as rich as anything under it is the best way to grow.
    fn growing_rules(&self, symbol: Symbol) -> Vec<RuleId> {
        let rank = |rule: RuleId| {
            let heir = self.heir(rule)?;
            let rhs = self.grammar[rule].rhs();
            let others =
                rhs.iter().filter(|&&it| it != symbol).map(|it| self.richness[it.index()]).max();
            let is_list = self.is_list(rule, heir);
            Some((others.unwrap_or(0) + usize::from(is_list), is_list))
        };
        let best = self.rules(symbol).filter_map(rank).max();
        self.rules(symbol).filter(|&rule| best.is_some() && rank(rule) == best).collect()
    }

    /// Items that cannot fill their room leave a text short, so it asks for more by that ratio.
    fn calibrate(&mut self, writer: &mut Writer, random: &mut Rng) {
        const SAMPLE: usize = 200_000;
        const MOST_RATIO: f64 = 1_000.0;
        let wanted = self.bytes;
        self.bytes = wanted.min(SAMPLE);
        let length = self.text(writer, random).map_or(self.bytes, |text| text.len().max(1));
        let ratio = (self.bytes as f64 / length as f64).min(MOST_RATIO);
        self.bytes = if ratio > 1.1 { (wanted as f64 * ratio) as usize } else { wanted };
    }

    fn text(&self, writer: &mut Writer, random: &mut Rng) -> Option<String> {
        let start = self.grammar.start();
        if self.shortest.length(start) == NEVER {
            return None;
        }
        let mut text = writer.text(&[]);
        let mut pending = vec![(start, self.bytes)];
        let mut steps_left = MOST_STEPS_PER_BYTE.saturating_mul(self.bytes.max(10_000));
        while let Some((symbol, end)) = pending.pop() {
            steps_left = steps_left.checked_sub(1)?;
            if self.grammar.is_terminal(symbol) {
                writer.write(symbol, Some(random), &mut text);
                continue;
            }
            let room = end.saturating_sub(text.len());
            let rule = self.choose(symbol, room, random);
            let rhs = self.grammar[rule].rhs();
            let heir = self.heir(rule).filter(|_| room > self.largest_item);
            // From the right: each symbol leaves a share of the room to those after it.
            let mut end = end.saturating_sub(1);
            let mut is_past_heir = false;
            for (place, &symbol) in rhs.iter().enumerate().rev() {
                is_past_heir |= heir == Some(place + 1);
                let least = BYTES_PER_TOKEN.saturating_mul(self.shortest.length(symbol) as usize);
                let most = if heir.is_some() { self.largest_item } else { 2 * room / rhs.len() };
                let share = least.saturating_add(if self.grammar.is_terminal(symbol) {
                    0
                } else {
                    random.usize(..=most) * random.usize(..=4) / 4
                });
                pending.push((symbol, if is_past_heir { text.len() + share } else { end }));
                end = end.saturating_sub(share);
            }
        }
        Some(text)
    }

    fn choose(&self, symbol: Symbol, room: usize, random: &mut Rng) -> RuleId {
        let growing = &self.growing[symbol.index()];
        if room > self.largest_item && !growing.is_empty() {
            return growing[random.usize(..growing.len())];
        }
        let length = |rule: RuleId| self.shortest.rest(self.grammar.item(rule, 0)) as usize;
        let rules = self.grammar.rules_of(symbol);
        let fits = |&rule: &RuleId| {
            room > 0 && length(rule).saturating_mul(BYTES_PER_TOKEN) <= room.max(BYTES_PER_TOKEN)
        };
        // A few tries are quicker than a look at each of the thousand rules for an SQL keyword.
        let tried = (0..4).map(|_| rules[random.usize(..rules.len())]).find(fits);
        tried.or(self.shortest.rule(symbol)).expect("only a productive symbol is derived")
    }
}
