//! Runs the comparisons with other libraries.
//!
//! They are a package of their own, `benches/peers/`, so that `cargo test`
//! never builds those libraries. Arguments are passed on.

use std::env;
use std::process::{Command, ExitCode};

fn main() -> std::io::Result<ExitCode> {
    // `cargo test --all-targets` also starts benchmarks, without this flag.
    if !env::args().any(|argument| argument == "--bench") {
        return Ok(ExitCode::SUCCESS);
    }
    let status = Command::new(env!("CARGO"))
        .args([
            "run",
            "--release",
            "--locked",
            "--example",
            "peers",
            "--manifest-path",
            "benches/peers/Cargo.toml",
            "--",
        ])
        .args(env::args().skip(1).filter(|argument| argument != "--bench"))
        .status()?;
    Ok(if status.success() {
        ExitCode::SUCCESS
    } else {
        ExitCode::FAILURE
    })
}
