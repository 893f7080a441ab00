//! Library Checker's <https://judge.yosupo.jp/problem/longest_common_substring>:
//! where a longest common substring lies in each of two strings.

use std::io;

use needlework::strings::common_substring::longest_common_substring;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let lines: Vec<_> = input.split_whitespace().map(str::as_bytes).collect();
    let (a, b) = longest_common_substring(lines[0], lines[1]);
    println!("{} {} {} {}", a.start, a.end, b.start, b.end);
    Ok(())
}
