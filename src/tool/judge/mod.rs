//! Compiles an attempt, runs it and explains how it fails.
//!
//! An attempt is rejected only for a valid input on which it was seen to fail.

pub mod attempt;
pub mod compile;
pub mod crates;
mod explain;
pub mod harness;
mod meter;
mod outline;
mod planted;
mod process;
mod report;
mod runner;
mod shrink;
mod stages;
mod trial;
mod verdict;

use std::thread;
use std::time::Duration;

use anyhow::{Result, anyhow};

pub use self::attempt::Attempt;
use self::compile::{Profile, Workshop};
pub use self::process::{Interrupted, catch_interrupts, check_interrupt};
pub use self::report::Report;
use self::runner::{Program, Terms, TestCase};
use self::trial::Trial;
use self::verdict::Summary;
pub use self::verdict::{Failure, Kind, Stage, Verdict};
use crate::practice;
use crate::spec::Problem;

/// A wrong answer that will not shrink below this size may be a chance collision.
const SMALL_WITNESS: usize = 16;

/// What the user can choose about judging.
#[derive(Clone, Copy)]
pub struct Settings {
    /// Decides the random inputs.
    pub seed: u64,
    /// For each case.
    pub time_limit: Duration,
}

impl Settings {
    /// What `cargo test` and a plain `check` use.
    pub const DEFAULT: Self = Self {
        seed: 0,
        time_limit: Duration::from_secs(2),
    };
}

/// Judges `attempt`, telling `on_step` what it is doing. An error is a fault of
/// the machine, such as a missing compiler, and never of the attempt.
pub fn judge(attempt: &Attempt, settings: Settings, on_step: &dyn Fn(&str)) -> Result<Verdict> {
    if attempt.is_stub() {
        return Ok(Verdict::NotStarted);
    }
    on_step("compiling");
    let workshop = Workshop::new()?;
    let program = match workshop.build(attempt, Profile::LeetCode)? {
        Ok(program) => program,
        Err(errors) => return Ok(Verdict::CompileError(errors)),
    };
    let trial = Trial::new(&program, settings.time_limit);
    Judging {
        attempt,
        settings,
        on_step,
        workshop: &workshop,
        program: &program,
        trial,
    }
    .verdict()
}

struct Judging<'a> {
    attempt: &'a Attempt,
    settings: Settings,
    on_step: &'a dyn Fn(&str),
    workshop: &'a Workshop,
    program: &'a Program,
    trial: Trial<'a>,
}

impl Judging<'_> {
    fn verdict(mut self) -> Result<Verdict> {
        let (problem, workshop) = (self.attempt.problem, self.workshop);
        if let Some(failure) = self.stage(Stage::Known, [stages::known(problem)])? {
            return self.reject(failure);
        }
        if let Some(failure) = self.stage(Stage::Smallest, [stages::smallest(problem)])? {
            return self.reject(failure);
        }
        let largest = stages::largest(problem);
        thread::scope(|scope| {
            // By now the attempt may well pass, so the time to show beside its own is taken meanwhile.
            let reference = scope.spawn(|| reference_time(workshop, problem, &largest));
            if let Some(failure) =
                self.stage(Stage::Random, stages::random(problem, self.settings.seed))?
            {
                return self.reject(failure);
            }
            if let Some(failure) = self.stage(Stage::Largest, [&largest])? {
                return self.reject(failure);
            }
            if let Some(failure) = self.collisions()? {
                return self.reject(failure);
            }
            let reference = reference
                .join()
                .unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
            Ok(Verdict::Accepted(Summary {
                cases: self.trial.passed,
                slowest: self.trial.slowest,
                reference,
            }))
        })
    }

    fn stage(
        &mut self,
        stage: Stage,
        batches: impl IntoIterator<Item: AsRef<[TestCase]>>,
    ) -> Result<Option<Failure>> {
        (self.on_step)(stage.describe());
        batches
            .into_iter()
            .find_map(|batch| self.trial.run(stage, batch.as_ref()).transpose())
            .transpose()
    }

    fn collisions(&mut self) -> Result<Option<Failure>> {
        (self.on_step)(Stage::Collisions.describe());
        self.trial.collisions(&self.attempt.source)
    }

    fn reject(&mut self, mut failure: Failure) -> Result<Verdict> {
        let time_limit = self.settings.time_limit;
        self.trial.replay(&mut failure)?;
        // A planted pair is already short, and the explanation quotes it.
        if failure.repeats && !failure.fault.is_over_limit() && failure.collision.is_none() {
            (self.on_step)("shrinking");
            shrink::shrink(self.program, &mut failure, time_limit)?;
            let may_be_collision = failure.stage != Stage::Collisions
                && failure.fault.kind() == Kind::WrongAnswer
                && shrink::size(&failure.case.arguments) >= SMALL_WITNESS;
            if may_be_collision
                && let Some(planted) = self.collisions()?.filter(|found| found.collision.is_some())
            {
                failure = planted;
            }
            self.trial.replay(&mut failure)?;
        }
        (self.on_step)("explaining");
        explain::locate(
            self.workshop,
            self.attempt,
            &mut failure,
            time_limit.min(Duration::from_secs(1)),
        )?;
        if report::is_abbreviated(&failure.case.arguments) {
            failure.saved = practice::save_input(self.attempt, &failure.case.arguments);
        }
        Ok(Verdict::Rejected(Box::new(failure)))
    }
}

/// The slowest time of the default approach on `cases`, built and run like an attempt.
fn reference_time(
    workshop: &Workshop,
    problem: &'static Problem,
    cases: &[TestCase],
) -> Result<Duration> {
    let attempt = Attempt::of_approach(problem, problem.default_approach());
    let program = workshop
        .build(&attempt, Profile::LeetCode)?
        .map_err(|errors| anyhow!(errors))?;
    let terms = Terms {
        time_limit: Settings::DEFAULT.time_limit,
        budget: Duration::MAX,
        prints: false,
    };
    Ok(program
        .run(cases, terms)?
        .times
        .into_iter()
        .max()
        .unwrap_or_default())
}
