//! The palindromic tree (eertree): one node for each distinct palindrome in a text.
//!
//! Each letter adds at most one new palindrome. They are numbered from 2 in the
//! order in which they first end, after [`ODD_ROOT`] and [`EVEN_ROOT`].
//!
//! Building takes expected O(n) time and O(n) space, whatever the alphabet.
//!
//! ```
//! use needlework::strings::palindromic_tree::PalindromicTree;
//!
//! let text = "banana";
//! let tree = PalindromicTree::new(text.as_bytes());
//! let counts = tree.occurrences();
//! let found: Vec<_> = tree.palindromes().map(|node| (&text[tree.first_range(node)], counts[node])).collect();
//! assert_eq!(found, [("b", 1), ("a", 3), ("n", 2), ("ana", 2), ("nan", 1), ("anana", 1)]);
//! ```

use std::hash::Hash;
use std::ops::Range;

use super::edges::Edges;

/// The parent of the one-letter palindromes. It stands for no string.
pub const ODD_ROOT: usize = 0;

/// The empty palindrome: the parent of those of two letters, and the link of
/// those of one.
pub const EVEN_ROOT: usize = 1;

/// The tree of a text that can grow. Its methods panic on a node it does not have.
#[derive(Clone, Debug)]
pub struct PalindromicTree<T> {
    text: Vec<T>,
    edges: Edges<T>,
    nodes: Vec<Node>,
    /// The longest palindromic suffix of each prefix, the empty one included.
    suffixes: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    /// The odd root has length -1, so that a letter on each side makes one letter.
    length: i32,
    parent: u32,
    link: u32,
    first_end: u32,
}

impl<T: Copy + Eq + Hash> PalindromicTree<T> {
    /// The tree of `text`, which may be empty.
    pub fn new(text: &[T]) -> Self {
        let mut tree = Self {
            text: Vec::with_capacity(text.len()),
            edges: Edges::with_capacity(2),
            nodes: vec![Node::default(); 2],
            suffixes: vec![EVEN_ROOT as u32],
        };
        tree.nodes[ODD_ROOT].length = -1;
        tree.edges.add_node();
        tree.edges.add_node();
        for &letter in text {
            tree.push(letter);
        }
        tree
    }

    /// Appends `letter` and returns the longest palindromic suffix of the text.
    pub fn push(&mut self, letter: T) -> usize {
        let longest = self.longest_suffix(self.text.len());
        self.text.push(letter);
        let (parent, new) = (self.extensible(longest), self.nodes.len());
        let node = *self.edges.target_or_insert(parent, letter, new) as usize;
        if node == new {
            let shorter = self.link(parent).map(|link| self.extensible(link));
            let link = shorter.and_then(|inner| self.step(inner, letter));
            self.edges.add_node();
            self.nodes.push(Node {
                length: self.nodes[parent].length + 2,
                parent: parent as u32,
                link: link.unwrap_or(EVEN_ROOT) as u32,
                first_end: self.text.len() as u32,
            });
        }
        self.suffixes.push(node as u32);
        node
    }

    /// The first palindrome on the chain of links from `node` that ends just
    /// before the last letter and has the same letter in front of it.
    fn extensible(&self, mut node: usize) -> usize {
        let last = self.text.len() - 1;
        loop {
            let before = last.checked_sub((self.nodes[node].length + 1) as usize);
            if before.is_some_and(|at| self.text[at] == self.text[last]) {
                return node;
            }
            node = self.nodes[node].link as usize;
        }
    }

    /// The number of nodes, the two roots included.
    pub fn state_count(&self) -> usize {
        self.nodes.len()
    }

    /// The nodes of the distinct non-empty palindromes.
    pub fn palindromes(&self) -> Range<usize> {
        2..self.nodes.len()
    }

    /// The longest palindromic suffix of `text[..end]`. Panics past the end of the text.
    pub fn longest_suffix(&self, end: usize) -> usize {
        self.suffixes[end] as usize
    }

    /// Where the palindrome first occurs; `0..0` for a root.
    pub fn first_range(&self, node: usize) -> Range<usize> {
        let end = self.nodes[node].first_end as usize;
        end - self.length(node)..end
    }

    /// The length of the palindrome; 0 for a root.
    pub fn length(&self, node: usize) -> usize {
        self.nodes[node].length.max(0) as usize
    }

    /// The palindrome with `letter` added on both sides, if it occurs.
    pub fn step(&self, node: usize, letter: T) -> Option<usize> {
        self.edges.target(node, letter)
    }

    #[doc(hidden)]
    pub fn child(&self, node: usize, letter: T) -> Option<usize> {
        self.step(node, letter)
    }

    /// The children of `node`, each with its letter, in no particular order.
    pub fn children(&self, node: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        self.edges.leaving(node)
    }

    /// The palindrome without its first and last letter; `None` for a root.
    pub fn parent(&self, node: usize) -> Option<usize> {
        (node > EVEN_ROOT).then(|| self.nodes[node].parent as usize)
    }

    /// The longest proper suffix that is a palindrome. The even root links to the
    /// odd root, which has no link.
    pub fn link(&self, node: usize) -> Option<usize> {
        (node != ODD_ROOT).then(|| self.nodes[node].link as usize)
    }

    /// For each node, how often its palindrome occurs; 0 for the roots. Time O(n).
    pub fn occurrences(&self) -> Vec<usize> {
        let mut counts = vec![0; self.nodes.len()];
        for &node in &self.suffixes {
            counts[node as usize] += 1;
        }
        for node in self.palindromes().rev() {
            counts[self.nodes[node].link as usize] += counts[node];
        }
        counts[EVEN_ROOT] = 0;
        counts
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;
    use proptest::prelude::*;

    use super::super::testing::{is_palindrome, long_text, many_strings, seeded, short_strings};
    use super::*;

    fn check(text: &[u8]) {
        let ranges = (1..=text.len()).flat_map(|end| (0..end).map(move |start| start..end));
        let piece = |range: &Range<usize>| &text[range.clone()];
        let all = ranges.filter(|r| is_palindrome(piece(r))).collect_vec();
        let firsts = all.iter().unique_by(|range| piece(range)).collect_vec();
        let node_of = |p: &[u8]| Some(firsts.iter().position(|r| piece(r) == p)? + 2);
        let longest = |p: &[u8]| {
            (0..p.len())
                .find_map(|i| node_of(&p[i..]))
                .unwrap_or(EVEN_ROOT)
        };

        let tree = PalindromicTree::new(text);
        let counts = tree.occurrences();
        assert_eq!(counts[..2], [0, 0]);
        assert_eq!(tree.state_count(), firsts.len() + 2);
        for (node, &range) in tree.palindromes().zip(&firsts) {
            let palindrome = piece(range);
            assert_eq!(tree.first_range(node), *range);
            let parent = match palindrome {
                [_, inner @ .., _] => node_of(inner).unwrap_or(EVEN_ROOT),
                _ => ODD_ROOT,
            };
            assert_eq!(tree.parent(node), Some(parent));
            assert_eq!(tree.step(parent, palindrome[0]), Some(node));
            assert!(tree.children(parent).contains(&(palindrome[0], node)));
            assert_eq!(tree.link(node), Some(longest(&palindrome[1..])));
            assert_eq!(
                counts[node],
                all.iter().filter(|r| piece(r) == palindrome).count()
            );
        }
        for end in 0..=text.len() {
            assert_eq!(tree.longest_suffix(end), longest(&text[..end]));
        }
    }

    #[test]
    fn nodes_are_the_distinct_palindromes() {
        short_strings().for_each(|text| check(&text));
    }

    #[test]
    fn a_large_alphabet_of_negative_and_positive_integers() {
        let half = (-25_000..25_000_i64).map(|x| x << 40);
        let tree = PalindromicTree::new(&half.clone().chain(half.rev()).collect_vec());
        assert_eq!(tree.palindromes().len(), 100_000);
        assert_eq!(tree.length(tree.longest_suffix(100_000)), 100_000);
    }

    #[test]
    #[ignore = "slow"]
    fn links_can_be_a_million_deep() {
        let counts = PalindromicTree::new(&vec![0_u8; 1_000_000]).occurrences();
        assert!(counts[2..].iter().copied().eq((1..=1_000_000).rev()));
    }

    #[test]
    #[ignore = "slow"]
    fn many_texts() {
        many_strings().for_each(|text| check(&text));
    }

    #[test]
    fn the_older_name_of_step_still_serves() {
        assert_eq!(PalindromicTree::new(b"aa").child(EVEN_ROOT, b'a'), Some(3));
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn long_texts(text in long_text(70)) {
            check(&text);
        }
    }
}
