//! Turns a failed case into one that a learner can use: small, with its prints and its reason.

use std::slice;
use std::time::Duration;

use anyhow::Result;

use super::case::TestCase;
use super::runner::{SMALL_BYTES, Terms, run};
use super::trial::{Trial, failure_of};
use super::verdict::{Cause, Failure, Kind, Recurrence, Stage};
use super::{collisions, growth, shrink};
use crate::languages::{Fault, Prints};

const SHRINK_BUDGET: Duration = Duration::from_secs(5);
/// A wrong answer that will not shrink below this size may be a chance collision.
const SMALL_WITNESS: usize = 16;
/// No method that ends at all needs seconds for an input of so many bytes.
const TINY_BYTES: usize = 24;
/// Enough for the first prints, and for arithmetic to wrap in a loop.
const GLANCE: Duration = Duration::from_millis(30);

pub fn explain(
    trial: &mut Trial,
    mut failure: Box<Failure>,
    taught: &mut dyn FnMut() -> Option<f64>,
    on_step: &dyn Fn(&str),
) -> Result<Box<Failure>> {
    let (program, attempt) = (trial.program, trial.program.attempt);
    replay(trial, &mut failure)?;
    // A planted pair is already short, and the explanation quotes it.
    if matches!(failure.recurrence, Recurrence::Alone)
        && !failure.fault.is_over_limit()
        && failure.collision.is_none()
    {
        on_step("shrinking");
        let terms = Terms {
            budget: SHRINK_BUDGET,
            ..Terms::within(trial.time_limit)
        };
        shrink::shrink(program, &mut failure, terms)?;
        let may_be_collision = failure.stage != Stage::Collisions
            && Kind::of(&failure.fault) == Kind::WrongAnswer
            && shrink::size(&failure.case.arguments()) >= SMALL_WITNESS;
        if may_be_collision {
            let planted = failure_of(collisions::run(trial))?;
            failure = planted
                .filter(|found| found.collision.is_some())
                .unwrap_or(failure);
        }
        replay(trial, &mut failure)?;
    }

    on_step("explaining");
    let mut time_limit = trial.time_limit.min(Duration::from_secs(1));
    if let Fault::TimeLimit(_) = failure.fault {
        time_limit = GLANCE;
        if failure.cause.is_none() && failure.case.input.len() > TINY_BYTES {
            let growth = growth::before_time_out(program, &failure.case, taught())?;
            let is_explained = growth
                .as_ref()
                .is_some_and(|growth| growth::power(growth.exponent()) > 1);
            failure.cause = Some(Cause::Slow(growth));
            if is_explained {
                return Ok(failure);
            }
        }
        failure.cause.get_or_insert(Cause::Endless);
    }
    if let Some(inspect) = attempt.language.inspect {
        failure.overflow = inspect(attempt, &failure.case.input, &mut failure.fault, time_limit)?;
    }
    Ok(failure)
}

/// Runs a failed case by itself, for its prints. If it now passes, finds what else it takes.
fn replay(trial: &Trial, failure: &mut Failure) -> Result<()> {
    // A second full wait would add nothing: the first prints come early.
    let is_time_out = matches!(failure.fault, Fault::TimeLimit(_));
    let time_limit = if is_time_out {
        GLANCE
    } else {
        trial.time_limit
    };
    let terms = Terms {
        prints: Prints::First,
        ..Terms::within(time_limit)
    };
    let alone = run(trial.program, slice::from_ref(&failure.case), terms)?;
    let before = std::mem::replace(&mut failure.recurrence, Recurrence::Alone);
    failure.prints = alone.prints;
    match (alone.fault, before) {
        (Some(fault), _) if !fault.is_over_limit() && !failure.fault.is_over_limit() => {
            failure.fault = fault
        }
        (Some(_), _) => {}
        (None, Recurrence::After(earlier))
            if !is_time_out || failure.case.input.len() <= SMALL_BYTES =>
        {
            failure.cause = is_time_out.then_some(Cause::Endless);
            find_earlier(
                trial,
                failure,
                &earlier,
                Terms::within(time_limit.max(8 * GLANCE)),
            )?;
        }
        (None, _) if failure.fault.is_over_limit() => {}
        (None, _) => failure.recurrence = Recurrence::Never,
    }
    Ok(())
}

/// Halves the cases that ran before the failed one, for as long as a half still makes it fail.
fn find_earlier(
    trial: &Trial,
    failure: &mut Failure,
    mut earlier: &[TestCase],
    terms: Terms,
) -> Result<()> {
    let run_after = |earlier: &[TestCase], prints| {
        let cases = [earlier, slice::from_ref(&failure.case)].concat();
        let outcome = run(trial.program, &cases, Terms { prints, ..terms })?;
        anyhow::Ok(
            Some(outcome)
                .filter(|outcome| outcome.fault.is_some() && outcome.times.len() == earlier.len()),
        )
    };
    while earlier.len() > 1 {
        let (first, second) = earlier.split_at(earlier.len() / 2);
        if run_after(first, Prints::None)?.is_some() {
            earlier = first;
        } else if run_after(second, Prints::None)?.is_some() {
            earlier = second;
        } else {
            break;
        }
    }
    // Chance would hardly fail it twice more in company, and spare it twice more alone.
    let mut confirmed = None;
    for prints in [Prints::None, Prints::First] {
        confirmed = run_after(earlier, prints)?;
        if confirmed.is_none() || run_after(&[], Prints::None)?.is_some() {
            failure.recurrence = Recurrence::Never;
            return Ok(());
        }
    }
    if let Some(outcome) = confirmed {
        failure.prints = outcome.prints;
        if let Some(fault) = outcome.fault.filter(|fault| !fault.is_over_limit()) {
            failure.fault = fault;
        }
    }
    failure.recurrence = Recurrence::After(earlier.to_vec());
    Ok(())
}
