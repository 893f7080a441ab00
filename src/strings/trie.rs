//! The trie: a tree with one node for each distinct prefix of a set of words.
//!
//! Nodes are numbered in order of creation from [`ROOT`], the empty prefix, so a
//! parent comes before its children and any data of your own fits in a `Vec`.
//!
//! A step takes expected O(1) time whatever the alphabet. Space is O(1) per node.
//!
//! ```
//! use needlework::strings::trie::{Trie, ROOT};
//!
//! let mut trie = Trie::new();
//! for word in ["tea", "ten", "te", "tea"] {
//!     trie.insert(word.as_bytes());
//! }
//! assert_eq!(trie.node_count(), 5);
//! assert!(trie.contains(b"ten") && !trie.contains(b"t"));
//!
//! // How many of the words are prefixes of "team"?
//! let words: usize = trie.walk(b"team").map(|node| trie.word_count(node)).sum();
//! assert_eq!(words, 3);
//! assert_eq!(trie.child(ROOT, b't'), trie.find(b"t"));
//! ```

use std::hash::Hash;

use super::edges::Edges;

/// The node of the empty prefix.
pub const ROOT: usize = 0;

/// A trie over letters of type `T`. Its methods panic on a node it does not have.
#[derive(Clone, Debug)]
pub struct Trie<T> {
    edges: Edges<T>,
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    parent: u32,
    words: u32,
}

impl<T: Copy + Eq + Hash> Trie<T> {
    /// A trie with no words.
    pub fn new() -> Self {
        let mut edges = Edges::with_capacity(1);
        edges.add_node();
        let nodes = vec![Node::default()];
        Self { edges, nodes }
    }

    /// Adds `word`, once more if it is there already, and returns its node.
    pub fn insert(&mut self, word: &[T]) -> usize {
        let mut node = ROOT;
        for &letter in word {
            let (parent, new) = (node as u32, self.nodes.len());
            node = *self.edges.target_or_insert(node, letter, new) as usize;
            if node == new {
                self.edges.add_node();
                self.nodes.push(Node { parent, words: 0 });
            }
        }
        self.nodes[node].words += 1;
        node
    }

    /// The node of `prefix`, if it is empty or some word starts with it.
    pub fn find(&self, prefix: &[T]) -> Option<usize> {
        let step = |node, &letter| self.child(node, letter);
        prefix.iter().try_fold(ROOT, step)
    }

    /// Whether `word` was inserted.
    pub fn contains(&self, word: &[T]) -> bool {
        self.find(word)
            .is_some_and(|node| self.word_count(node) > 0)
    }

    /// The nodes of the prefixes of `text`, from the root on, as far as they exist.
    pub fn walk<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let mut letters = text.iter();
        std::iter::successors(Some(ROOT), move |&node| self.child(node, *letters.next()?))
    }

    /// The node reached from `node` by `letter`.
    pub fn child(&self, node: usize, letter: T) -> Option<usize> {
        self.edges.target(node, letter)
    }

    /// The children of `node`, each with its letter, in no particular order.
    pub fn children(&self, node: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        self.edges.leaving(node)
    }

    /// The node one letter shorter; `None` for the root.
    pub fn parent(&self, node: usize) -> Option<usize> {
        (node != ROOT).then(|| self.nodes[node].parent as usize)
    }

    /// How many of the inserted words end exactly at `node`.
    pub fn word_count(&self, node: usize) -> usize {
        self.nodes[node].words as usize
    }

    /// The number of nodes, the root included.
    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }
}

impl<T: Copy + Eq + Hash> Default for Trie<T> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::super::testing::{all_strings, long_strings};
    use super::*;

    fn check(words: &[&[u8]]) {
        let mut trie = Trie::new();
        let ends = words.iter().map(|word| trie.insert(word)).collect_vec();
        let prefixes = words
            .iter()
            .flat_map(|w| (0..=w.len()).map(|end| &w[..end]));
        let prefixes = [&b""[..]]
            .into_iter()
            .chain(prefixes)
            .unique()
            .collect_vec();
        let node_of = |prefix: &[u8]| prefixes.iter().position(|&other| other == prefix);

        assert_eq!(trie.node_count(), prefixes.len());
        assert!(ends.iter().map(|&end| prefixes[end]).eq(words.to_vec()));
        for (node, &prefix) in prefixes.iter().enumerate() {
            let copies = words.iter().filter(|&&word| word == prefix).count();
            assert_eq!(trie.word_count(node), copies);
            assert_eq!(trie.contains(prefix), copies > 0);
            let parent = prefix.split_last().and_then(|(_, rest)| node_of(rest));
            assert_eq!(trie.parent(node), parent);
            let mut children = Vec::new();
            for &letter in b"abcd" {
                let longer = [prefix, &[letter]].concat();
                assert_eq!(trie.find(&longer), node_of(&longer));
                let path = (0..=longer.len()).filter_map(|end| node_of(&longer[..end]));
                assert!(trie.walk(&longer).eq(path));
                children.extend(node_of(&longer).map(|child| (letter, child)));
            }
            assert_eq!(trie.children(node).sorted().collect_vec(), children);
        }
    }

    #[test]
    fn nodes_are_the_prefixes_in_order_of_creation() {
        check(&[]);
        for strings in [all_strings(b"ab", 3), all_strings(b"abc", 2)] {
            for (a, b, c) in itertools::iproduct!(strings.clone(), strings.clone(), strings) {
                check(&[&a, &b, &c]);
            }
        }
        for text in long_strings(100).filter(|text| text.iter().all(|c| b"abcd".contains(c))) {
            check(&text.chunks(4).collect_vec());
        }
    }

    #[test]
    fn a_node_can_have_a_child_for_each_of_many_integers() {
        let mut trie = Trie::new();
        let letters = (-50_000..50_000_i64).map(|x| x << 40);
        for (letter, node) in letters.clone().zip(1..) {
            assert_eq!(trie.insert(&[letter]), node);
        }
        assert!(trie.children(ROOT).sorted().eq(letters.zip(1..)));
    }

    #[test]
    fn a_word_can_be_a_million_letters_long() {
        assert_eq!(Trie::new().insert(&vec!['a'; 1_000_000]), 1_000_000);
    }
}
