//! Library Checker's <https://judge.yosupo.jp/problem/wildcard_pattern_matching>:
//! where a pattern fits a text, when `*` in either stands for any one letter.

use std::io;

use needlework::strings::wildcard;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let lines: Vec<_> = input.split_whitespace().map(str::as_bytes).collect();
    let (text, pattern) = (lines[0], lines[1]);
    let mut fits = vec!['0'; text.len() - pattern.len() + 1];
    for start in wildcard::find_all(text, pattern, &b'*') {
        fits[start] = '1';
    }
    println!("{}", String::from_iter(fits));
    Ok(())
}
