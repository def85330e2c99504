//! Each huge or hostile input gets the right result or a clear refusal, and few messages.

mod common;
#[path = "common/shapes.rs"]
mod shapes;

use rayon::prelude::*;

#[test]
fn every_shape_ends_as_it_should() {
    shapes::SHAPES.par_iter().for_each(|shape| {
        let folder = tempfile::tempdir().unwrap();
        shapes::write_files(folder.path());
        let ran = common::lrfront_in(
            folder.path(),
            &format!("{} -", shape.command),
            (shape.input)(shape.size),
        );
        let (status, ending) = shape.expected;
        let written = if status == 0 { &ran.stdout } else { &ran.stderr };
        let last = written.trim_end().lines().last().unwrap_or_default();
        assert!(
            ran.status == status && last.ends_with(ending),
            "{}: status {}, ending {last:.300}",
            shape.name,
            ran.status
        );
        assert!(ran.stderr.len() < 1_000_000, "{}", shape.name);
    });
}
