//! Fair timing on a machine that may be busy.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// A name, and the work to time. The work returns its answer.
pub type Entrant<'a, T> = (&'a str, &'a dyn Fn() -> T);

/// Quick work is repeated for this long in each round, to time it with warm caches.
const TURN: Duration = Duration::from_micros(400);

/// The best time of each entrant, in seconds.
///
/// The entrants take turns in each of the `rounds`, so that a slow spell of the
/// machine falls on all alike.
///
/// # Panics
///
/// If the answers differ.
pub fn race<T: PartialEq>(rounds: usize, entrants: &[Entrant<T>]) -> Vec<f64> {
    let (referee, work) = entrants[0];
    let expected = work();
    let mut best = vec![f64::INFINITY; entrants.len()];
    for _ in 0..rounds {
        for (&(name, work), best) in entrants.iter().zip(&mut best) {
            let turn = Instant::now();
            loop {
                let start = Instant::now();
                let answer = black_box(black_box(work)());
                *best = best.min(start.elapsed().as_secs_f64());
                assert!(answer == expected, "{name} and {referee} disagree");
                if turn.elapsed() >= TURN {
                    break;
                }
            }
        }
    }
    best
}

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
