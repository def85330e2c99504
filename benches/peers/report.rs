//! The rows of the table in Markdown, and the chart.

pub fn row(work: &str, ours: f64, peer: &str, theirs: f64) {
    println!(
        "| {work} | {:.1} ms | {peer}: {:.1} ms | {:.2}× |",
        ours * 1e3,
        theirs * 1e3,
        theirs / ours
    );
}

pub fn scaling(what: &str, tenfold: f64, memory: f64) {
    println!("| Ten times the {what} | | | {tenfold:.1}× the time |");
    println!("| Peak memory, {what} | | | {memory:.2}× the file |");
}

/// A bar for each name and its MB/s.
pub fn chart(bars: &[(&str, f64)]) -> String {
    let longest = bars.iter().map(|bar| bar.1).fold(0.0, f64::max);
    let bar = |(index, &(name, speed)): (usize, &(&str, f64))| {
        let top = 40 + 34 * index;
        let width = 340.0 * speed / longest;
        let colour = if name.starts_with("lrfront") { "#1d55c4" } else { "#9aa5b8" };
        let baseline = top + 17;
        let end = 168.0 + width;
        format!(
            "<text x='150' y='{baseline}' text-anchor='end'>{name}</text><rect x='160' y='{top}' width='{width:.0}' height='24' fill='{colour}'/>\
             <text x='{end:.0}' y='{baseline}'>{speed:.0} MB/s</text>\n"
        )
    };
    format!(
        "<svg xmlns='http://www.w3.org/2000/svg' width='600' height='184' font-family='sans-serif' font-size='14'>\n\
         <rect width='600' height='184' fill='#fff'/><text x='12' y='24' font-weight='bold'>Checking RPN, whole process (longer is faster)</text>\n{}</svg>\n",
        bars.iter().enumerate().map(bar).collect::<String>()
    )
}
