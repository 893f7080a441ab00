//! Library Checker's <https://judge.yosupo.jp/problem/suffixarray>:
//! the starts of the suffixes, smallest suffix first.

use std::io::{self, BufWriter, Write};

use needlework::strings::suffix_array::suffix_array;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut out = BufWriter::new(io::stdout().lock());
    for start in suffix_array(input.trim().as_bytes()) {
        write!(out, "{start} ")?;
    }
    writeln!(out)?;
    out.flush()
}
