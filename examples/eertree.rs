//! Library Checker's <https://judge.yosupo.jp/problem/eertree>:
//! the palindromic tree, and the longest palindromic suffix of each prefix.

use std::io::{self, BufWriter, Write};

use needlework::strings::palindromic_tree::PalindromicTree;

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let text = input.trim().as_bytes();
    let tree = PalindromicTree::new(text);
    // The judge numbers the nodes in the same order, but from -1.
    let number = |node: usize| node as i64 - 1;

    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{}", tree.palindromes().len())?;
    for node in tree.palindromes() {
        if let (Some(parent), Some(link)) = (tree.parent(node), tree.link(node)) {
            writeln!(out, "{} {}", number(parent), number(link))?;
        }
    }
    for end in 1..=text.len() {
        write!(out, "{} ", number(tree.longest_suffix(end)))?;
    }
    writeln!(out)?;
    out.flush()
}
