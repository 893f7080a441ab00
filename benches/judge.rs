//! How long a verdict takes, compiling included, on the attempts in `tests/attempts`.
//!
//! Arguments pick the attempts whose names contain one of them.

use std::collections::BTreeMap;
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

use itertools::Itertools;

fn main() -> anyhow::Result<()> {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(());
    }
    let filters = env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect_vec();
    let mut groups: BTreeMap<[String; 2], Vec<(f64, String)>> = BTreeMap::new();
    for entry in fs::read_dir("tests/attempts")? {
        let path = entry?.path();
        let name = path.file_name().unwrap_or_default().display().to_string();
        let is_picked = filters.is_empty() || filters.iter().any(|filter| name.contains(filter));
        if name == "README.md" || !is_picked {
            continue;
        }
        let start = Instant::now();
        let output = Command::new(env!("CARGO_BIN_EXE_needlework"))
            .args(["check", "--json"])
            .arg(&path)
            .output()?;
        let seconds = start.elapsed().as_secs_f64();
        let report: serde_json::Value = serde_json::from_slice(&output.stdout)?;
        let field = |name: &str| report[name].as_str().unwrap_or_default().to_string();
        for verdict in [field("verdict"), "(all)".into()] {
            let times = groups.entry([field("language"), verdict]).or_default();
            times.push((seconds, name.clone()));
        }
    }

    println!("| Language | Verdict | Attempts | Median (s) | Slowest (s) | Slowest attempt |");
    println!("|---|---|--:|--:|--:|---|");
    for ([language, verdict], mut times) in groups {
        times.sort_by(|a, b| a.0.total_cmp(&b.0));
        let count = times.len();
        let (median, (slowest, name)) = (times[count / 2].0, &times[count - 1]);
        println!("| {language} | {verdict} | {count} | {median:.1} | {slowest:.1} | {name} |");
    }
    Ok(())
}
