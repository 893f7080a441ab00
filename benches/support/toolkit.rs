//! A task for each part of the toolkit that does more than the problems ask of it.

use std::hint::black_box;

use needlework::strings::aho_corasick::AhoCorasick;
use needlework::strings::palindromic_tree::PalindromicTree;
use needlework::strings::suffix_automaton::SuffixAutomaton;
use needlework::strings::trie::Trie;
use needlework::strings::{common_substring, lyndon, runs, suffix_array, wildcard};

/// A function of the toolkit, and a way to run it on a text.
pub struct Task {
    pub module: &'static str,
    pub function: &'static str,
    pub source: &'static str,
    pub run: fn(&[u8]),
}

macro_rules! task {
    ($module:ident, $function:ident, $run:expr) => {
        Task {
            module: stringify!($module),
            function: stringify!($function),
            source: include_str!(concat!("../../src/strings/", stringify!($module), ".rs")),
            run: $run,
        }
    };
}

/// The length of the words into which a text is cut where a task needs many.
const WORD: usize = 20;

/// Every task.
pub const TASKS: &[Task] = &[
    task!(aho_corasick, new, |text| {
        let words: Vec<&[u8]> = text.chunks(WORD).collect();
        black_box(AhoCorasick::new(&words).counts(text));
    }),
    task!(common_substring, longest_common_substring, |text| {
        let (a, b) = text.split_at(text.len() / 2);
        black_box(common_substring::longest_common_substring(a, b));
    }),
    task!(lyndon, factorization, |text| {
        black_box(lyndon::factorization(text).count());
    }),
    task!(lyndon, least_rotation, |text| {
        black_box(lyndon::least_rotation(text));
    }),
    task!(palindromic_tree, new, |text| {
        black_box(PalindromicTree::new(text));
    }),
    task!(runs, runs, |text| {
        black_box(runs::runs(text));
    }),
    task!(suffix_array, suffix_array, |text| {
        black_box(suffix_array::suffix_array(text));
    }),
    task!(suffix_array, lcp_array, |text| {
        black_box(suffix_array::lcp_array(
            text,
            &suffix_array::suffix_array(text),
        ));
    }),
    task!(suffix_automaton, new, |text| {
        black_box(SuffixAutomaton::new(text));
    }),
    task!(trie, insert, |text| {
        let mut trie = Trie::new();
        for word in text.chunks(WORD) {
            black_box(trie.insert(word));
        }
    }),
    task!(wildcard, find_all, |text| {
        black_box(wildcard::find_all(text, &text[text.len() / 2..], &b'b'));
    }),
];
