//! Library Checker's <https://judge.yosupo.jp/problem/prefix_substring_lcs>:
//! the longest common subsequence of a prefix of one string and a piece of another.

use std::io::{self, BufWriter, Write};

use needlework::strings::common_subsequence::PrefixSubstringLcs;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut words = input.split_ascii_whitespace().skip(1);
    let mut string = || words.next().unwrap_or_default().as_bytes();
    let table = PrefixSubstringLcs::new(string(), string());
    let numbers: Result<Vec<usize>, _> = words.map(str::parse).collect();

    let mut out = BufWriter::new(io::stdout().lock());
    for query in numbers.map_err(io::Error::other)?.chunks_exact(3) {
        writeln!(out, "{}", table.length(query[0], query[1]..query[2]))?;
    }
    out.flush()
}
