//! Runs an attempt on the learner's own inputs.

use std::time::Duration;

use anyhow::Result;

use super::case::TestCase;
use crate::languages::{Attempt, Built, Fault, Overflow, Prints, Program};
use crate::spec::Value;

/// How one input went.
pub struct Tried {
    /// The answer and its time, if there was one.
    pub answer: Option<(Value, Duration)>,
    /// `None` if the answer is right.
    pub fault: Option<Fault>,
    pub overflow: Option<Overflow>,
    pub prints: String,
}

/// Runs `cases` in one process, or in a new one after a crash, and tells `report` of each.
pub fn try_out(
    attempt: &Attempt,
    cases: &[TestCase],
    time_limit: Duration,
    mut report: impl FnMut(usize, Tried) -> Result<()>,
) -> Built<()> {
    let program = match Program::build(attempt)? {
        Ok(program) => program,
        Err(errors) => return Ok(Err(errors)),
    };
    let mut running = None;
    for (position, case) in cases.iter().enumerate() {
        let mut process = match running.take() {
            Some(process) => process,
            None => program.start(
                cases[position..].iter().map(|case| &*case.input),
                Prints::All,
            )?,
        };
        let outcome = process.next_case(time_limit)?;
        let (answer, mut fault) = match outcome.result {
            Ok(answer) => {
                running = Some(process);
                let is_wrong = !case.accepts(attempt.problem, &answer);
                (
                    Some((answer.value(), answer.time)),
                    is_wrong.then(|| Fault::WrongAnswer(answer.value())),
                )
            }
            Err(fault) => (None, Some(fault)),
        };
        let mut overflow = None;
        if let (Some(fault), Some(inspect)) = (&mut fault, attempt.language.inspect) {
            overflow = inspect(attempt, &case.input, fault, time_limit / 4)?;
        }
        report(
            position,
            Tried {
                answer,
                fault,
                overflow,
                prints: outcome.prints,
            },
        )?;
    }
    Ok(Ok(()))
}
