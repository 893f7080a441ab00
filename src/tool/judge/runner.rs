//! Runs a built attempt on cases until one fails.

use std::time::Duration;

use anyhow::Result;

use super::case::TestCase;
use crate::languages::{Fault, Prints, Program};

/// No method needs long for an input of so many bytes.
pub const SMALL_BYTES: usize = 1000;

/// How to run a batch.
#[derive(Clone, Copy)]
pub struct Terms {
    /// For each case.
    pub time_limit: Duration,
    /// In its place, for a case of at most [`SMALL_BYTES`].
    pub small_limit: Duration,
    /// Once the cases that passed have taken this long, the rest are left out.
    pub budget: Duration,
    pub prints: Prints,
}

impl Terms {
    /// Every case within `time_limit`, and no prints.
    pub fn within(time_limit: Duration) -> Self {
        Self {
            time_limit,
            small_limit: time_limit,
            budget: Duration::MAX,
            prints: Prints::None,
        }
    }
}

/// How a batch went.
#[derive(Default)]
pub struct Run {
    /// The time of each case that passed, in order.
    pub times: Vec<Duration>,
    /// What went wrong on the case after those.
    pub fault: Option<Fault>,
    /// What the attempt printed on that case.
    pub prints: String,
    /// The bytes that were resident when that case began.
    pub resident_before: u64,
}

/// Runs `cases` in one process, as LeetCode does, and stops at the first that fails.
pub fn run(program: &Program, cases: &[TestCase], terms: Terms) -> Result<Run> {
    let mut run = Run::default();
    if cases.is_empty() {
        return Ok(run);
    }
    let mut running = program.start(cases.iter().map(|case| &*case.input), terms.prints)?;
    let mut spent = Duration::ZERO;
    for case in cases {
        let is_small = case.input.len() <= SMALL_BYTES;
        let outcome = running.next_case(if is_small {
            terms.small_limit
        } else {
            terms.time_limit
        })?;
        match outcome.result {
            Ok(answer) if case.accepts(program.attempt.problem, &answer) => {
                run.times.push(answer.time);
                spent += answer.time;
            }
            Ok(answer) => run.fault = Some(Fault::WrongAnswer(answer.value())),
            Err(fault) => run.fault = Some(fault),
        }
        if run.fault.is_some() || spent > terms.budget {
            (run.prints, run.resident_before) = (outcome.prints, running.resident_before);
            break;
        }
    }
    Ok(run)
}
