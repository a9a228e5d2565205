//! Translating Pascal, and running the stack code.

use criterion::{BenchmarkId, Criterion, Throughput};
use minic_pascal::translate;
use minic_scanner::{ScannerKind, Source};
use minic_stackvm::{Captured, Engine, Machine, Program};

use crate::inputs;

const WORKLOADS: [(&str, &str); 3] = [
    (
        "calls",
        "function fib(n: integer): integer;
         begin if n < 2 then fib := n else fib := fib(n - 1) + fib(n - 2) end;
         begin writeln(fib(22)) end.",
    ),
    (
        "arrays",
        "var crossed: array[2..50000] of boolean; i, j, primes: integer;
         begin
           for i := 2 to 50000 do
             if not crossed[i] then
             begin
               primes := primes + 1;
               for j := 2 to 50000 div i do crossed[i * j] := true
             end;
           writeln(primes)
         end.",
    ),
    (
        "reals",
        "var i: integer; x, area: real;
         begin
           for i := 1 to 50000 do begin x := (i - 0.5) / 50000; area := area + 4 / (1 + x * x) end;
           writeln(area / 50000:0:6)
         end.",
    ),
];

fn translated(source: &Source, scanner: ScannerKind) -> Program {
    let translation = translate(source, minic_pascal::Options::default().scanner(scanner));
    translation.program.unwrap_or_else(|| panic!("{:?}", translation.diagnostics))
}

/// From source text to stack code, in lines a second.
pub(crate) fn translation(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("translation");
    for source in [10, 1000].map(inputs::program) {
        group.throughput(Throughput::Elements(source.line_count().into()));
        for scanner in ScannerKind::ALL {
            let id = BenchmarkId::new(scanner.name(), source.line_count());
            group.bench_function(id, |bencher| bencher.iter(|| translated(&source, scanner)));
        }
    }
}

/// The fast engine's time includes its lowering.
pub(crate) fn engines(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("engines");
    for (workload, text) in WORKLOADS {
        let program = translated(&Source::verbatim(workload, text).expect("it is short"), ScannerKind::Hand);
        let run = |engine| Machine::new(&program, Captured::default(), &Default::default())?.run(engine);
        for (name, engine) in [("reference", Engine::Reference), ("fast", Engine::Fast)] {
            let id = BenchmarkId::new(name, workload);
            group.bench_function(id, |bencher| bencher.iter(|| run(engine).expect("it runs to its end")));
        }
    }
}
