//! Bundles and exports, compiled by bare `rustc` and run.

mod attempts;
mod exports;
mod programs;
mod pruning;

use std::fs;
use std::process::{Command, Stdio};

use super::{SourceError, assemble};

fn bundled(source: &str) -> Result<String, SourceError> {
    assemble(source, None).map(|(_, text)| text)
}

/// Compiles `source` with warnings denied, runs it and returns what it prints.
fn run(source: &str, edition: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let (file, program) = (folder.path().join("main.rs"), folder.path().join("main"));
    fs::write(&file, source).unwrap();
    let compiled = Command::new("rustc")
        .args(["--edition", edition, "-D", "warnings", "-o"])
        .args([&program, &file])
        .output()
        .unwrap();
    let errors = String::from_utf8_lossy(&compiled.stderr);
    assert!(compiled.status.success(), "{errors}");
    let output = Command::new(program).stdin(Stdio::null()).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}
