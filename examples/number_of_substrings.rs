//! Library Checker's <https://judge.yosupo.jp/problem/number_of_substrings>:
//! how many different non-empty substrings a string has.

use std::io;

use needlework::strings::suffix_array::{lcp_array, suffix_array};

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let text = input.trim().as_bytes();
    // Every prefix of a suffix is new, but for those it shares with its neighbour.
    let shared = lcp_array(text, &suffix_array(text));
    let repeats: u64 = shared.iter().map(|&length| length as u64).sum();
    let n = text.len() as u64;
    println!("{}", n * (n + 1) / 2 - repeats);
    Ok(())
}
