//! The cases of the first four stages. They depend on the seed alone.

use std::sync::mpsc::{self, Receiver};
use std::{io, iter, thread};

use fastrand::Rng;
use itertools::{Itertools, chain, repeat_n};

use super::case::{TestCase, cached};
use super::verdict::Stage;
use crate::spec::{Problem, STACK_BYTES, Value, WORD_BOUNDARIES};

const SMALLEST_INPUTS: usize = 4000;

/// The sizes at which random inputs go from tiny to medium, and from medium to large.
const TINY: usize = 16;
const MEDIUM: usize = 300;

/// What a batch is for, which decides how much time it gets.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A few cases, all of which are run.
    Known,
    /// Thousands of small ones.
    Small,
    /// Large ones that look for wrong answers.
    Large,
    /// The largest ones, built against slow methods.
    Worst,
}

/// Cases to be run in one process.
pub struct Batch {
    pub stage: Stage,
    pub role: Role,
    pub cases: Vec<TestCase>,
}

/// Every batch in order. They are made in the background, while the attempt is compiled and run.
pub fn batches(problem: &'static Problem, seed: u64) -> io::Result<Receiver<Batch>> {
    let (sender, receiver) = mpsc::channel();
    let make_all = move || {
        let send = |stage, role, cases| sender.send(Batch { stage, role, cases });
        send(Stage::Known, Role::Known, known(problem))?;
        send(Stage::Smallest, Role::Small, smallest(problem))?;
        let mut rng = Rng::with_seed(seed);
        for (name, role, sizes) in random_sizes(problem.limits.largest_size()) {
            let draws = sizes
                .into_iter()
                .map(|size| (rng.u64(..), size))
                .collect_vec();
            let inputs = draws
                .into_iter()
                .map(|(seed, size)| ("", problem.random(seed, size)));
            send(
                Stage::Random,
                role,
                cached(problem, name, seed, || valid(problem, inputs)),
            )?;
        }
        let boundaries = cached(problem, "boundaries", 0, || {
            labelled(problem, problem.boundaries())
        });
        send(Stage::Largest, Role::Large, boundaries)?;
        send(
            Stage::Largest,
            Role::Worst,
            worst(problem, problem.limits.largest_size()),
        )
    };
    thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(make_all)?;
    Ok(receiver)
}

fn known(problem: &Problem) -> Vec<TestCase> {
    let cases = problem.cases().iter();
    cases
        .filter(|case| problem.limits.check(&case.arguments).is_ok())
        .map(|case| TestCase::with_answer(&case.arguments, &case.expected).labelled(&case.name))
        .collect()
}

pub fn smallest(problem: &Problem) -> Vec<TestCase> {
    cached(problem, "smallest", 0, || {
        labelled(
            problem,
            iter::repeat("").zip(problem.smallest_inputs(SMALLEST_INPUTS)),
        )
    })
}

/// The worst case of each shape, for a greatest length limit of `size`.
pub fn worst(problem: &Problem, size: usize) -> Vec<TestCase> {
    cached(problem, &format!("worst-{size}"), 0, || {
        valid(problem, problem.worst_cases(size))
    })
}

/// The same for one shape only.
pub fn worst_of_shape(problem: &Problem, size: usize, shape: &str) -> Option<TestCase> {
    let name = format!(
        "worst-{size}-{}",
        shape.replace(|letter: char| !letter.is_alphanumeric(), "-")
    );
    let inputs = || {
        problem
            .worst_cases(size)
            .into_iter()
            .filter(|(name, _)| *name == shape)
    };
    cached(problem, &name, 0, || valid(problem, inputs())).pop()
}

type Named = (&'static str, Vec<Value>);

fn valid(problem: &Problem, inputs: impl IntoIterator<Item = Named>) -> Vec<TestCase> {
    let inputs = inputs.into_iter();
    labelled(
        problem,
        inputs.filter(|(_, input)| problem.limits.check(input).is_ok()),
    )
}

fn labelled(problem: &Problem, inputs: impl IntoIterator<Item = Named>) -> Vec<TestCase> {
    let case = |(label, input): Named| TestCase::new(problem, &input).labelled(label);
    inputs.into_iter().map(case).collect()
}

/// The name, the role and the sizes of each batch of random inputs.
fn random_sizes(largest: usize) -> [(&'static str, Role, Vec<usize>); 3] {
    let around_boundaries = |sizes: std::ops::Range<usize>| {
        WORD_BOUNDARIES
            .into_iter()
            .flat_map(|size| size - 1..=size + 2)
            .filter(move |size| sizes.contains(size))
    };
    let capped = |size: usize| size.min(largest);
    // Every size gets its turn early, in case a slow attempt uses up the batch's budget.
    let tiny = repeat_n(1..=TINY, 200).flatten();
    let medium = chain(spread(TINY, MEDIUM, 40), around_boundaries(TINY..MEDIUM));
    // The smaller the limit, the more large inputs are affordable.
    let count = (2_000_000 / largest).clamp(8, 100);
    let large = spread(MEDIUM, largest.max(MEDIUM), count)
        .chain(around_boundaries(MEDIUM..largest))
        .chain([largest - 1])
        .chain(repeat_n(largest, count / 4));
    [
        ("tiny", Role::Small, tiny.map(capped).collect()),
        (
            "medium",
            Role::Small,
            repeat_n(medium, 20).flatten().map(capped).collect(),
        ),
        ("large", Role::Large, large.map(capped).collect()),
    ]
}

/// `count` sizes from `low` to `high`, each a fixed multiple of the one before.
fn spread(low: usize, high: usize, count: usize) -> impl Iterator<Item = usize> + Clone {
    let ratio = high as f64 / low as f64;
    (1..=count).map(move |step| (low as f64 * ratio.powf(step as f64 / count as f64)) as usize)
}
