//! Library Checker's <https://judge.yosupo.jp/problem/palindromes_in_deque>:
//! the palindromes of a string after each change at one of its ends.

use std::io::{self, BufWriter, Write};

use needlework::strings::palindrome_deque::PalindromeDeque;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut text = PalindromeDeque::new();
    let mut out = BufWriter::new(io::stdout().lock());
    for line in input.trim().lines().skip(1) {
        match *line.trim().as_bytes() {
            [b'0', .., letter] => text.push_front(letter),
            [b'1', .., letter] => text.push_back(letter),
            [b'2'] => _ = text.pop_front(),
            [b'3'] => _ = text.pop_back(),
            _ => return Err(io::Error::other(format!("not an operation: {line}"))),
        }
        let (prefix, suffix) = (text.longest_prefix_length(), text.longest_suffix_length());
        writeln!(out, "{} {prefix} {suffix}", text.distinct_palindromes())?;
    }
    out.flush()
}
