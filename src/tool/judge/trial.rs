//! Runs batches of cases on one built attempt, keeping count.

use std::slice;
use std::time::Duration;

use super::case::TestCase;
use super::runner::{Terms, run};
use super::verdict::{Cause, Failure, Recurrence, Stage};
use super::{shrink, stages};
use crate::languages::{Fault, Program};

/// With so much left resident by earlier cases, a case over a limit is tried afresh.
const LEAK_BYTES: u64 = 128 << 20;
/// How long to look for a smaller input that never ends.
const ENDLESS_SHRINK_BUDGET: Duration = Duration::from_millis(600);

/// Why judging ends early.
pub enum Stop {
    Rejected(Box<Failure>),
    /// A fault of the machine.
    Error(anyhow::Error),
}

impl From<anyhow::Error> for Stop {
    fn from(error: anyhow::Error) -> Self {
        Stop::Error(error)
    }
}

impl From<Failure> for Stop {
    fn from(failure: Failure) -> Self {
        Stop::Rejected(Box::new(failure))
    }
}

/// The result of a step that the attempt may fail.
pub type Step<T> = Result<T, Stop>;

/// Takes the failure, if any, out of a step.
pub fn failure_of<T>(step: Step<T>) -> anyhow::Result<Option<Box<Failure>>> {
    match step {
        Ok(_) => Ok(None),
        Err(Stop::Rejected(failure)) => Ok(Some(failure)),
        Err(Stop::Error(error)) => Err(error),
    }
}

pub struct Trial<'a> {
    pub program: &'a Program<'a>,
    pub time_limit: Duration,
    /// A small case that takes this long is suspected of never ending. Then a
    /// smaller one is sought first, so that the whole limit is waited out only once.
    patience: Duration,
    /// How many cases have passed, and how many were left out.
    pub passed: usize,
    pub skipped: usize,
    /// The longest that a case took.
    pub slowest: Duration,
}

impl<'a> Trial<'a> {
    pub fn new(program: &'a Program, time_limit: Duration) -> Self {
        Self {
            program,
            time_limit,
            patience: time_limit.min(program.attempt.language.time_limit / 16),
            passed: 0,
            skipped: 0,
            slowest: Duration::ZERO,
        }
    }

    /// What an attempt with a high cost per call gets for a batch of many cases, rather than minutes.
    pub fn batch_budget(&self) -> Duration {
        let usual_limit = self.program.attempt.language.time_limit;
        (usual_limit * 3 / 4).min(Duration::from_secs(3))
    }

    /// Runs and counts as many of `cases` as `budget` allows. The rest count as skipped.
    pub fn run(
        &mut self,
        stage: Stage,
        cases: &[TestCase],
        budget: Duration,
    ) -> Step<Vec<Duration>> {
        let times = self.times(stage, cases, budget)?;
        self.passed += times.len();
        self.skipped += cases.len() - times.len();
        self.slowest = times.iter().copied().fold(self.slowest, Duration::max);
        Ok(times)
    }

    /// The same without counting.
    pub fn times(
        &mut self,
        stage: Stage,
        cases: &[TestCase],
        budget: Duration,
    ) -> Step<Vec<Duration>> {
        let mut times = Vec::new();
        loop {
            let rest = &cases[times.len()..];
            let terms = Terms {
                small_limit: self.patience,
                budget: budget.saturating_sub(times.iter().sum()),
                ..Terms::within(self.time_limit)
            };
            let outcome = run(self.program, rest, terms)?;
            let (earlier, later) = rest.split_at(outcome.times.len());
            let Some(fault) = outcome.fault else {
                return Ok([times, outcome.times].concat());
            };
            let mut failure = Failure::new(stage, later[0].clone(), fault);
            match failure.fault {
                Fault::TimeLimit(limit) if limit < self.time_limit => {
                    self.rule_out_endless(failure)?;
                    self.patience = self.time_limit;
                }
                _ if failure.fault.is_over_limit()
                    && !earlier.is_empty()
                    && outcome.resident_before > LEAK_BYTES =>
                {
                    times.extend(outcome.times);
                }
                Fault::MemoryLimit if !earlier.is_empty() => times.extend(outcome.times),
                _ => {
                    if !earlier.is_empty() {
                        // Until a replay shows that they play no part.
                        failure.recurrence = Recurrence::After(earlier.to_vec());
                    }
                    return Err(failure.into());
                }
            }
        }
    }

    /// Shrinks a small case that outlasted our patience, and gives the result the
    /// whole time limit. A method that is merely slow now finishes.
    fn rule_out_endless(&self, mut failure: Failure) -> Step<()> {
        let terms = Terms {
            budget: ENDLESS_SHRINK_BUDGET,
            ..Terms::within(self.patience / 2)
        };
        if failure.stage == Stage::Known {
            let smallest = stages::smallest(self.program.attempt.problem);
            let outcome = run(self.program, &smallest, terms)?;
            if let Some(Fault::TimeLimit(_)) = outcome.fault {
                (failure.stage, failure.case) =
                    (Stage::Smallest, smallest[outcome.times.len()].clone());
            }
        }
        if failure.stage != Stage::Smallest {
            shrink::shrink(self.program, &mut failure, terms)?;
        }
        let terms = Terms::within(self.time_limit);
        let Some(fault) = run(self.program, slice::from_ref(&failure.case), terms)?.fault else {
            return Ok(());
        };
        failure.cause = matches!(fault, Fault::TimeLimit(_)).then_some(Cause::Endless);
        Err(Failure { fault, ..failure }.into())
    }
}
