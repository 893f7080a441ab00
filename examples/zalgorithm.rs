//! Library Checker's <https://judge.yosupo.jp/problem/zalgorithm>:
//! how far each suffix agrees with the whole string.

use std::io::{self, BufWriter, Write};

use needlework::strings::z::z_function;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut out = BufWriter::new(io::stdout().lock());
    for length in z_function(input.trim().as_bytes()) {
        write!(out, "{length} ")?;
    }
    writeln!(out)?;
    out.flush()
}
