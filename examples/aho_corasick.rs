//! Library Checker's <https://judge.yosupo.jp/problem/aho_corasick>:
//! the parent and the suffix link of each vertex in a trie of words.

use std::io::{self, BufWriter, Write};
use std::iter::successors;

use needlework::strings::aho_corasick::{AhoCorasick, ROOT};

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let words: Vec<_> = input.split_whitespace().skip(1).collect();
    let automaton = AhoCorasick::new(&words);

    // The judge numbers the states in the order in which the words reach them.
    let mut states = vec![ROOT];
    let mut number = vec![0; automaton.state_count()];
    for word in 0..words.len() {
        let path = successors(Some(automaton.state_of(word)), |&at| automaton.parent(at));
        let new: Vec<_> = path
            .take_while(|&at| at != ROOT && number[at] == 0)
            .collect();
        for &state in new.iter().rev() {
            number[state] = states.len();
            states.push(state);
        }
    }

    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{}", states.len())?;
    for state in states {
        if let (Some(parent), Some(link)) = (automaton.parent(state), automaton.link(state)) {
            writeln!(out, "{} {}", number[parent], number[link])?;
        }
    }
    for word in 0..words.len() {
        write!(out, "{} ", number[automaton.state_of(word)])?;
    }
    writeln!(out)?;
    out.flush()
}
