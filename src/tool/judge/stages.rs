//! The cases of the first four stages. They depend on the seed alone.

use fastrand::Rng;
use itertools::{Itertools, chain, repeat_n};

use super::runner::TestCase;
use crate::spec::{Problem, WORD_BOUNDARIES};

const SMALLEST_INPUTS: usize = 4000;

/// The sizes at which random inputs go from tiny to medium, and from medium to large.
const TINY: usize = 16;
const MEDIUM: usize = 300;

pub fn known(problem: &'static Problem) -> Vec<TestCase> {
    let valid = problem
        .cases()
        .iter()
        .filter(|case| problem.limits.check(&case.arguments).is_ok());
    valid
        .map(|case| TestCase {
            arguments: case.arguments.clone(),
            expected: case.expected.clone(),
            label: Some(&case.name),
        })
        .collect()
}

pub fn smallest(problem: &Problem) -> Vec<TestCase> {
    problem
        .smallest_inputs(SMALLEST_INPUTS)
        .into_iter()
        .map(|input| TestCase::new(problem, input))
        .collect()
}

/// Four batches: tiny, medium, large, and at the size limit.
pub fn random(problem: &Problem, seed: u64) -> impl Iterator<Item = Vec<TestCase>> {
    let mut rng = Rng::with_seed(seed);
    let largest = problem.limits.largest_size();
    let around_boundaries = |sizes: std::ops::Range<usize>| {
        WORD_BOUNDARIES
            .into_iter()
            .flat_map(|size| size - 1..=size + 2)
            .filter(move |size| sizes.contains(size))
    };
    // Every size gets its turn early, in case a slow attempt uses up the batch's budget.
    let tiny = repeat_n(1..=TINY, 200).flatten().collect_vec();
    let medium = chain(spread(TINY, MEDIUM, 40), around_boundaries(TINY..MEDIUM));
    let medium = repeat_n(medium, 20).flatten().collect_vec();
    // The smaller the limit, the more large inputs are affordable.
    let count = (2_000_000 / largest).clamp(8, 100);
    let large = chain(
        spread(MEDIUM, largest.max(MEDIUM), count),
        around_boundaries(MEDIUM..largest),
    )
    .collect_vec();
    let at_limit = chain([largest - 1], repeat_n(largest, count / 4)).collect_vec();

    [tiny, medium, large, at_limit]
        .into_iter()
        .map(move |sizes| {
            let inputs = sizes
                .into_iter()
                .map(|size| problem.random(rng.u64(..), size.min(largest)));
            let valid = inputs.filter(|input| problem.limits.check(input).is_ok());
            valid.map(|input| TestCase::new(problem, input)).collect()
        })
}

/// `count` sizes from `low` to `high`, each a fixed multiple of the one before.
fn spread(low: usize, high: usize, count: usize) -> impl Iterator<Item = usize> + Clone {
    let ratio = high as f64 / low as f64;
    (1..=count).map(move |step| (low as f64 * ratio.powf(step as f64 / count as f64)) as usize)
}

pub fn largest(problem: &Problem) -> Vec<TestCase> {
    let cases = chain(
        problem.boundaries(),
        problem.worst_cases(problem.limits.largest_size()),
    );
    cases
        .map(|(name, input)| TestCase {
            label: Some(name),
            ..TestCase::new(problem, input)
        })
        .collect()
}
