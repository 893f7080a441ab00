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
//! assert_eq!(trie.state_count(), 5);
//! assert!(trie.contains(b"ten") && !trie.contains(b"t"));
//!
//! // How many of the words are prefixes of "team"?
//! let words: usize = trie.walk(b"team").map(|node| trie.word_count(node)).sum();
//! assert_eq!(words, 3);
//! assert_eq!(trie.step(ROOT, b't'), trie.state_of(b"t"));
//! ```

use std::collections::HashMap;
use std::hash::Hash;

/// The node of the empty prefix.
pub const ROOT: usize = 0;

/// A tree with a node for each prefix of its words, which have letters of type
/// `T`. Its methods panic on a node it does not have.
#[derive(Clone, Debug)]
pub struct Trie<T> {
    nodes: Vec<Node<T>>,
}

/// The new nodes of a word are made one after another, so most children come
/// right after their parent and are found there. Only the others need a map.
#[derive(Clone, Debug)]
struct Node<T> {
    /// The parent, and the letter that leads here from it.
    edge: Option<(usize, T)>,
    other_children: Option<Box<Children<T>>>,
    /// How many words end here.
    words: usize,
}

type Children<T> = HashMap<T, usize>;

impl<T: Copy + Eq + Hash> Trie<T> {
    /// A trie with no words.
    pub fn new() -> Self {
        let mut trie = Self { nodes: Vec::new() };
        trie.add_node(None);
        trie
    }

    /// Adds `word`, once more if it is there already, and returns its node.
    pub fn insert(&mut self, word: &[T]) -> usize {
        let mut node = ROOT;
        for &letter in word {
            node = match self.step(node, letter) {
                Some(child) => child,
                None => self.add_node(Some((node, letter))),
            };
        }
        self.nodes[node].words += 1;
        node
    }

    fn add_node(&mut self, edge: Option<(usize, T)>) -> usize {
        let new = self.nodes.len();
        if let Some((parent, letter)) = edge.filter(|&(parent, _)| parent + 1 != new) {
            let others = &mut self.nodes[parent].other_children;
            others.get_or_insert_with(Box::default).insert(letter, new);
        }
        self.nodes.push(Node {
            edge,
            other_children: None,
            words: 0,
        });
        new
    }

    /// The node of `prefix`, if it is empty or some word starts with it.
    pub fn state_of(&self, prefix: &[T]) -> Option<usize> {
        let step = |node, &letter| self.step(node, letter);
        prefix.iter().try_fold(ROOT, step)
    }

    #[doc(hidden)]
    pub fn find(&self, prefix: &[T]) -> Option<usize> {
        self.state_of(prefix)
    }

    /// Whether `word` was inserted.
    pub fn contains(&self, word: &[T]) -> bool {
        self.state_of(word)
            .is_some_and(|node| self.word_count(node) > 0)
    }

    /// The nodes of the prefixes of `text`, from the root on, as far as they exist.
    pub fn walk<'a>(&'a self, text: &'a [T]) -> impl Iterator<Item = usize> + 'a {
        let mut letters = text.iter();
        std::iter::successors(Some(ROOT), move |&node| self.step(node, *letters.next()?))
    }

    /// The node reached from `node` by `letter`.
    pub fn step(&self, node: usize, letter: T) -> Option<usize> {
        if self.nodes.get(node + 1).and_then(|next| next.edge) == Some((node, letter)) {
            return Some(node + 1);
        }
        let others = self.nodes[node].other_children.as_ref()?;
        others.get(&letter).copied()
    }

    #[doc(hidden)]
    pub fn child(&self, node: usize, letter: T) -> Option<usize> {
        self.step(node, letter)
    }

    /// The children of `node`, each with its letter, in no particular order.
    pub fn children(&self, node: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        let next = self.nodes.get(node + 1).and_then(|next| next.edge);
        let next = next.filter(|&(parent, _)| parent == node);
        let maps = self.nodes[node].other_children.iter();
        let others = maps.flat_map(|map| map.iter().map(|(&letter, &child)| (letter, child)));
        others.chain(next.map(|(_, letter)| (letter, node + 1)))
    }

    /// The node one letter shorter; `None` for the root.
    pub fn parent(&self, node: usize) -> Option<usize> {
        self.nodes[node].edge.map(|(parent, _)| parent)
    }

    /// How many of the inserted words end exactly at `node`.
    pub fn word_count(&self, node: usize) -> usize {
        self.nodes[node].words
    }

    /// The number of nodes, the root included.
    pub fn state_count(&self) -> usize {
        self.nodes.len()
    }

    #[doc(hidden)]
    pub fn node_count(&self) -> usize {
        self.state_count()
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
    use proptest::prelude::*;

    use super::super::testing::{all_strings, seeded};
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

        assert_eq!(trie.state_count(), prefixes.len());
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
                assert_eq!(trie.state_of(&longer), node_of(&longer));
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
    fn the_older_names_still_serve() {
        let mut trie = Trie::new();
        trie.insert(b"ab");
        assert_eq!((trie.node_count(), trie.find(b"ab")), (3, Some(2)));
        assert_eq!(trie.child(ROOT, b'a'), Some(1));
    }

    #[test]
    fn a_word_can_be_a_million_letters_long() {
        assert_eq!(Trie::new().insert(&vec!['a'; 1_000_000]), 1_000_000);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn many_words(words in proptest::collection::vec("[a-d]{0,2}[ab]{0,8}", 0..20)) {
            check(&words.iter().map(String::as_bytes).collect_vec());
        }
    }
}
