//! The two scanners, and the two forms of a transition table.

use std::hint::black_box;

use criterion::{Criterion, Throughput};
use minic_lexgen::{Engine, Lexer, Spec};
use minic_scanner::{ScannerKind, SymbolTable};

use crate::inputs;

pub(crate) fn scanners(criterion: &mut Criterion) {
    let source = inputs::program(2000);
    let mut group = criterion.benchmark_group("scanners");
    group.throughput(Throughput::Bytes(source.text().len() as u64));
    for scanner in ScannerKind::ALL {
        group.bench_function(scanner.name(), |bencher| {
            bencher.iter(|| {
                scanner.for_each_token(source.text(), &mut SymbolTable::new(), |token| _ = black_box(token))
            });
        });
    }
}

/// pascal.l under `minic lex`, whose loop is the same for both forms.
pub(crate) fn tables(criterion: &mut Criterion) {
    let source = inputs::program(500);
    let spec = Spec::parse(include_bytes!("../../../../lexer/scanner/pascal.l")).expect("pascal.l is valid");
    let mut group = criterion.benchmark_group("tables");
    group.throughput(Throughput::Bytes(source.text().len() as u64));
    for (name, engine) in [("dense", Engine::DenseDfa), ("packed", Engine::PackedDfa)] {
        let lexer = Lexer::new(&spec, engine).expect("pascal.l is small");
        let scan = || lexer.scan(source.text()).map_while(Result::ok).count();
        group.bench_function(name, |bencher| bencher.iter(scan));
    }
}
