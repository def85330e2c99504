//! The time and peak memory of each hostile input, at its size and at ten times that.

#[allow(dead_code, reason = "this benchmark races no peer")]
#[path = "peers/measure.rs"]
mod measure;
#[allow(dead_code, reason = "tests/limits.rs checks the results")]
#[path = "../tests/common/shapes.rs"]
mod shapes;

fn main() {
    println!(
        "| Input | Size | Time | Memory | Time at 10× | Memory at 10× |\n|---|--:|--:|--:|--:|--:|"
    );
    shapes::write_files(measure::folder());
    for shape in shapes::SHAPES {
        let words: Vec<_> = [measure::LRFRONT]
            .into_iter()
            .chain(shape.command.split(' '))
            .chain(["shape"])
            .collect();
        let [(seconds, bytes), (more_seconds, more_bytes)] =
            [shape.size, 10 * shape.size].map(|size| {
                std::fs::write(measure::folder().join("shape"), (shape.input)(size)).unwrap();
                (measure::race(1, [&words])[0], measure::peak_memory(&words))
            });
        let time_growth = more_seconds / seconds;
        let memory_growth = more_bytes / bytes;
        println!(
            "| {} | {} | {seconds:.2} s | {:.0} MB | {time_growth:.1}× | {memory_growth:.1}× |",
            shape.name,
            shape.size,
            bytes / 1e6
        );
    }
}
