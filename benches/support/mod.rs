//! What the benchmarks of the problems share: choosing, timing and printing.

use std::time::Duration;

use crate::catalogue;
use crate::spec::Problem;

/// The words on the command line, without the `--bench` that Cargo adds.
pub fn arguments() -> Vec<String> {
    std::env::args()
        .skip(1)
        .filter(|word| word != "--bench")
        .collect()
}

/// The problems with these names, or all if there are no names. An unknown name ends the run.
pub fn find_problems(names: &[String]) -> Vec<&'static Problem> {
    if names.is_empty() {
        return catalogue::all().iter().collect();
    }
    let find = |name: &String| {
        catalogue::find(name).unwrap_or_else(|error| {
            eprintln!("error: {error}");
            std::process::exit(2)
        })
    };
    names.iter().map(find).collect()
}

/// The best of three runs, or of fewer once a run is too long for noise to matter.
pub fn best_of_three(mut run: impl FnMut() -> Duration) -> Duration {
    let mut best = Duration::MAX;
    for _ in 0..3 {
        best = best.min(run());
        if best > Duration::from_millis(100) {
            break;
        }
    }
    best
}

/// Starts a Markdown table. A title that ends in `:` heads a column of figures.
pub fn print_header(titles: &[&str]) {
    let names: Vec<&str> = titles
        .iter()
        .map(|title| title.trim_end_matches(':'))
        .collect();
    let rule = |title: &&str| if title.ends_with(':') { "--:|" } else { "---|" };
    println!("| {} |", names.join(" | "));
    println!("|{}", titles.iter().map(rule).collect::<String>());
}

/// Prints one row of a Markdown table.
pub fn print_row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}

/// A number to two significant figures, or to the nearest whole if that is finer.
pub fn figure(value: f64) -> String {
    let decimals = (1.0 - value.log10().floor()).clamp(0.0, 6.0) as usize;
    format!("{value:.decimals$}")
}

/// A time in µs or ms.
pub fn time(duration: Duration) -> String {
    match duration.as_secs_f64() * 1e6 {
        micros if micros < 1000.0 => format!("{} µs", figure(micros)),
        micros => format!("{} ms", figure(micros / 1000.0)),
    }
}
