//! The judge gives each file in `tests/attempts` the verdict on its first line, and accepts
//! the export of every approach. Each takes seconds, so all are ignored by default.

#[path = "cli/desk.rs"]
mod desk;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

use desk::Desk;
use itertools::Itertools;
use libtest_mimic::{Arguments, Failed, Trial};
use serde_json::Value;

fn main() -> ExitCode {
    let mut trials = Vec::new();
    for entry in fs::read_dir("tests/attempts").unwrap().map(Result::unwrap) {
        if entry.file_name() != "README.md" {
            let name = format!("sample::{}", entry.file_name().display());
            trials.push(Trial::test(name, move || sample(&entry.path())));
        }
    }
    for problem in desk::problems() {
        for approach in problem["approaches"].as_array().unwrap() {
            let [id, name] =
                [&problem["id"], approach].map(|text| text.as_str().unwrap().to_string());
            trials.push(Trial::test(format!("approach::{id}::{name}"), move || {
                export(&id, &name)
            }));
        }
    }
    trials.sort_by(|a, b| a.name().cmp(b.name()));
    let trials = trials
        .into_iter()
        .map(|trial| trial.with_ignored_flag(true));
    libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code()
}

fn sample(path: &Path) -> Result<(), Failed> {
    let source = fs::read_to_string(path)?;
    let header = source
        .split_once("Expect: ")
        .and_then(|(_, rest)| rest.split_once('.'));
    let expected = header.ok_or("the first line must name a verdict")?.0;
    let path = fs::canonicalize(path)?;
    let report = Desk::new()
        .run(&["check", "--json", &path.to_string_lossy()])
        .json();
    if let Some(input) = report["input"].as_array() {
        // `solve` confirms that the input is within the limits, and that the answer given is wrong.
        let mut case = input.iter().join("\n");
        if !report["got"].is_null() {
            case += &format!("\nOutput: {}", report["got"]);
        }
        let solved =
            Desk::new().run_with_stdin(&["solve", report["problem"].as_str().unwrap()], case);
        assert_eq!(
            solved.code,
            i32::from(!report["got"].is_null()),
            "{solved:?}"
        );
        assert!(!solved.stderr.contains("note:"), "{solved:?}");
    }
    expect(&report, expected)
}

fn export(id: &str, approach: &str) -> Result<(), Failed> {
    let desk = Desk::new();
    desk.write(
        "export.rs",
        desk.run(&["export", id, "--approach", approach]).success(),
    );
    expect(
        &desk
            .run(&["check", "--json", "--problem", id, "export.rs"])
            .json(),
        "accepted",
    )
}

fn expect(report: &Value, expected: &str) -> Result<(), Failed> {
    let verdict = match report["collision"] {
        Value::Null => report["verdict"].as_str().unwrap(),
        _ => "collision",
    };
    if verdict == expected {
        return Ok(());
    }
    let fields = report.as_object().unwrap().iter();
    let mut fields = fields.map(|(name, value)| format!("{name}: {:.400}", value.to_string()));
    Err(format!("expected {expected}, but got\n{}", fields.join("\n")).into())
}
