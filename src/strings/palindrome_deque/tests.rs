use std::cell::Cell;
use std::hash::Hasher;

use itertools::Itertools;
use proptest::collection::vec;
use proptest::prelude::*;

use super::super::testing::{all_strings, is_palindrome, pieces, seeded};
use super::{Hash, PalindromeDeque};

/// A small letter goes to the back and a capital to the front; `<` removes the
/// first letter and `>` the last. The answers are checked after every `stride` steps.
fn check(script: &[u8], stride: usize) {
    let (mut deque, mut text) = (PalindromeDeque::new(), Vec::new());
    for (step, &action) in script.iter().enumerate() {
        match action {
            b'<' => assert_eq!(
                deque.pop_front(),
                (!text.is_empty()).then(|| text.remove(0))
            ),
            b'>' => assert_eq!(deque.pop_back(), text.pop()),
            b'a'..=b'z' => {
                deque.push_back(action);
                text.push(action);
            }
            _ => {
                deque.push_front(action.to_ascii_lowercase());
                text.insert(0, action.to_ascii_lowercase());
            }
        }
        if (script.len() - 1 - step) % stride == 0 {
            let n = text.len();
            let distinct = pieces(&text).filter(|piece| is_palindrome(piece)).unique();
            let prefix = (0..=n).rfind(|&len| is_palindrome(&text[..len]));
            let suffix = (0..=n).rfind(|&len| is_palindrome(&text[n - len..]));
            let shown = script.escape_ascii();
            assert_eq!(deque.len(), n);
            assert_eq!(deque.distinct_palindromes(), distinct.count(), "{shown}");
            assert_eq!(Some(deque.longest_prefix_length()), prefix, "{shown}");
            assert_eq!(Some(deque.longest_suffix_length()), suffix, "{shown}");
        }
    }
}

#[test]
fn every_short_script() {
    all_strings(b"abAB<>", 5).for_each(|script| check(&script, usize::MAX));
}

#[test]
#[ignore = "slow"]
fn every_longer_script() {
    all_strings(b"abAB<>", 8).for_each(|script| check(&script, usize::MAX));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn long_scripts_of_repeated_moves(moves in vec(("[aabcAAB<>]{1,3}", 1..6_usize), 0..16)) {
        let script = moves.iter().map(|(unit, times)| unit.repeat(*times)).join("");
        check(script.as_bytes(), 9);
    }
}

/// A letter that counts how often it is compared.
#[derive(Clone, Copy)]
struct Counted<'a>(u8, &'a Cell<usize>);

impl PartialEq for Counted<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.1.set(self.1.get() + 1);
        self.0 == other.0
    }
}

impl Eq for Counted<'_> {}

impl Hash for Counted<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

#[test]
fn a_long_chain_of_links_is_not_walked() {
    for unit in ["a", "ab", "aab", "abacaba"] {
        let comparisons = Cell::new(0);
        let mut deque = PalindromeDeque::new();
        for letter in unit.repeat(500).bytes() {
            deque.push_back(Counted(letter, &comparisons));
        }
        comparisons.set(0);
        deque.push_back(Counted(b'z', &comparisons));
        deque.push_front(Counted(b'y', &comparisons));
        assert!(comparisons.get() < 50, "{unit}");
    }
}

#[test]
fn a_sliding_window_reuses_its_nodes() {
    let mut deque = PalindromeDeque::new();
    for letter in 0..1000 {
        deque.push_back(letter);
        if deque.len() > 10 {
            deque.pop_front();
        }
    }
    assert_eq!(deque.nodes.len(), 2 + 11);
}
