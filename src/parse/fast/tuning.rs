//! The sizes that decide only how fast a text is parsed. Tests shrink them, so that a short text
//! meets every boundary.

/// A column of a table has this many cells to spare. Columns that were a power of two apart would
/// compete for the same lines of the cache.
pub(super) const COLUMN_SLACK: usize = 80;

/// To work out a step takes as long as the plain way takes for some five bytes. So with one step for this
/// many bytes, to fill the table takes a twentieth of what the plain way would.
const BYTES_PER_STEP: usize = 96;
const FEWEST_STEPS: usize = 512;

#[derive(Clone, Copy, Debug)]
pub(super) struct Tuning {
    /// For fewer bytes, setting up costs more than it saves.
    pub shortest_text: usize,
    /// The bytes that one batch is lexed from. Its tokens then stay in the processor's cache.
    pub batch_bytes: usize,
    /// A parse that lasts longer than this many batches starts a second thread.
    pub batches_alone: usize,
    /// How many states a segment of the stack may have at first.
    pub segment_length: usize,
    /// How many segments are remembered.
    pub most_segments: usize,
    /// How many steps are worked out before the segments are made shorter.
    pub most_steps: usize,
    /// How many states of a lexer's DFA are remembered.
    pub most_lexer_states: usize,
}

impl Tuning {
    pub const USUAL: Self = Self {
        // WebAssembly keeps the plain loop, and the compiler then drops this folder.
        shortest_text: if cfg!(target_family = "wasm") { usize::MAX } else { 1 << 18 },
        batch_bytes: 1 << 13,
        batches_alone: 24,
        segment_length: 16,
        most_segments: 1 << 14,
        most_steps: usize::MAX,
        most_lexer_states: 1 << 12,
    };

    /// The sizes for a text, or `None` if it is left to the plain loop.
    pub fn for_text(bytes: usize) -> Option<Self> {
        #[cfg(test)]
        let tuning = IN_TEST.get();
        #[cfg(not(test))]
        let tuning = Self::USUAL;

        let most_steps = tuning.most_steps.min(FEWEST_STEPS.max(bytes / BYTES_PER_STEP));
        let most_segments = tuning.most_segments.min(most_steps);
        (bytes >= tuning.shortest_text).then_some(Self { most_segments, most_steps, ..tuning })
    }
}

#[cfg(test)]
thread_local! {
    pub(super) static IN_TEST: std::cell::Cell<Tuning> = const { std::cell::Cell::new(Tuning::USUAL) };
}
