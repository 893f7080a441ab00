//! How long a verdict takes, compiling included, on the attempts in `tests/attempts`.
//!
//! Arguments pick the attempts whose names contain one of them.

use std::collections::BTreeMap;
use std::time::Instant;
use std::{env, fs};

use itertools::Itertools;
use needlework::judge::{self, Attempt, Settings};

fn main() -> anyhow::Result<()> {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    judge::catch_interrupts()?;
    let filters = env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect_vec();
    let mut groups: BTreeMap<String, Vec<(f64, String)>> = BTreeMap::new();
    for entry in fs::read_dir("tests/attempts")? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().display().to_string();
        if !name.ends_with(".rs")
            || !filters.is_empty() && !filters.iter().any(|filter| name.contains(filter))
        {
            continue;
        }
        let start = Instant::now();
        let verdict = judge::judge(&Attempt::open(&path, None)?, Settings::DEFAULT, &|_| {})?;
        let seconds = start.elapsed().as_secs_f64();
        for group in [format!("{:?}", verdict.kind()), "All".into()] {
            groups
                .entry(group)
                .or_default()
                .push((seconds, name.clone()));
        }
    }

    println!(
        "| Verdict | Attempts | Median (s) | Slowest (s) | Slowest attempt |\n|---|---|---|---|---|"
    );
    for (verdict, mut times) in groups {
        times.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (median, (slowest, name)) = (times[times.len() / 2].0, &times[times.len() - 1]);
        println!(
            "| {verdict} | {} | {median:.1} | {slowest:.1} | {name} |",
            times.len()
        );
    }
    Ok(())
}
