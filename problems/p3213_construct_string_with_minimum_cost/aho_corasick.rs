//! The cheapest way to spell a prefix of the target ends with some word, and
//! Aho-Corasick finds the words that end there. Once duplicates are gone they all
//! differ in length, so there are only O(sqrt L) of them.
//!
//! For words of total length L, time O(L + n sqrt L), space O(L + n).

use std::collections::HashMap;

use crate::strings::aho_corasick::{AhoCorasick, ROOT};

/// More than any real cost, and safe to add to.
const IMPOSSIBLE: i64 = i64::MAX / 2;

pub struct Solution;

impl Solution {
    pub fn minimum_cost(target: String, words: Vec<String>, costs: Vec<i32>) -> i32 {
        least_cost(&target, &words, &costs).unwrap_or(-1) as i32
    }
}

pub fn least_cost(target: &str, words: &[String], costs: &[i32]) -> Option<i64> {
    let mut cheapest = HashMap::new();
    for (word, &cost) in words.iter().zip(costs) {
        let least = cheapest.entry(word.as_str()).or_insert(cost);
        *least = cost.min(*least);
    }
    let (words, costs): (Vec<&str>, Vec<i32>) = cheapest.into_iter().unzip();
    let automaton = AhoCorasick::new(&words);

    // For each word, the length and cost of the words that are suffixes of it. The
    // lists hold at most L entries in all, and are quicker to scan than links.
    let priced = |word: usize| (words[word].len(), i64::from(costs[word]));
    let suffixes: Vec<Vec<(usize, i64)>> = (0..words.len())
        .map(|word| {
            automaton
                .patterns_at(automaton.state_of(word))
                .map(priced)
                .collect()
        })
        .collect();

    // Entry `end` is the least cost of target[..end].
    let mut best = vec![IMPOSSIBLE; target.len() + 1];
    best[0] = 0;
    let mut state = ROOT;
    for (end, letter) in (1..).zip(target.bytes()) {
        state = automaton.step(state, letter);
        if let Some(longest) = automaton.patterns_at(state).next() {
            let totals = suffixes[longest]
                .iter()
                .map(|&(len, cost)| best[end - len] + cost);
            best[end] = totals.fold(IMPOSSIBLE, i64::min);
        }
    }
    best.pop().filter(|&cost| cost < IMPOSSIBLE)
}
