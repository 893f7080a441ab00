//! Times each default solution against the taught one, each on its own slowest worst case.
//!
//! `cargo bench --bench solutions -- [PROBLEM]...`

// The command is no library, so its two lowest layers are mounted here.
#[allow(unused)]
#[path = "../src/tool/catalogue/mod.rs"]
mod catalogue;
#[allow(unused)]
#[path = "../src/tool/spec/mod.rs"]
mod spec;
mod support;

use std::time::Duration;

use crate::spec::Problem;
use support::{best_of_three, figure, print_header, print_row, time};

/// Passes over a problem's inputs, so that one slow spell of the machine spoils no figure.
const ROUNDS: usize = 5;

/// The slowest times of the default and of the taught approach.
fn slowest_times(problem: &Problem) -> [Duration; 2] {
    let cases = problem.worst_cases(problem.limits.largest_size());
    let approaches = [problem.default_approach(), problem.taught_approach()];
    let mut best = [(); 2].map(|()| vec![Duration::MAX; cases.len()]);
    for _ in 0..ROUNDS {
        for (approach, best) in approaches.iter().zip(&mut best) {
            for ((_, input), best) in cases.iter().zip(best) {
                *best = best_of_three(|| approach.time(input)).min(*best);
            }
        }
    }
    best.map(|times| times.into_iter().max().unwrap_or_default())
}

fn main() {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let chosen = support::find_problems(&support::arguments());
    print_header(&[
        "Problem",
        "Default",
        "Time:",
        "Taught",
        "Time:",
        "Times faster:",
    ]);
    let mut ratios = Vec::new();
    for problem in &chosen {
        let (default, taught) = (
            problem.default_approach().name,
            problem.taught_approach().name,
        );
        if default != taught {
            let [fast, plain] = slowest_times(problem);
            let ratio = plain.div_duration_f64(fast);
            print_row(&[
                problem.id.to_string(),
                default.into(),
                time(fast),
                taught.into(),
                time(plain),
                figure(ratio),
            ]);
            ratios.push(ratio);
        }
    }
    ratios.sort_by(f64::total_cmp);
    if let Some(&median) = ratios.get(ratios.len() / 2) {
        let same = chosen.len() - ratios.len();
        println!(
            "\nThe median is {}. In {same} more problems the default is the taught approach.",
            figure(median)
        );
    }
}
