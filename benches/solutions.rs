//! Times each default solution on its slowest worst case.
//!
//! `cargo bench --bench solutions -- [PROBLEM]...`
//!
//! So that figures compare across machines, they are given in *units*: the time
//! of a plain prefix function on the slowest worst case of problem 1392, taken in
//! the same run.

// The command is no library, so its two lowest layers are mounted here.
#[allow(unused)]
#[path = "../src/tool/catalogue/mod.rs"]
mod catalogue;
#[allow(unused)]
#[path = "../src/tool/spec/mod.rs"]
mod spec;

#[path = "support/public.rs"]
mod public;
mod support;

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::spec::shapes::Named;
use crate::spec::{Problem, Value};

use support::{best_of_three, figure, print_header, print_row, time};

/// Passes over everything, so that one slow spell of the machine spoils no figure.
const ROUNDS: usize = 5;

/// The best time so far on each of a problem's worst cases.
struct Record {
    problem: &'static Problem,
    best: Vec<Named<Duration>>,
}

impl Record {
    fn new(problem: &'static Problem) -> Self {
        Self {
            problem,
            best: Vec::new(),
        }
    }

    fn run_round(&mut self, run: impl Fn(&[Value]) -> Duration) {
        let cases = self.problem.worst_cases(self.problem.limits.largest_size());
        self.best.resize(cases.len(), ("", Duration::MAX));
        for (best, (name, input)) in self.best.iter_mut().zip(cases) {
            *best = (name, best.1.min(best_of_three(|| run(&input))));
        }
    }

    fn slowest(&self) -> Named<Duration> {
        let slowest = self.best.iter().max_by_key(|&&(_, time)| time);
        *slowest.expect("a problem has worst cases")
    }
}

/// Problem 1392 as a textbook solves it. It must not follow the toolkit's tuning.
fn plain_longest_prefix(s: String) -> String {
    let letters = s.as_bytes();
    let mut table = vec![0; letters.len()];
    for end in 1..letters.len() {
        let mut len = table[end - 1];
        while len > 0 && letters[end] != letters[len] {
            len = table[len - 1];
        }
        table[end] = len + usize::from(letters[end] == letters[len]);
    }
    s[..table[letters.len() - 1]].to_string()
}

fn time_plain_solution(input: &[Value]) -> Duration {
    let [Value::Text(s)] = input else {
        unreachable!("problem 1392 takes one string");
    };
    let s = black_box(s.clone());
    let start = Instant::now();
    let _answer = black_box(plain_longest_prefix(s));
    start.elapsed()
}

fn main() {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let mut chosen = support::find_problems(&support::arguments());
    if chosen.is_empty() {
        chosen.extend(catalogue::all());
    }
    let mut yardstick = Record::new(problems::find("1392").expect("the suite has problem 1392"));
    let mut records: Vec<Record> = chosen.into_iter().map(Record::new).collect();
    for _ in 0..ROUNDS {
        yardstick.run_round(time_plain_solution);
        for record in &mut records {
            let approach = record.problem.default_approach();
            record.run_round(|input| approach.time(input));
        }
    }

    let (case, unit) = yardstick.slowest();
    println!(
        "One unit is {} (a plain prefix function; {case}).\n",
        time(unit)
    );
    report(&records, unit);
}

fn report(records: &[Record], unit: Duration) {
    print_header(&[
        "Problem",
        "Approach",
        "Slowest input",
        "Time:",
        "Units:",
        "Public units:",
        "Times faster:",
    ]);
    let (mut all_units, mut ratios) = (Vec::new(), Vec::new());
    for record in records {
        let (id, (case, slowest)) = (record.problem.id, record.slowest());
        let units = slowest.div_duration_f64(unit);
        let public = public::units(id);
        let ratio = public.map(|public| public / units);
        print_row(&[
            id.to_string(),
            record.problem.default_approach().name.to_string(),
            case.to_string(),
            time(slowest),
            figure(units),
            public.map(figure).unwrap_or_default(),
            ratio.map(figure).unwrap_or_default(),
        ]);
        all_units.push((units, id));
        ratios.extend(ratio.map(|ratio| (ratio, id)));
    }

    println!();
    if let Some(&(least, id)) = ratios.iter().min_by(|a, b| a.0.total_cmp(&b.0)) {
        let logarithms: f64 = ratios.iter().map(|(ratio, _)| ratio.ln()).sum();
        println!(
            "- Geometric mean over {} of the {} public figures: {} times faster.",
            ratios.len(),
            public::UNITS.len(),
            figure((logarithms / ratios.len() as f64).exp()),
        );
        println!("- Least ratio: {} (problem {id}).", figure(least));
    }
    if let Some(&(most, id)) = all_units.iter().max_by(|a, b| a.0.total_cmp(&b.0)) {
        println!(
            "- Slowest of {} problems: {} units (problem {id}).",
            records.len(),
            figure(most)
        );
    }
}
