//! Library Checker's <https://judge.yosupo.jp/problem/aho_corasick>:
//! the parent and the suffix link of each vertex in a trie of words.

use std::io::{self, BufWriter, Write};

use needlework::strings::aho_corasick::{AhoCorasick, ROOT};

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let words: Vec<_> = input.split_ascii_whitespace().skip(1).collect();
    let automaton = AhoCorasick::new(&words);
    let number = judges_numbers(&automaton, words.len());

    let mut lines = vec![[0; 2]; number.len()];
    for state in 0..number.len() {
        if let (Some(parent), Some(link)) = (automaton.parent(state), automaton.link(state)) {
            lines[number[state] as usize] = [number[parent], number[link]];
        }
    }

    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    writeln!(out, "{}", lines.len())?;
    for &[parent, link] in &lines[1..] {
        write_number(&mut out, parent, b' ')?;
        write_number(&mut out, link, b'\n')?;
    }
    for word in 0..words.len() {
        write_number(&mut out, number[automaton.state_of(word)], b' ')?;
    }
    writeln!(out)?;
    out.flush()
}

/// The judge numbers the states in the order in which the words reach them: by the first
/// word that does, and then by length. They are in order of length already, so a counting
/// sort by that word finishes the job.
fn judges_numbers(automaton: &AhoCorasick<u8>, words: usize) -> Vec<u32> {
    let mut first_word = vec![u32::MAX; automaton.state_count()];
    for word in (0..words).rev() {
        first_word[automaton.state_of(word)] = word as u32;
    }
    // A word that reaches a state has reached its parent.
    let mut next = vec![0; words];
    for state in (1..first_word.len()).rev() {
        let parent = automaton.parent(state).unwrap_or(ROOT);
        first_word[parent] = first_word[parent].min(first_word[state]);
        next[first_word[state] as usize] += 1;
    }

    // Turn each word's count of new states into the number of its first. The root is 0.
    let mut taken = 1;
    for entry in &mut next {
        taken += std::mem::replace(entry, taken);
    }
    let mut number = vec![0];
    for &word in &first_word[1..] {
        number.push(next[word as usize]);
        next[word as usize] += 1;
    }
    number
}

/// There are up to two million numbers to print, which is slow work for `write!`.
fn write_number(out: &mut impl Write, mut number: u32, then: u8) -> io::Result<()> {
    // Room for the ten digits of any `u32`, filled from the right.
    let (mut text, mut start) = ([then; 11], 10);
    loop {
        start -= 1;
        text[start] = b'0' + (number % 10) as u8;
        number /= 10;
        if number == 0 {
            return out.write_all(&text[start..]);
        }
    }
}
