//! Library Checker's <https://judge.yosupo.jp/problem/enumerate_palindromes>:
//! the length of the longest palindrome at each centre.

use std::io::{self, BufWriter, Write};

use needlework::strings::manacher::Manacher;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut out = BufWriter::new(io::stdout().lock());
    for length in Manacher::new(input.trim().as_bytes()).lengths() {
        write!(out, "{length} ")?;
    }
    writeln!(out)?;
    out.flush()
}
