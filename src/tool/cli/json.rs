//! A verdict as `check --json` prints it.

use std::time::Duration;

use anstream::adapter::strip_str;
use itertools::Itertools;
use serde_json::json;

use super::report::mishap;
use crate::judge::planted::Planted;
use crate::judge::{Cause, Recurrence, TestCase, Verdict};
use crate::languages::Fault;
use crate::practice::Checked;

pub fn verdict(checked: &Checked) -> serde_json::Value {
    let Checked {
        attempt,
        verdict,
        saved,
        ..
    } = checked;
    let mut object = match verdict {
        Verdict::NotStarted => json!({}),
        Verdict::CompileError(errors) => json!({ "message": strip_str(errors).to_string() }),
        Verdict::Accepted(summary) => json!({
            "cases": summary.cases,
            "skipped": summary.skipped,
            "slowest_ms": milliseconds(summary.slowest),
            "reference_ms": summary.reference.map(milliseconds),
            "growth": summary.growth.as_ref().map(|growth| {
                json!({ "measured": growth.exponent(), "taught": growth.taught, "worse": growth.is_worse() })
            }),
            "warnings": summary.too_new,
        }),
        Verdict::Rejected(failure) => json!({
            "stage": failure.stage,
            "input": failure.case.arguments(),
            "expected": failure.case.expected(),
            "got": match &failure.fault {
                Fault::WrongAnswer(answer) => Some(answer),
                _ => None,
            },
            "message": mishap(attempt, &failure.fault),
            "prints": failure.prints,
            "overflow": failure.overflow,
            "collision": failure.collision.as_ref().map(collision),
            "cause": failure.cause.as_ref().map(|cause| match cause {
                Cause::Endless => "endless",
                Cause::Slow(_) => "slow",
            }),
            "earlier_inputs": match &failure.recurrence {
                Recurrence::After(earlier) => Some(earlier.iter().map(TestCase::arguments).collect_vec()),
                _ => None,
            },
            "input_file": saved.as_ref().map(|path| path.to_string_lossy()),
        }),
    };
    object["problem"] = json!(attempt.problem.id);
    object["file"] = json!(attempt.path.to_string_lossy());
    object["language"] = json!(attempt.language.name);
    object["verdict"] = json!(verdict.kind());
    object
}

fn milliseconds(time: Duration) -> f64 {
    time.as_micros() as f64 / 1000.0
}

fn collision(planted: &Planted) -> serde_json::Value {
    // These are too large for JSON's numbers.
    let hashes = planted.collision.hashes.iter();
    let hashes = hashes
        .map(|hash| json!({ "base": hash.base.to_string(), "modulus": hash.decimal_modulus() }));
    json!({ "hashes": hashes.collect_vec(), "name": planted.collision.name, "pair": planted.pair })
}
