//! Lexing, parsing with attributes, and checking, in MB/s.

#![allow(missing_docs, reason = "criterion's macros make undocumented public items")]

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use lrfront::{Language, Options, Source, internals};

fn stages(criterion: &mut Criterion) {
    for dialect in Language::all().filter_map(|language| language.dialects().next()) {
        let source = Source::new("flat", internals::generate(dialect, 1, 2_000_000)).unwrap();
        let options = Options::default().dialect(dialect).max_diagnostics(50);
        let mut group = criterion.benchmark_group(dialect.language().name());
        group.throughput(Throughput::BytesDecimal(source.text().len() as u64)).sample_size(20);
        group.bench_function("lex", |bencher| bencher.iter(|| internals::lex(&source, dialect)));
        group
            .bench_function("parse", |bencher| bencher.iter(|| internals::parse(&source, dialect)));
        group.bench_function("check", |bencher| bencher.iter(|| lrfront::check(&source, &options)));
    }
}

criterion_group!(benches, stages);
criterion_main!(benches);
