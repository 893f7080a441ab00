//! The judge gives each file in `tests/attempts` the verdict on its first line,
//! and accepts every approach of the suite. Each takes seconds, so all are ignored by default.

use std::fs;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Failed, Trial};
use needlework::judge::{self, Attempt, Fault, Report, Settings, Verdict};
use needlework::problems;

fn main() -> anyhow::Result<ExitCode> {
    judge::catch_interrupts()?;
    let mut trials = Vec::new();
    for entry in fs::read_dir("tests/attempts")? {
        let path = entry?.path();
        if path.extension().is_some_and(|extension| extension == "rs") {
            let name = format!("sample::{}", path.file_stem().unwrap_or_default().display());
            trials.push(Trial::test(name, move || {
                sample(&Attempt::open(&path, None)?)
            }));
        }
    }
    for problem in problems::all() {
        for approach in &problem.approaches {
            let name = format!(
                "approach::{}::{}::{}",
                problem.folder, problem.id, approach.name
            );
            let attempt = Attempt::of_approach(problem, approach);
            trials.push(Trial::test(name, move || expect(&attempt, "accepted")));
        }
    }
    trials.sort_by(|a, b| a.name().cmp(b.name()));
    let trials = trials
        .into_iter()
        .map(|trial| trial.with_ignored_flag(true));
    Ok(libtest_mimic::run(&Arguments::from_args(), trials.collect()).exit_code())
}

fn sample(attempt: &Attempt) -> Result<(), Failed> {
    let header = attempt
        .source
        .strip_prefix("// Expect: ")
        .and_then(|rest| rest.split_once('.'));
    expect(
        attempt,
        header.ok_or("the first line must name a verdict")?.0,
    )
}

fn expect(attempt: &Attempt, expected: &str) -> Result<(), Failed> {
    let verdict = judge::judge(attempt, Settings::DEFAULT, &|_| {})?;
    let report = Report {
        attempt,
        verdict: &verdict,
    };
    let mut is_as_expected = report.json()["verdict"] == expected;
    if let Verdict::Rejected(failure) = &verdict {
        let (problem, case) = (attempt.problem, &failure.case);
        problem.limits.check(&case.arguments)?;
        if let Fault::WrongAnswer(answer) = &failure.fault {
            assert!(!problem.accepts(&case.arguments, &case.expected, answer));
        }
        if failure.collision.is_some() {
            is_as_expected = expected == "collision";
        }
    }
    if is_as_expected {
        Ok(())
    } else {
        Err(format!("expected {expected}, but got:\n{report}").into())
    }
}
