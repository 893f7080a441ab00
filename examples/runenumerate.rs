//! Library Checker's <https://judge.yosupo.jp/problem/runenumerate>:
//! every run of a string, by period and then by start.

use std::io::{self, BufWriter, Write};

use needlework::strings::runs::runs;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let found = runs(input.trim().as_bytes());
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{}", found.len())?;
    for run in found {
        writeln!(out, "{} {} {}", run.period, run.start, run.end)?;
    }
    out.flush()
}
