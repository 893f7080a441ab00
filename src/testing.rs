//! What the tests of the toolkit and of the problems share.

use proptest::test_runner::{Config, RngSeed};

/// Makes a property try the same 64 inputs on every run.
pub fn seeded() -> Config {
    Config {
        cases: 64,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Words as LeetCode's methods take them.
pub fn owned(words: &[&str]) -> Vec<String> {
    words.iter().map(|word| word.to_string()).collect()
}
