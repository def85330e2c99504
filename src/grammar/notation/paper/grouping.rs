//! Joins the blocks of a text into grammars.
//!
//! Blocks are one grammar if one uses a name that another defines. A block that defines a name
//! again starts another grammar. What only looks like a rule, such as an assignment in an example
//! or a list of tokens, is left out.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{
    outline::{Block, Outline},
    quotes::without_quotations,
    vocabulary::{has_bar, is_surely_nonterminal, mentions, stem},
};
use crate::{
    grammar::{
        digraph::components,
        notation::{
            arrows::is_strong,
            document::{Page, Setting},
        },
    },
    source::{Source, Span},
};

pub(super) struct Grouping {
    /// In the order of the text.
    pub groups: Vec<Group>,
    /// The left sides of the rules that are in none, and that a reader might miss.
    pub left_out: Vec<Span>,
}

pub(super) struct Group {
    pub blocks: Vec<usize>,
    /// From the end of the grammar before it to the start of the one after.
    pub extent: Span,
}

/// What a block, or several, look like.
#[derive(Default)]
struct Traits<'a> {
    names: FxHashSet<&'a str>,
    first: &'a str,
    stems: FxHashSet<&'a str>,
    mentions: FxHashSet<String>,
    rules: usize,
    has_bar: bool,
    has_quote: bool,
    has_strong_arrow: bool,
    /// Some left side is such as `A` or `<name>`.
    has_sure_name: bool,
    /// It stands for any rule of some shape, as `A → A α | β` does.
    is_schema: bool,
    /// Some of it is set apart from the prose.
    is_displayed: bool,
    /// Some of it is in a block of code that is said to be BNF.
    is_tagged: bool,
}

impl<'a> Traits<'a> {
    fn of(source: &Source, page: &Page, blocks: impl Iterator<Item = &'a Block>) -> Self {
        let mut traits = Self::default();
        for block in blocks {
            let setting = page.passages[block.passage].setting;
            traits.is_displayed |= !matches!(setting, Setting::Prose | Setting::Inline);
            let listing = page.passages[block.passage].listing.as_ref();
            traits.is_tagged |= listing.is_some_and(|(_, tag)| tag.ends_with("bnf"));
            for rule in &block.rules {
                let name = rule.lhs.text.trim_matches(['<', '>']);
                traits.first = if traits.rules == 0 { name } else { traits.first };
                traits.rules += 1;
                traits.names.insert(name);
                traits.stems.insert(stem(&rule.lhs.text));
                traits.has_strong_arrow |= is_strong(rule.arrow);
                traits.has_quote |= rule.lhs.text.starts_with('<');
                traits.has_sure_name |= is_surely_nonterminal(&rule.lhs.text);
                for text in rule.lines.iter().map(|&(span, _)| source.slice(span)) {
                    traits.mentions.extend(mentions(text));
                    traits.is_schema |= text.contains(['α', 'β', 'γ']) || text.contains("alpha");
                    traits.has_bar |= has_bar(text);
                    traits.has_quote |= without_quotations(text).contains('"');
                }
            }
        }
        traits
    }

    /// Whether one of its rules uses one of its names.
    fn is_linked(&self) -> bool {
        self.stems.iter().any(|&stem| self.mentions.contains(stem))
    }

    /// An arrow in a sentence, with no other sign of a grammar.
    fn is_aside(&self) -> bool {
        !self.is_displayed && !self.has_bar && !self.has_quote && !self.has_sure_name
    }
}

/// The page may also have a tool's grammar, in a listing.
pub(super) fn of(source: &Source, page: &Page, outline: &Outline, has_listing: bool) -> Grouping {
    let blocks = &outline.blocks;
    let traits_of =
        |indices: &[usize]| Traits::of(source, page, indices.iter().map(|&it| &blocks[it]));
    let each: Vec<Traits> = (0..blocks.len()).map(|index| traits_of(&[index])).collect();
    let admitted = admitted(page, outline, &each);
    let mut joined: Vec<Vec<usize>> =
        generations(&admitted, &each).iter().flat_map(|it| linked(it, &each)).collect();
    joined.sort();

    let all: Vec<Traits> = joined.iter().map(|indices| traits_of(indices)).collect();
    let is_only_rules = !page.has_markup() && outline.first_remark.is_none();
    let largest = all
        .iter()
        .filter(|it| it.is_linked() && (it.has_bar || it.has_strong_arrow))
        .map(|it| it.rules);
    let largest = largest.chain(has_listing.then_some(1)).max();
    let is_grammar = |it: &Traits| match (it.has_strong_arrow, it.is_linked()) {
        _ if is_only_rules => true,
        (true, true) => true,
        // `$n \to \infty$`
        (true, false) if it.is_aside() => false,
        (true, false) => largest.is_none_or(|rules| {
            (it.is_displayed || it.has_bar && it.rules == 1) && rules < 5.max(3 * it.rules)
        }),
        (false, true) => {
            it.has_bar
                || it.is_tagged
                || largest.is_none() && (it.has_quote || it.rules > 2 || !page.has_markup())
        }
        (false, false) => (it.has_bar || it.is_tagged) && largest.is_none(),
    };
    let kept = joined.into_iter().zip(&all).filter(|(_, traits)| is_grammar(traits));
    let kept: Vec<Vec<usize>> = kept.map(|(indices, _)| indices).collect();

    let in_groups: FxHashSet<usize> = kept.iter().flatten().copied().collect();
    let used: FxHashSet<&str> =
        in_groups.iter().flat_map(|&it| &each[it].mentions).map(String::as_str).collect();
    let defined: FxHashSet<&str> =
        in_groups.iter().flat_map(|&it| each[it].names.iter().copied()).collect();
    let is_missed = |index: &usize| {
        let it = &each[*index];
        let is_used = !it.stems.is_disjoint(&used);
        let is_like_rules = match it.has_strong_arrow {
            true => is_used || !it.is_aside(),
            false => {
                it.has_sure_name && it.has_quote && (is_used || !page.has_markup())
                    || admitted.binary_search(index).is_ok() && it.has_bar
            }
        };
        let is_known = |word: &String| used.contains(&**word) || defined.contains(&**word);
        let is_quoted = !it.is_displayed
            && it.names.is_subset(&defined)
            && (it.is_schema || it.mentions.iter().all(is_known));
        is_like_rules && !is_quoted && !in_groups.contains(index)
    };
    let left_out = (0..blocks.len()).filter(is_missed).map(|index| blocks[index].rules[0].lhs.span);
    let fragments = in_groups
        .iter()
        .flat_map(|&index| blocks[index].rules.iter().filter_map(|rule| rule.fragment));
    Grouping {
        left_out: left_out.chain(fragments).collect(),
        groups: with_extents(kept, blocks, source.len()),
    }
}

/// The blocks that may be part of a grammar.
fn admitted(page: &Page, outline: &Outline, each: &[Traits]) -> Vec<usize> {
    let setting = |index: usize| page.passages[outline.blocks[index].passage].setting;
    let apart =
        (0..each.len()).filter(|&index| setting(index) != Setting::Inline || each[index].rules > 1);
    let shown_apart: FxHashSet<&str> =
        apart.flat_map(|index| each[index].names.iter().copied()).collect();
    let with_signs = each.iter().filter(|it| !it.has_strong_arrow && it.has_bar);
    let sure_stems: FxHashSet<&str> = with_signs.flat_map(|it| it.stems.iter().copied()).collect();
    let displayed = each.iter().filter(|it| it.is_displayed && it.is_linked() && it.rules > 2);
    let awaited: FxHashSet<&str> =
        displayed.flat_map(|it| &it.mentions).map(String::as_str).collect();
    let is_admitted = |&index: &usize| {
        let it = &each[index];
        let block = &outline.blocks[index];
        let is_mostly_rules = outline.rule_surplus[&block.passage] > 0;
        let uses_a_rule = it.mentions.iter().any(|word| sure_stems.contains(&**word));
        match setting(index) {
            // A sentence that quotes one production of a grammar that is given elsewhere.
            Setting::Inline if it.rules == 1 && !awaited.is_empty() => {
                it.names.is_disjoint(&shown_apart) && !it.stems.is_disjoint(&awaited)
            }
            Setting::Inline if it.rules == 1 && !it.has_bar => it.names.is_disjoint(&shown_apart),
            Setting::Plain => true,
            _ if it.is_schema
                && it.rules <= 3
                && each
                    .iter()
                    .take(100)
                    .any(|other| !other.is_schema && other.has_strong_arrow) =>
            {
                false
            }
            _ if it.has_strong_arrow || it.is_tagged => true,
            Setting::Code | Setting::Math => {
                (is_mostly_rules || it.has_bar && it.is_linked())
                    && (it.has_bar || it.has_quote || uses_a_rule)
            }
            _ if block.rules[0].arrow == ":" => {
                (it.has_bar || is_mostly_rules && it.rules > 2) && it.is_linked()
            }
            _ => it.has_bar || it.has_quote || uses_a_rule && it.rules > 1,
        }
    };
    (0..each.len()).filter(is_admitted).collect()
}

/// Blocks that do not define the same name twice.
#[derive(Default)]
struct Generation<'a> {
    blocks: Vec<usize>,
    defined: FxHashSet<&'a str>,
    mentioned: FxHashSet<&'a str>,
}

impl Generation<'_> {
    fn lacks(&self, name: &str) -> bool {
        self.mentioned.contains(name) && !self.defined.contains(name)
    }

    /// A block that defines a name again fits if it also defines more of what is lacking, or if it
    /// starts with a new name and builds on the old ones. Its author only repeated a rule.
    fn fits(&self, block: &Traits) -> bool {
        let lacking = block.names.iter().filter(|name| name.len() > 1 && self.lacks(name));
        let again = block.names.intersection(&self.defined).count();
        let is_borrowed = |name: &String| {
            name.len() > 1 && self.defined.contains(&**name) && !block.names.contains(&**name)
        };
        let builds_on =
            !self.defined.contains(block.first) && block.mentions.iter().any(is_borrowed);
        again <= lacking.count() || builds_on
    }
}

/// Cuts the blocks before each that defines a name again. After such an aside, a block may still go
/// on with the grammar that the text began with.
fn generations(indices: &[usize], each: &[Traits]) -> Vec<Vec<usize>> {
    let mut generations = Vec::<Generation>::new();
    for &index in indices {
        let block = &each[index];
        let is_awaited = |it: &Generation| {
            it.fits(block) && block.names.iter().any(|name| name.len() > 1 && it.lacks(name))
        };
        let place = match generations.last() {
            Some(last) if last.defined.len() < 3 && is_awaited(&generations[0]) => 0,
            Some(last) if last.fits(block) => generations.len() - 1,
            _ => {
                generations.push(Generation::default());
                generations.len() - 1
            }
        };
        let generation = &mut generations[place];
        generation.defined.extend(&block.names);
        generation.mentioned.extend(block.mentions.iter().map(String::as_str));
        generation.blocks.push(index);
    }
    generations.into_iter().map(|generation| generation.blocks).collect()
}

/// Parts the blocks into those that use each other's names.
fn linked(indices: &[usize], each: &[Traits]) -> Vec<Vec<usize>> {
    // Some write a name in capitals only where they define it.
    let key = |name: &str| if name.len() > 2 { name.to_lowercase() } else { name.to_owned() };
    let mut definers = FxHashMap::<String, usize>::default();
    for (place, &index) in indices.iter().enumerate().rev() {
        definers.extend(each[index].stems.iter().map(|&stem| (key(stem), place)));
    }
    let mut links = vec![Vec::new(); indices.len()];
    for (place, &index) in indices.iter().enumerate() {
        let words = each[index]
            .mentions
            .iter()
            .map(String::as_str)
            .chain(each[index].stems.iter().copied());
        for &other in words.filter_map(|word| definers.get(&key(word))) {
            links[place].push(other);
            links[other].push(place);
        }
    }
    let in_order = |mut places: Vec<usize>| {
        places.sort_unstable();
        places.into_iter().map(|place| indices[place]).collect()
    };
    components(&links).into_iter().map(in_order).collect()
}

fn with_extents(groups: Vec<Vec<usize>>, blocks: &[Block], end: u32) -> Vec<Group> {
    let start_of = |group: &Vec<usize>| blocks[group[0]].rules[0].lhs.span.start;
    let last_of = |group: &Vec<usize>| {
        blocks[group[group.len() - 1]].rules.last().map_or(0, |it| it.lhs.span.end)
    };
    let extent = |index: usize| {
        let own = &groups[index];
        let before = index.checked_sub(1).map_or(0, |before| last_of(&groups[before]));
        let after = groups.get(index + 1).map_or(end, start_of);
        Span::new(before.min(start_of(own)), after.max(last_of(own)))
    };
    (0..groups.len())
        .map(|index| Group { blocks: groups[index].clone(), extent: extent(index) })
        .collect()
}
