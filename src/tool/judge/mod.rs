//! Takes an attempt through the stages, and explains how it fails. It knows no language.
//!
//! An attempt is rejected only for a valid input on which it was seen to fail.

mod case;
mod collisions;
mod explain;
pub mod growth;
pub mod planted;
mod runner;
mod shrink;
mod stages;
mod trial;
mod try_out;
mod verdict;

use std::sync::OnceLock;
use std::thread::{self, Scope};
use std::time::Duration;

use anyhow::Result;

pub use self::case::TestCase;
use self::growth::Reference;
use self::stages::{Batch, Role};
use self::trial::{Step, Stop, Trial, failure_of};
pub use self::try_out::{Tried, try_out};
pub use self::verdict::{Cause, Failure, Kind, Recurrence, Stage, Summary, Verdict};
use crate::languages::process::check_interrupt;
use crate::languages::{Attempt, Program};
use crate::spec::STACK_BYTES;

/// The largest inputs matter most, so only an attempt that is slow on many of them misses some.
const WORST_BUDGET: Duration = Duration::from_secs(20);

/// What the user can choose about judging.
pub struct Settings {
    /// Decides the random inputs.
    pub seed: u64,
    /// For each case.
    pub time_limit: Duration,
    /// Cases to try before all others, each with the stage to name if it fails.
    pub first: Vec<(Stage, TestCase)>,
}

/// Judges `attempt`, telling `on_step` what it is doing. An error is a fault of
/// the machine, such as a missing compiler, and never of the attempt.
pub fn judge(attempt: &Attempt, settings: &Settings, on_step: &dyn Fn(&str)) -> Result<Verdict> {
    if attempt.is_stub() {
        return Ok(Verdict::NotStarted);
    }
    on_step("compiling");
    let batches = stages::batches(attempt.problem, settings.seed)?;
    let program = match Program::build(attempt)? {
        Ok(program) => program,
        Err(errors) => return Ok(Verdict::CompileError(errors)),
    };
    let mut trial = Trial::new(&program, settings.time_limit);
    let extras = Extras {
        attempt,
        reference: OnceLock::new(),
        too_new: OnceLock::new(),
    };
    let verdict = thread::scope(|scope| {
        let outcome = try_first(&mut trial, &settings.first)
            .and_then(|()| run_stages(&mut trial, batches, &extras, scope, on_step));
        match outcome {
            Ok(summary) => Ok(Verdict::Accepted(summary)),
            Err(Stop::Error(error)) => Err(error),
            Err(Stop::Rejected(failure)) => {
                let mut taught = || extras.reference()?.exponent;
                explain::explain(&mut trial, failure, &mut taught, on_step).map(Verdict::Rejected)
            }
        }
    });
    // The extras pass over an interrupt, as over any error.
    check_interrupt()?;
    verdict
}

fn try_first(trial: &mut Trial, first: &[(Stage, TestCase)]) -> Step<()> {
    for group in first.chunk_by(|a, b| a.0 == b.0) {
        let (stage, cases): (Stage, Vec<_>) = (
            group[0].0,
            group.iter().map(|(_, case)| case.clone()).collect(),
        );
        if let Some(failure) = failure_of(trial.run(stage, &cases, Duration::MAX))? {
            if stage == Stage::Collisions {
                // That stage can also name the constants to blame.
                collisions::run(trial)?;
            }
            return Err(Stop::Rejected(failure));
        }
    }
    Ok(())
}

fn run_stages<'scope>(
    trial: &mut Trial,
    batches: impl IntoIterator<Item = Batch>,
    extras: &'scope Extras,
    scope: &'scope Scope<'scope, '_>,
    on_step: &dyn Fn(&str),
) -> Step<Summary> {
    let budget = trial.batch_budget();
    let (mut put_off, mut worst) = (Vec::new(), None);
    for Batch {
        stage,
        role,
        mut cases,
    } in batches
    {
        on_step(stage.describe());
        match role {
            Role::Known => _ = trial.run(stage, &cases, Duration::MAX)?,
            Role::Small => _ = trial.run(stage, &cases, budget)?,
            Role::Large => {
                extras.start(scope);
                // A method that is too slow shows that soonest on the worst cases.
                cases.drain(..trial.run(stage, &cases, budget / 10)?.len());
                trial.skipped -= cases.len();
                put_off.push((stage, cases));
            }
            Role::Worst => worst = Some((trial.run(stage, &cases, WORST_BUDGET)?, cases)),
        }
    }
    let (times, worst) = worst.expect("the batches end with the worst cases");
    for (stage, cases) in put_off {
        trial.run(stage, &cases, 2 * budget)?;
    }
    on_step(Stage::Collisions.describe());
    collisions::run(trial)?;

    on_step("measuring growth");
    let reference = extras.reference();
    let growth = growth::measure(
        trial,
        &worst,
        &times,
        reference.and_then(|taught| taught.exponent),
    )?;
    Ok(Summary {
        cases: trial.passed,
        skipped: trial.skipped,
        slowest: trial.slowest,
        reference: reference.map(|taught| taught.time),
        growth,
        too_new: extras.too_new().to_vec(),
    })
}

/// What a report adds to a verdict. It is worked out in the background, and no verdict rests on it.
struct Extras<'a> {
    attempt: &'a Attempt,
    reference: OnceLock<Option<Reference>>,
    too_new: OnceLock<Vec<String>>,
}

impl Extras<'_> {
    fn start<'scope>(&'scope self, scope: &'scope Scope<'scope, '_>) {
        let worker = thread::Builder::new().stack_size(STACK_BYTES);
        // Without a thread, whoever asks for them does the work.
        let _ = worker.spawn_scoped(scope, || (self.reference(), self.too_new()));
    }

    fn reference(&self) -> Option<Reference> {
        *self
            .reference
            .get_or_init(|| Reference::of(self.attempt.problem).ok())
    }

    fn too_new(&self) -> &[String] {
        let check = self.attempt.language.too_new;
        self.too_new
            .get_or_init(|| check.map(|check| check(self.attempt)).unwrap_or_default())
    }
}
