//! The last stage: pairs that collide under the hashes which an attempt's constants could form.

use std::time::Duration;

use anyhow::Result;
use itertools::Itertools;

use super::planted::{self, Planted};
use super::trial::{Step, Stop, Trial, failure_of};
use super::verdict::{Failure, Stage};
use crate::collision::{self, Collision};
use crate::spec::Room;

/// How many pairs are planted per run. The search for the next ones waits.
const PAIRS_PER_BATCH: usize = 12;

pub fn run(trial: &mut Trial) -> Step<()> {
    let attempt = trial.program.attempt;
    let plantings = attempt.problem.plantings.iter();
    for room in plantings.map(|planting| planting.room).unique() {
        let found = collision::for_source(&attempt.source, attempt.language.syntax, room);
        for batch in &found.chunks(PAIRS_PER_BATCH) {
            let collisions = batch.collect_vec();
            let (origins, cases): (Vec<_>, Vec<_>) = collisions
                .iter()
                .flat_map(|collision| {
                    let cases = planted::cases(attempt.problem, room, &collision.pair());
                    cases.into_iter().map(move |case| (collision, case))
                })
                .unzip();
            let outcome = trial.run(Stage::Collisions, &cases, trial.batch_budget());
            if let Some(mut failure) = failure_of(outcome)? {
                if let Some(position) = cases
                    .iter()
                    .position(|case| case.input == failure.case.input)
                {
                    failure.collision = blame(trial, origins[position], room, &failure)?;
                }
                return Err(Stop::Rejected(failure));
            }
        }
    }
    Ok(())
}

/// Blames the collision only if the attempt passes the same inputs with the
/// pair spoilt. Otherwise their shape has found some other fault.
fn blame(
    trial: &mut Trial,
    collision: &Collision,
    room: Room,
    failure: &Failure,
) -> Result<Option<Planted>> {
    let (attempt, pair) = (trial.program.attempt, collision.pair());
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
        _ if collision.hashes.is_empty()
            && !collision::may_wrap(&attempt.source, attempt.language.syntax) =>
        {
            return Ok(None);
        }
        _ => [0, pair.b.len() - 1],
    };
    let mut spoilt = pair.clone();
    for position in spoil_at {
        spoilt.b[position] = (pair.b[position] + 1) % (room.spread as i32 + 1);
    }
    let controls = planted::cases(attempt.problem, room, &spoilt);
    let is_to_blame = !failure.fault.is_over_limit()
        && failure_of(trial.times(Stage::Collisions, &controls, Duration::MAX))?.is_none();
    let arguments = failure.case.arguments();
    Ok(is_to_blame.then(|| Planted::new(attempt.problem, room, collision.clone(), &arguments)))
}
