//! Runs two stages on a stream of batches. Once the work has lasted a while, the first stage moves to
//! a second thread, and runs ahead.

use std::{
    hint,
    sync::mpsc::{self, Receiver, TryRecvError},
    thread,
    time::{Duration, Instant},
};

use super::{tape::Batch, tuning::Tuning};
use crate::parallel::has_second_core;

/// How many batches the first stage may be ahead.
const IN_FLIGHT: usize = 32;
/// A thread waits this long for a batch before it sleeps.
const PATIENCE: Duration = Duration::from_micros(500);
/// Between two looks it idles this often, for some microseconds in all.
const SPINS: usize = 200;

/// Fills a batch from about so many bytes of the text.
type Fill<'a, K> = &'a mut (dyn FnMut(&mut Batch<K>, usize) + Send);
/// Gives the result, at the latest for a batch that is the last or that halts.
type Take<'a, K, R> = &'a mut dyn FnMut(&mut Batch<K>) -> Option<R>;

pub(super) fn run<K: Default + Send, R>(tuning: Tuning, fill: Fill<K>, take: Take<K, R>) -> R {
    let mut batch = Batch::default();
    // Batches start small: after an error, the parser may stop again at once.
    let mut bytes = 8;
    let mut turns = 0;
    loop {
        if turns == tuning.batches_alone
            && has_second_core()
            && let Some(result) = on_two_threads(tuning.batch_bytes, fill, take)
        {
            return result;
        }
        bytes = tuning.batch_bytes.min(2 * bytes);
        fill(&mut batch, bytes);
        if let Some(result) = take(&mut batch) {
            return result;
        }
        turns += 1;
    }
}

/// `None` if no thread can be started.
fn on_two_threads<K: Default + Send, R>(
    bytes: usize,
    fill: Fill<K>,
    take: Take<K, R>,
) -> Option<R> {
    thread::scope(|scope| {
        // This closure owns its ends of the channels, so the other thread stops when it does.
        let (send_full, full) = mpsc::channel();
        let (send_used, used) = mpsc::channel();
        let run_ahead = move || {
            let fresh = (0..IN_FLIGHT).map(|_| Batch::default());
            for mut batch in fresh.chain(std::iter::from_fn(|| receive(&used))) {
                fill(&mut batch, bytes);
                let is_done = batch.is_last || batch.halt.is_some();
                if send_full.send(batch).is_err() || is_done {
                    break;
                }
            }
        };
        thread::Builder::new().spawn_scoped(scope, run_ahead).ok()?;
        loop {
            let mut batch = receive(&full).expect("the last batch gives a result");
            if let Some(result) = take(&mut batch) {
                return Some(result);
            }
            // It fails only once the other thread needs no more.
            let _ = send_used.send(batch);
        }
    })
}

/// As `recv`, but it stays awake for a while. A thread that sleeps at each batch is often woken on
/// the core of the one that wakes it, and the two then take turns there.
fn receive<T>(channel: &Receiver<T>) -> Option<T> {
    let started = Instant::now();
    loop {
        match channel.try_recv() {
            Err(TryRecvError::Empty) if started.elapsed() < PATIENCE => {
                (0..SPINS).for_each(|_| hint::spin_loop());
                thread::yield_now();
            }
            Err(TryRecvError::Empty) => return channel.recv().ok(),
            received => return received.ok(),
        }
    }
}
