//! Holds this folder to the plain lexers and loops.

mod grammars;
mod languages;

use fastrand::Rng;

use super::tuning::{IN_TEST, Tuning};

/// Does `work` with this folder switched off.
fn plainly<T>(work: impl FnOnce() -> T) -> T {
    with(Tuning { shortest_text: usize::MAX, ..Tuning::USUAL }, work)
}

fn with<T>(tuning: Tuning, work: impl FnOnce() -> T) -> T {
    let before = IN_TEST.replace(tuning);
    let result = work();
    IN_TEST.set(before);
    result
}

/// Sizes at which a short text has many batches, fills its tables, and may get a second thread.
fn tiny(random: &mut Rng) -> Tuning {
    Tuning {
        shortest_text: 0,
        batch_bytes: 1 << random.u32(..9),
        batches_alone: if random.u32(..4) == 0 { random.usize(..6) } else { usize::MAX },
        segment_length: random.usize(2..12),
        most_segments: 8 << random.u32(..8),
        most_steps: 16 << random.u32(..8),
        most_lexer_states: 4 << random.u32(..6),
    }
}

/// `text` after `count` slips, each anywhere: a piece of `noise` is put in, or a few bytes are left out.
fn damaged(text: &str, count: usize, noise: &[&str], random: &mut Rng) -> String {
    let mut text = text.to_owned();
    for _ in 0..count {
        let start = text.floor_char_boundary(random.usize(..=text.len()));
        if random.bool() {
            text.insert_str(start, noise[random.usize(..noise.len())]);
        } else {
            text.drain(start..text.ceil_char_boundary(start + random.usize(1..5)));
        }
    }
    text
}
