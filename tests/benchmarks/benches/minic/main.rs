//! `cargo bench -p minic-benchmarks` runs them all; add `-- scanners`, or another group's name, for one group.

mod automata;
mod inputs;
mod programs;
mod scanning;

use std::time::Duration;

use criterion::Criterion;

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(500))
        .measurement_time(Duration::from_secs(2))
        .configure_from_args();
    scanning::scanners(&mut criterion);
    scanning::tables(&mut criterion);
    automata::simulation(&mut criterion);
    automata::constructions(&mut criterion);
    programs::translation(&mut criterion);
    programs::engines(&mut criterion);
    criterion.final_summary();
}
