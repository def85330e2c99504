//! Measures time and memory.

use std::{
    hint::black_box,
    sync::atomic::{AtomicBool, Ordering},
    thread,
    time::{Duration, Instant},
};

/// A small program is analysed over and over, until a sample takes this long.
const SHORTEST_SAMPLE: Duration = Duration::from_millis(5);

/// The seconds that `work` takes.
pub fn seconds(work: impl Fn() -> usize) -> f64 {
    let started = Instant::now();
    let mut times = 0;
    while times == 0 || started.elapsed() < SHORTEST_SAMPLE {
        black_box(work());
        times += 1;
    }
    started.elapsed().as_secs_f64() / f64::from(times)
}

/// Also gives the most resident memory seen while `work` ran, if the system tells.
pub fn with_peak_memory<T>(work: impl FnOnce() -> T) -> (T, Option<usize>) {
    let is_done = AtomicBool::new(false);
    let resident = || memory_stats::memory_stats().map(|memory| memory.physical_mem);
    thread::scope(|scope| {
        let watcher = scope.spawn(|| {
            let mut peak = resident();
            while !is_done.load(Ordering::Relaxed) {
                thread::sleep(Duration::from_millis(1));
                peak = peak.max(resident());
            }
            peak
        });
        let result = work();
        is_done.store(true, Ordering::Relaxed);
        (result, watcher.join().ok().flatten())
    })
}
