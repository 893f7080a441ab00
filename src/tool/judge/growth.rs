//! How an attempt's time grows with the size of the input.

use std::time::Duration;

use anyhow::{Result, anyhow};
use itertools::Itertools;

use super::case::TestCase;
use super::runner::{Terms, run};
use super::stages;
use super::trial::{Step, Trial, failure_of};
use super::verdict::Stage;
use crate::languages::{Attempt, Program, cache};
use crate::spec::Problem;

/// Below this greatest length limit, even a slow method takes too little time to tell.
const MIN_SIZE: usize = 1000;
/// The least size at which every problem still has its shapes.
const LOWEST_RUNG: usize = 64;
/// Each size is twice the one before.
const RUNGS: usize = 4;
/// Times under this are mostly the clock's own.
const RESOLUTION: Duration = Duration::from_micros(3);
/// Quick cases are repeated for about this long, and the best time of each is kept.
const REPEAT_BUDGET: Duration = Duration::from_millis(100);

/// One measurement.
#[derive(Clone, Copy)]
pub struct Point {
    /// The greatest length limit that the input was made for.
    pub size: usize,
    bytes: usize,
    pub time: Duration,
}

/// An attempt's times on one shape of input.
pub struct Growth {
    pub shape: String,
    /// By rising size.
    pub points: Vec<Point>,
    /// The exponent of the taught approach, on its own slowest shape.
    pub taught: Option<f64>,
}

impl Growth {
    /// The k of n^k. Outgrowing a cache or reaching a fresh page of memory makes
    /// one step steep, so the middle step counts, unless the whole is flatter still.
    pub fn exponent(&self) -> f64 {
        let slope = |(low, high): (&Point, &Point)| {
            let [before, after] = [low, high].map(|point| point.time.max(RESOLUTION));
            // A grid of twice the side is four times the input.
            let sizes =
                (high.size as f64 / low.size as f64).max(high.bytes as f64 / low.bytes as f64);
            after.div_duration_f64(before).log(sizes)
        };
        let steps = self
            .points
            .iter()
            .tuple_windows()
            .map(slope)
            .sorted_by(f64::total_cmp)
            .collect_vec();
        let whole = slope((&self.points[0], &self.points[steps.len()]));
        (steps[(steps.len() - 1) / 2].min(whole).max(0.0) * 10.0).round() / 10.0
    }

    /// Whether it grows by a higher power than the taught approach, beyond doubt.
    pub fn is_worse(&self) -> bool {
        let own = self.exponent();
        self.taught
            .is_some_and(|taught| power(own) > power(taught) && own >= taught + 0.4)
    }
}

/// The whole power that an exponent stands for. Logarithms and caches add a little to any method's.
pub fn power(exponent: f64) -> u32 {
    ((exponent + 0.35) as u32).max(1)
}

/// The growth of an attempt that passed `worst` in `times`, on the shape that took it longest.
pub fn measure(
    trial: &mut Trial,
    worst: &[TestCase],
    times: &[Duration],
    taught: Option<f64>,
) -> Step<Option<Growth>> {
    let problem = trial.program.attempt.problem;
    let largest = problem.limits.largest_size();
    let Some(slowest) = times.iter().position_max().filter(|_| largest >= MIN_SIZE) else {
        return Ok(None);
    };
    let shape = worst[slowest].label.clone();
    let smaller = (1..RUNGS).map(|halvings| largest >> halvings);
    let smaller =
        smaller.filter_map(|size| Some((size, stages::worst_of_shape(problem, size, &shape)?)));
    let (sizes, mut cases): (Vec<_>, Vec<_>) = [(largest, worst[slowest].clone())]
        .into_iter()
        .chain(smaller)
        .unzip();
    if cases.len() < RUNGS {
        return Ok(None);
    }
    let point = |(&size, case): (&usize, &TestCase)| Point {
        size,
        bytes: case.input.len(),
        time: times[slowest],
    };
    let points = sizes.iter().zip(&cases).rev().map(point).collect();
    let mut growth = Growth {
        shape,
        points,
        taught,
    };

    // A slow attempt is not run on the largest input again.
    let rounds = (REPEAT_BUDGET.div_duration_f64(times[slowest].max(RESOLUTION)) as usize).min(3);
    cases.drain(..usize::from(rounds == 0));
    let repeated = vec![&cases[..]; rounds.max(1)].concat();
    // Bad news must survive a second measurement.
    for _ in 0..2 {
        let times = trial.times(Stage::Largest, &repeated, Duration::MAX)?;
        for (rung, time) in (0..cases.len()).rev().cycle().zip(times) {
            growth.points[rung].time = growth.points[rung].time.min(time);
        }
        if power(growth.exponent()) == 1 || growth.points[RUNGS - 1].time > 10 * REPEAT_BUDGET {
            break;
        }
    }
    Ok(Some(growth))
}

/// The growth of an attempt that ran out of time on `failed`, from the sizes that it can finish.
pub fn before_time_out(
    program: &Program,
    failed: &TestCase,
    taught: Option<f64>,
) -> Result<Option<Growth>> {
    let problem = program.attempt.problem;
    let largest = problem.limits.largest_size();
    let sizes = (1..10).rev().map(|halvings| largest >> halvings);
    let sizes = sizes.filter(|&size| size >= LOWEST_RUNG).collect_vec();
    let Some(&lowest) = sizes.first() else {
        return Ok(None);
    };
    let usual_limit = program.attempt.language.time_limit;
    let terms = Terms {
        budget: usual_limit / 50,
        ..Terms::within(usual_limit / 6)
    };

    let shapes = stages::worst(problem, lowest);
    let shape = match shapes.iter().find(|case| case.label == failed.label) {
        Some(case) => case,
        None => match run(program, &shapes, terms)?.times.iter().position_max() {
            Some(slowest) => &shapes[slowest],
            None => return Ok(None),
        },
    };
    let mut points = Vec::new();
    for size in sizes {
        let Some(case) = stages::worst_of_shape(problem, size, &shape.label) else {
            continue;
        };
        // The first of a quick pair warms the runtime up.
        let bytes = case.input.len();
        let Some(&time) = run(program, &[case.clone(), case], terms)?
            .times
            .iter()
            .min()
        else {
            break;
        };
        points.push(Point { size, bytes, time });
        if time > terms.budget && points.len() >= 3 {
            break;
        }
    }
    points.drain(..points.len().saturating_sub(RUNGS));
    let shape = shape.label.clone();
    Ok((points.len() >= 2).then_some(Growth {
        shape,
        points,
        taught,
    }))
}

/// How the taught approach does when it is built and run like an attempt.
#[derive(Clone, Copy, serde::Serialize, serde::Deserialize)]
pub struct Reference {
    /// On its slowest case.
    pub time: Duration,
    pub exponent: Option<f64>,
}

impl Reference {
    /// Measures it, unless the cache has it.
    pub fn of(problem: &'static Problem) -> Result<Self> {
        let json = cache::text(&format!("cases/{}/reference", problem.id), (), || {
            let attempt = Attempt::of_approach(problem, problem.taught_approach());
            let program = Program::build(&attempt)?.map_err(|errors| anyhow!(errors))?;
            let mut trial = Trial::new(&program, 10 * attempt.language.time_limit);
            let worst = stages::worst(problem, problem.limits.largest_size());
            let mut exponent = None;
            let outcome = trial
                .run(Stage::Largest, &worst, Duration::MAX)
                .and_then(|times| {
                    exponent =
                        measure(&mut trial, &worst, &times, None)?.map(|growth| growth.exponent());
                    Ok(())
                });
            if let Some(failure) = failure_of(outcome)? {
                return Err(anyhow!(
                    "the taught approach failed: {:.200}",
                    format!("{:?}", failure.fault)
                ));
            }
            Ok(serde_json::to_string(&Self {
                time: trial.slowest,
                exponent,
            })?)
        })?;
        Ok(serde_json::from_str(&json)?)
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::linear([100, 200, 400, 800], 1.0, false)]
    #[case::quadratic([100, 400, 1600, 6400], 2.0, true)]
    #[case::linear_with_a_cliff([100, 200, 4000, 8000], 1.0, false)]
    #[case::noise_in_both_directions([100, 400, 200, 800], 1.0, false)]
    #[case::clock_with_coarse_steps([0, 0, 0, 15_600], 0.0, false)]
    #[case::too_quick_to_measure([0, 0, 1, 4], 0.0, false)]
    fn only_steady_growth_is_worse(
        #[case] micros: [u64; 4],
        #[case] exponent: f64,
        #[case] is_worse: bool,
    ) {
        let point = |rung: usize| Point {
            size: 1000 << rung,
            bytes: 1000 << rung,
            time: Duration::from_micros(micros[rung]),
        };
        let growth = Growth {
            shape: String::new(),
            points: (0..4).map(point).collect(),
            taught: Some(1.0),
        };
        assert_eq!((growth.exponent(), growth.is_worse()), (exponent, is_worse));
    }
}
