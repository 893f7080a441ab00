//! Takes one compiled attempt through the stages, keeping count.

use std::slice;
use std::time::Duration;

use anyhow::Result;
use itertools::Itertools;

use super::planted::{self, Planted};
use super::runner::{Program, Terms, TestCase};
use super::verdict::{Failure, Fault, Stage};
use crate::collision::{self, Collision, Syntax};
use crate::spec::Room;

/// An attempt with a high cost per call gets this long for a batch of many
/// small cases, rather than minutes.
const BATCH_BUDGET: Duration = Duration::from_millis(1500);
/// How many pairs are planted per run. The search for the next ones waits.
const PAIRS_PER_BATCH: usize = 12;

pub struct Trial<'a> {
    program: &'a Program,
    time_limit: Duration,
    /// How many cases have passed.
    pub passed: usize,
    /// The longest that one of them took.
    pub slowest: Duration,
}

impl<'a> Trial<'a> {
    pub fn new(program: &'a Program, time_limit: Duration) -> Self {
        Self {
            program,
            time_limit,
            passed: 0,
            slowest: Duration::ZERO,
        }
    }

    /// Runs one batch of a stage.
    pub fn run(&mut self, stage: Stage, cases: &[TestCase]) -> Result<Option<Failure>> {
        let failed = self.first_failure(stage, cases)?;
        Ok(failed.map(|(position, fault)| Failure::new(stage, cases[position].clone(), fault)))
    }

    fn first_failure(
        &mut self,
        stage: Stage,
        cases: &[TestCase],
    ) -> Result<Option<(usize, Fault)>> {
        let mut budget = if matches!(stage, Stage::Known | Stage::Largest) {
            Duration::MAX
        } else {
            BATCH_BUDGET
        };
        let mut next = 0;
        while next < cases.len() {
            let terms = Terms {
                time_limit: self.time_limit,
                budget,
                prints: false,
            };
            let run = self.program.run(&cases[next..], terms)?;
            next += run.times.len();
            self.passed += run.times.len();
            self.slowest = run.times.iter().copied().fold(self.slowest, Duration::max);
            budget = budget.saturating_sub(run.times.iter().sum());
            match run.fault {
                None => break,
                // Earlier cases may have leaked the memory, so this one starts afresh.
                Some(fault) if fault.is_over_limit() && !run.times.is_empty() => {}
                Some(fault) => return Ok(Some((next, fault))),
            }
        }
        Ok(None)
    }

    /// Plants pairs that collide under the hashes which the constants in `source` could form.
    pub fn collisions(&mut self, source: &str) -> Result<Option<Failure>> {
        let problem = self.program.problem;
        let rooms: Vec<Room> = problem
            .plantings
            .iter()
            .map(|planting| planting.room)
            .unique()
            .collect();
        for room in rooms {
            let found = collision::for_source(source, Syntax::Rust, room);
            for batch in &found.chunks(PAIRS_PER_BATCH) {
                let collisions = batch.collect_vec();
                let (origins, cases): (Vec<_>, Vec<_>) = collisions
                    .iter()
                    .flat_map(|collision| {
                        let pair = collision.pair();
                        planted::cases(problem, room, &pair)
                            .into_iter()
                            .map(move |case| (collision, case))
                    })
                    .unzip();
                if let Some((position, fault)) = self.first_failure(Stage::Collisions, &cases)? {
                    let mut failure =
                        Failure::new(Stage::Collisions, cases[position].clone(), fault);
                    failure.collision = self.blame(origins[position], room, source, &failure)?;
                    return Ok(Some(failure));
                }
            }
        }
        Ok(None)
    }

    /// Blames the collision only if the attempt passes the same inputs with the
    /// pair spoilt. Otherwise their shape has found some other fault.
    fn blame(
        &mut self,
        collision: &Collision,
        room: Room,
        source: &str,
        failure: &Failure,
    ) -> Result<Option<Planted>> {
        let (problem, pair) = (self.program.problem, collision.pair());
        let differing = pair
            .a
            .iter()
            .zip(&pair.b)
            .positions(|(a, b)| a != b)
            .collect_vec();
        let spoil_at = match differing[..] {
            [first, .., last] => [first, last],
            // An even base forgets one letter, whatever it is. So does much code
            // that has no hash, so the source must show some sign of one.
            _ if collision.hashes.is_empty() && !collision::may_wrap(source, Syntax::Rust) => {
                return Ok(None);
            }
            _ => [0, pair.b.len() - 1],
        };
        let mut spoilt = pair.clone();
        for position in spoil_at {
            spoilt.b[position] = (pair.b[position] + 1) % (room.spread as i32 + 1);
        }
        let controls = planted::cases(problem, room, &spoilt);
        let is_to_blame = !failure.fault.is_over_limit()
            && self.first_failure(Stage::Known, &controls)?.is_none();
        Ok(is_to_blame
            .then(|| Planted::new(problem, room, collision.clone(), &failure.case.arguments)))
    }

    /// Runs a failed case by itself, for its prints.
    pub fn replay(&self, failure: &mut Failure) -> Result<()> {
        // A second full wait would add nothing: the first prints come early.
        let time_limit = match failure.fault {
            Fault::TimeLimit(_) => Duration::ZERO,
            _ => self.time_limit,
        };
        let run = self.program.run(
            slice::from_ref(&failure.case),
            Terms {
                time_limit,
                budget: Duration::MAX,
                prints: true,
            },
        )?;
        failure.prints = run.prints;
        match run.fault {
            _ if failure.fault.is_over_limit() => {}
            Some(fault) if !fault.is_over_limit() => failure.fault = fault,
            Some(_) => {}
            None => failure.repeats = false,
        }
        Ok(())
    }
}
