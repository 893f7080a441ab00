//! A verdict in words, and as JSON.

use std::fmt;
use std::time::Duration;

use anstyle::AnsiColor;
use itertools::Itertools;
use serde_json::json;

use super::attempt::Attempt;
use super::planted::{Form, Planted};
use super::runner::MEMORY_LIMIT_MB;
use super::verdict::{Failure, Fault, Kind, Summary, Verdict};
use crate::spec::{Value, readme, with_commas};

/// A value whose JSON is longer than this is abbreviated.
const WIDTH: usize = 160;
/// How far the text of a field is indented.
const INDENT: &str = "            ";

/// Whether a report would cut one of `arguments` short.
pub fn is_abbreviated(arguments: &[Value]) -> bool {
    arguments
        .iter()
        .any(|value| value.to_string().len() > WIDTH)
}

/// A verdict with the attempt it is about. It displays as text, with colour codes.
pub struct Report<'a> {
    /// What was judged.
    pub attempt: &'a Attempt,
    /// How it did.
    pub verdict: &'a Verdict,
}

impl Report<'_> {
    /// The object that `check --json` prints.
    pub fn json(&self) -> serde_json::Value {
        let mut object = match self.verdict {
            Verdict::NotStarted => json!({}),
            Verdict::CompileError(errors) => json!({ "message": errors }),
            Verdict::Accepted(summary) => json!({
                "cases": summary.cases,
                "slowest_ms": milliseconds(summary.slowest),
                "reference_ms": milliseconds(summary.reference),
            }),
            Verdict::Rejected(failure) => json!({
                "stage": failure.stage,
                "input": failure.case.arguments,
                "expected": failure.case.expected,
                "got": if let Fault::WrongAnswer(answer) = &failure.fault { answer } else { &Value::Null },
                "message": mishap(&failure.fault),
                "prints": failure.prints,
                "overflow": failure.overflow,
                "collision": failure.collision.as_ref().map(|planted| json!({
                    // Too large for JSON numbers.
                    "hashes": planted.collision.hashes.iter().map(|hash| {
                        json!({ "base": hash.base.to_string(), "modulus": hash.decimal_modulus() })
                    }).collect_vec(),
                    "name": planted.collision.name,
                    "pair": planted.pair,
                })),
                "input_file": failure.saved.as_ref().map(|path| path.to_string_lossy()),
            }),
        };
        object["problem"] = json!(self.attempt.problem.id);
        object["file"] = json!(self.attempt.path.to_string_lossy());
        object["verdict"] = json!(self.verdict.kind());
        object
    }

    fn accepted(&self, f: &mut fmt::Formatter, summary: &Summary) -> fmt::Result {
        field(
            f,
            "passed",
            &format!("{} cases", with_commas(summary.cases)),
        )?;
        let (own, reference) = (
            milliseconds(summary.slowest),
            milliseconds(summary.reference),
        );
        let approach = self.attempt.problem.default_approach().name;
        field(
            f,
            "slowest",
            &format!("{own:.3} ms; the suite's own solution ({approach}) takes {reference:.3} ms"),
        )
    }

    fn rejected(&self, f: &mut fmt::Formatter, failure: &Failure) -> fmt::Result {
        let Self { attempt, .. } = self;
        let Failure { case, fault, .. } = failure;
        let label = case
            .label
            .map(|label| format!(" ({})", label.replace('_', " ")))
            .unwrap_or_default();
        field(f, "stage", &format!("{}{label}", failure.stage.describe()))?;
        field(
            f,
            "input",
            &readme::named_arguments(attempt.problem, &case.arguments, WIDTH).join("\n"),
        )?;
        let or_other = if attempt.problem.has_several_answers() {
            ", or another valid answer"
        } else {
            ""
        };
        field(
            f,
            "expected",
            &format!("{}{or_other}", case.expected.abbreviated(WIDTH)),
        )?;
        field(f, "got", &mishap(fault))?;
        field(f, "prints", &failure.prints)?;
        if let Some(planted) = &failure.collision {
            field(f, "collision", &collision(planted))?;
            field(f, "fix", &wrapped(FIX_FOR_COLLISIONS))?;
        }
        if let Some(overflow) = &failure.overflow {
            let place = format!(
                "{}:{}: {}",
                attempt.path.display(),
                overflow.line,
                overflow.message
            );
            field(
                f,
                "overflow",
                &(place + "\nLeetCode's build has no overflow checks, so the value wraps around."),
            )?;
        }
        if !failure.repeats {
            field(f, "note", &wrapped(DID_NOT_REPEAT))?;
        }
        if let Some(path) = &failure.saved {
            field(
                f,
                "saved",
                &format!(
                    "needlework solve {} --input {}",
                    attempt.problem.id,
                    path.display()
                ),
            )?;
        }
        Ok(())
    }
}

const FIX_FOR_COLLISIONS: &str = "Compare the items themselves whenever two hashes are equal, or work modulo 2^61 - 1 \
    with a base drawn at run time, as needlework::strings::rolling_hash does. Other fixed constants fall the same way.";
const DID_NOT_REPEAT: &str = "The attempt passed this case when it was run again by itself. It keeps state from one \
    call to the next (LeetCode runs all cases in one process), or it depends on chance.";

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (words, colour) = match self.verdict.kind() {
            Kind::Accepted => ("accepted", AnsiColor::Green),
            Kind::NotStarted => ("not started", AnsiColor::Yellow),
            Kind::WrongAnswer => ("wrong answer", AnsiColor::Red),
            Kind::TimeLimit => ("time limit exceeded", AnsiColor::Red),
            Kind::MemoryLimit => ("memory limit exceeded", AnsiColor::Red),
            Kind::RuntimeError => ("runtime error", AnsiColor::Red),
            Kind::CompileError => ("compile error", AnsiColor::Red),
        };
        let style = colour.on_default().bold();
        let Attempt { path, problem, .. } = self.attempt;
        writeln!(
            f,
            "{style}{words}{style:#}: {} ({})",
            path.display(),
            problem.heading()
        )?;
        match self.verdict {
            Verdict::NotStarted => Ok(()),
            Verdict::CompileError(errors) => writeln!(f, "{errors}"),
            Verdict::Accepted(summary) => self.accepted(f, summary),
            Verdict::Rejected(failure) => self.rejected(f, failure),
        }
    }
}

/// One labelled part of a report, left out if it is empty.
fn field(f: &mut fmt::Formatter, name: &str, text: &str) -> fmt::Result {
    if text.is_empty() {
        return Ok(());
    }
    writeln!(
        f,
        "  {name:10}{}",
        text.lines().format(&format!("\n{INDENT}"))
    )
}

fn wrapped(text: &str) -> String {
    textwrap::fill(text, 100 - INDENT.len())
}

fn milliseconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1000.0
}

/// What happened in place of the right answer.
fn mishap(fault: &Fault) -> String {
    match fault {
        Fault::WrongAnswer(answer) => answer.abbreviated(WIDTH),
        Fault::Panic { message, place } => {
            format!(
                "a panic at {place}: {}",
                message.chars().take(3 * WIDTH).collect::<String>()
            )
        }
        Fault::Crash(reason) => format!("a crash: {reason}"),
        Fault::TimeLimit(limit) => format!("no answer within {} s", limit.as_secs_f64()),
        Fault::MemoryLimit => format!("no answer within {MEMORY_LIMIT_MB} MB"),
    }
}

fn collision(planted: &Planted) -> String {
    let [a, b] = planted
        .pair
        .each_ref()
        .map(|value| value.abbreviated(WIDTH));
    let pair = match planted.form {
        Form::Literal => format!("{a} and {b}"),
        Form::Mirrored => format!("{a} and its reversal {b}"),
        Form::Encoded => format!("the sequences {a} and {b}, which the input encodes,"),
    };
    format!("{pair}\n{}", planted.collision.reason())
}
