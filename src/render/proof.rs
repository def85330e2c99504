//! Derivations: as numbered steps, and as a proof tree in text.

use unicode_width::UnicodeWidthStr;

use super::{Tree, TreeNode};

/// Beyond these, a proof tree no longer fits a terminal, or TeX's limit on nesting.
const WIDEST_TEXT: usize = 160;
pub(super) const DEEPEST: usize = 30;

/// A derivation in postfix order: each step follows its premises.
#[derive(Clone, Debug, Default)]
pub(crate) struct Proof {
    pub steps: Vec<Step>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Step {
    pub claim: String,
    /// Empty for a side condition, which has no line over it.
    pub rule: String,
    pub premises: usize,
    pub status: Status,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    #[default]
    Holds,
    Fails,
    /// What the derivation was aiming for when a premise failed.
    Unreached,
}

/// Lines of text that all have the same width.
struct Picture {
    lines: Vec<String>,
    width: usize,
}

impl Proof {
    /// Builds a `T` for each step from those of its premises, and gives the last.
    pub(super) fn fold<T>(&self, mut build: impl FnMut(&Step, Vec<T>) -> Option<T>) -> Option<T> {
        let mut built = Vec::new();
        for step in &self.steps {
            let premises = built.split_off(built.len() - step.premises);
            built.push(build(step, premises)?);
        }
        built.pop()
    }

    pub(super) fn depth(&self) -> usize {
        self.fold(|_, premises| Some(1 + premises.into_iter().max().unwrap_or(0))).unwrap_or(0)
    }

    /// The steps up to the one that fails, each with its rule and the numbers of its premises.
    pub fn numbered(&self) -> String {
        let shown = || self.steps.iter().take_while(|step| step.status != Status::Unreached);
        let width = shown().map(|step| step.claim.width()).max().unwrap_or(0);
        let digits = shown().count().to_string().len();
        let mut out = String::new();
        // The numbers of the steps that are not yet a premise.
        let mut open = Vec::new();
        for (number, step) in (1..).zip(shown()) {
            let premises: Vec<String> = open.split_off(open.len() - step.premises);
            let reason = match (&*step.rule, step.status) {
                (rule, Status::Fails) | (rule @ "", _) => rule.to_owned(),
                (rule, _) if premises.is_empty() => format!("({rule})"),
                (rule, _) => format!("({rule}: {})", premises.join(", ")),
            };
            out += format!(
                "{number:digits$}. {}{}  {reason}",
                step.claim,
                " ".repeat(width - step.claim.width())
            )
            .trim_end();
            out.push('\n');
            open.push(number.to_string());
        }
        out
    }

    /// The proof tree, or where that is too wide an outline with the conclusion first.
    pub(super) fn to_text(&self, plain: impl Fn(&str) -> String) -> String {
        let drawn = (self.depth() <= DEEPEST)
            .then(|| self.fold(|step, premises| draw(step, &plain(&step.claim), &premises)))
            .flatten();
        drawn.map_or_else(
            || self.outline().to_text(),
            |picture| picture.lines.iter().map(|line| format!("{}\n", line.trim_end())).collect(),
        )
    }

    pub(super) fn outline(&self) -> Tree {
        if self.depth() > super::MAX_DEPTH {
            return Tree::default();
        }
        let node = |step: &Step, premises: Vec<Vec<TreeNode>>| {
            let below = premises
                .into_iter()
                .flatten()
                .map(|node| TreeNode { depth: node.depth + 1, ..node });
            let own = TreeNode {
                depth: 0,
                label: step.claim.clone(),
                detail: step.rule.clone(),
                is_faulty: step.status == Status::Fails,
            };
            Some([own].into_iter().chain(below).collect())
        };
        Tree { nodes: self.fold(node).unwrap_or_default() }
    }
}

/// ```text
/// premise   premise
/// ───────────────── rule
///       claim
/// ```
fn draw(step: &Step, claim: &str, premises: &[Picture]) -> Option<Picture> {
    if step.rule.is_empty() || step.status == Status::Fails {
        let line = format!("{claim} {}", step.rule).trim_end().to_owned();
        return Some(Picture { width: line.width(), lines: vec![line] });
    }
    let above = premises.iter().map(|premise| premise.width + 3).sum::<usize>().saturating_sub(3);
    let bar = above.max(claim.width());
    let height = premises.iter().map(|premise| premise.lines.len()).max().unwrap_or(0);
    let width = bar + 1 + step.rule.width();
    if width > WIDEST_TEXT {
        return None;
    }
    let centred = |text: &str, own: usize| {
        format!(
            "{}{text}{}",
            " ".repeat((bar - own) / 2),
            " ".repeat(width - own - (bar - own) / 2)
        )
    };
    let row = |up: usize| {
        let part = |premise: &Picture| {
            premise.lines.iter().nth_back(up).cloned().unwrap_or_else(|| " ".repeat(premise.width))
        };
        centred(&premises.iter().map(part).collect::<Vec<_>>().join("   "), above)
    };
    let lines = (0..height)
        .rev()
        .map(row)
        .chain([format!("{} {}", "─".repeat(bar), step.rule), centred(claim, claim.width())]);
    Some(Picture { lines: lines.collect(), width })
}
