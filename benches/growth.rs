//! Shows how time and memory grow when the input is ten times as large, beside
//! the complexity that the doc comments state.
//!
//! `cargo bench --bench growth -- [PROBLEM | toolkit]...`
//!
//! A linear cost grows about 10 times, n log n about 12 and a quadratic one 100.
//! Time grows by more where the data outgrows a cache. Every limit is multiplied,
//! so a list of words can grow 100 times: the column Size has the factor. The heap
//! of an approach includes its arguments and its answer, so it is at least linear.

// The command is no library, so its two lowest layers are mounted here.
#[allow(unused)]
#[path = "../src/tool/catalogue/mod.rs"]
mod catalogue;
#[allow(unused)]
#[path = "../src/tool/spec/mod.rs"]
mod spec;

#[path = "support/stated.rs"]
mod stated;
mod support;
#[path = "support/toolkit.rs"]
mod toolkit;

use std::cmp::Reverse;
use std::time::{Duration, Instant};

use crate::spec::{OVERSIZE_FACTOR, Problem, Value, shapes};
use itertools::Itertools;
use peak_alloc::PeakAlloc;

use support::{best_of_three, figure, print_header, print_row, time};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// An input for which an approach declares more memory than this is left out.
const MEMORY_LIMIT: u64 = 1 << 30;
/// A row starts on no further large input after this long.
const TIME_PER_ROW: Duration = Duration::from_secs(1);
/// The length of the smaller texts given to the toolkit.
const TOOLKIT_SIZE: usize = 50_000;

#[derive(Clone, Copy, Default)]
struct Cost {
    time: Duration,
    bytes: usize,
}

impl Cost {
    fn of(run: impl FnMut() -> Duration) -> Self {
        HEAP.reset_peak_usage();
        let before = HEAP.current_usage();
        let time = best_of_three(run);
        let bytes = HEAP.peak_usage().saturating_sub(before);
        Self { time, bytes }
    }

    fn worse(self, other: Self) -> Self {
        Self {
            time: self.time.max(other.time),
            bytes: self.bytes.max(other.bytes),
        }
    }
}

fn memory(bytes: usize) -> String {
    match bytes as f64 / 1000.0 {
        0.0 => "0".to_string(),
        kilobytes if kilobytes < 1000.0 => format!("{} kB", figure(kilobytes)),
        kilobytes => format!("{} MB", figure(kilobytes / 1000.0)),
    }
}

fn factor(small: f64, large: f64) -> String {
    if small > 0.0 && large > 0.0 {
        figure(large / small)
    } else {
        String::new()
    }
}

fn print_titles(first: &str) {
    print_header(&[
        first, "Stated", "Inputs:", "Size:", "Time:", "At 10×:", "Growth:", "Heap:", "At 10×:",
        "Growth:",
    ]);
}

/// Prints the worst costs at both sizes, over the inputs that `fits` lets through
/// and that there is time for. The slowest small inputs go first.
fn print_growth<T>(
    [name, stated]: [String; 2],
    inputs: &[(T, T)],
    size: impl Fn(&T) -> usize,
    fits: impl Fn(&T) -> bool,
    run: impl Fn(&T) -> Duration,
) {
    let queue = inputs
        .iter()
        .filter(|(_, large)| fits(large))
        .map(|(small, large)| (Cost::of(|| run(small)), large))
        .sorted_by_key(|(cost, _)| Reverse(cost.time));
    let start = Instant::now();
    let (mut small, mut large, mut count) = (Cost::default(), Cost::default(), 0);
    for (cost, input) in queue.take_while(|_| start.elapsed() < TIME_PER_ROW) {
        small = small.worse(cost);
        large = large.worse(Cost::of(|| run(input)));
        count += 1;
    }

    let (small_size, large_size) = inputs.iter().fold((0, 0), |(a, b), (small, large)| {
        (size(small).max(a), size(large).max(b))
    });
    let mut cells = vec![
        name,
        stated,
        format!("{count} of {}", inputs.len()),
        factor(small_size as f64, large_size as f64),
    ];
    if count == 0 {
        cells.push("over 1 GiB at 10×".to_string());
    } else {
        cells.extend([
            time(small.time),
            time(large.time),
            factor(small.time.as_secs_f64(), large.time.as_secs_f64()),
            memory(small.bytes),
            memory(large.bytes),
            factor(small.bytes as f64, large.bytes as f64),
        ]);
    }
    print_row(&cells);
}

/// Each input at its own size and at ten times that.
fn paired<T>(inputs: impl Fn(usize) -> Vec<shapes::Named<T>>) -> Vec<(T, T)> {
    let pairs = inputs(1).into_iter().zip(inputs(OVERSIZE_FACTOR));
    pairs
        .map(|((_, small), (_, large))| (small, large))
        .collect()
}

/// The letters and numbers in a value.
fn items_in(value: &Value) -> usize {
    match value {
        Value::List(items) => items.iter().map(items_in).sum(),
        other => other.length().unwrap_or(1),
    }
}

fn print_approaches(chosen: &[&Problem]) {
    print_titles("Approach");
    for problem in chosen {
        let inputs = paired(|scale| problem.worst_cases(scale * problem.limits.largest_size()));
        for approach in &problem.approaches {
            let name = format!("{} {}", problem.id, approach.name);
            let fits = |input: &Vec<Value>| {
                approach
                    .memory(input)
                    .is_none_or(|bytes| bytes <= MEMORY_LIMIT)
                    && !problem.overflows(input)
            };
            let labels = [name, stated::for_module(&problem.source_of(approach))];
            let size = |input: &Vec<Value>| input.iter().map(items_in).sum();
            print_growth(labels, &inputs, size, fits, |input| approach.time(input));
        }
    }
    println!();
}

fn print_toolkit() {
    print_titles("Toolkit");
    let texts = paired(|scale| shapes::texts(TOOLKIT_SIZE * scale));
    for task in toolkit::TASKS {
        let name = format!("{}: {}", task.module, task.function);
        let run = |text: &String| {
            let start = Instant::now();
            (task.run)(text.as_bytes());
            start.elapsed()
        };
        let labels = [name, stated::for_function(task.source, task.function)];
        print_growth(labels, &texts, String::len, |_| true, run);
    }
    println!();
}

fn main() {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let (toolkit, names): (Vec<_>, Vec<_>) = support::arguments()
        .into_iter()
        .partition(|word| word == "toolkit");
    let everything = toolkit.is_empty() && names.is_empty();
    if everything || !names.is_empty() {
        print_approaches(&support::find_problems(&names));
    }
    if everything || !toolkit.is_empty() {
        print_toolkit();
    }
}
