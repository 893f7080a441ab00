//! Library Checker's <https://judge.yosupo.jp/problem/lyndon_factorization>:
//! where a string is cut into Lyndon words.

use std::io::{self, BufWriter, Write};

use needlework::strings::lyndon::factorization;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut out = BufWriter::new(io::stdout().lock());
    write!(out, "0")?;
    for word in factorization(input.trim().as_bytes()) {
        write!(out, " {}", word.end)?;
    }
    writeln!(out)?;
    out.flush()
}
