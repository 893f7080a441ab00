//! The palindromes of a text that grows and shrinks at both ends.
//!
//! This is a [palindromic tree](super::palindromic_tree) that can also forget.
//! Adding or removing a letter changes the set of palindromes by at most one: the
//! longest palindrome at that end. The hard part is to know, after a removal,
//! what the longest is now and whether the old one still occurs elsewhere.
//!
//! Call an occurrence of a palindrome a *surface* if it is the longest one that
//! starts at its first letter and also the longest that ends at its last. The
//! longest prefix and the longest suffix are surfaces, and each change of the text
//! alters only two. So each letter records the surfaces that start and end there.
//! The method is that of Wang, Yang and Zhang's double-ended palindromic trees.
//!
//! Adding a letter takes expected O(log n) time and removing one expected O(1), in
//! any order. Space is linear in the greatest length that the text has had.
//!
//! ```
//! use needlework::strings::palindrome_deque::PalindromeDeque;
//!
//! let mut text = PalindromeDeque::new();
//! "oon".chars().for_each(|letter| text.push_back(letter));
//! text.push_front('n');
//! assert_eq!((text.distinct_palindromes(), text.longest_suffix_length()), (4, 4));
//! assert_eq!(text.pop_back(), Some('n'));
//! assert_eq!((text.longest_prefix_length(), text.longest_suffix_length()), (1, 2));
//! ```

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

/// The parent of the one-letter palindromes, of length -1.
const ODD_ROOT: usize = 0;
/// The empty palindrome. It also stands for "no surface".
const EVEN_ROOT: usize = 1;

/// A text with its distinct palindromes.
#[derive(Clone, Debug)]
pub struct PalindromeDeque<T> {
    cells: VecDeque<Cell<T>>,
    nodes: Vec<Node>,
    /// From a palindrome and a letter to the palindrome with it on both sides.
    edges: HashMap<(usize, T), usize>,
    /// Nodes whose palindromes have gone, to be used again.
    free: Vec<usize>,
}

/// The two ends are mirror images, so each operation is written once, for either.
#[derive(Clone, Copy)]
enum End {
    Front,
    Back,
}

impl End {
    fn opposite(self) -> Self {
        match self {
            Self::Front => Self::Back,
            Self::Back => Self::Front,
        }
    }
}

#[derive(Clone, Debug)]
struct Cell<T> {
    letter: T,
    /// The surface whose front is this letter, and the one whose back is.
    surfaces: [usize; 2],
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    length: isize,
    parent: usize,
    /// The longest proper suffix that is a palindrome. It is a prefix too.
    link: usize,
    /// Where the chain of links stops shrinking by equal steps.
    series_link: usize,
    /// The pushes that made this the longest palindrome at an end and are not yet
    /// undone, plus the nodes that link here. The palindrome occurs while this is positive.
    uses: usize,
}

impl<T: Copy + Eq + Hash> PalindromeDeque<T> {
    /// An empty text.
    pub fn new() -> Self {
        let mut nodes = vec![Node::default(); 2];
        nodes[ODD_ROOT].length = -1;
        Self {
            cells: VecDeque::new(),
            nodes,
            edges: HashMap::new(),
            free: Vec::new(),
        }
    }

    /// The length of the text.
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Whether the text is empty.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// How many different non-empty palindromes the text has.
    pub fn distinct_palindromes(&self) -> usize {
        self.edges.len()
    }

    /// The length of the longest prefix that is a palindrome.
    pub fn longest_prefix_length(&self) -> usize {
        self.length(self.longest_at(End::Front))
    }

    /// The length of the longest suffix that is a palindrome.
    pub fn longest_suffix_length(&self) -> usize {
        self.length(self.longest_at(End::Back))
    }

    /// Puts `letter` before the text.
    pub fn push_front(&mut self, letter: T) {
        self.push(End::Front, letter);
    }

    /// Puts `letter` after the text.
    pub fn push_back(&mut self, letter: T) {
        self.push(End::Back, letter);
    }

    /// Removes the first letter, if there is one.
    pub fn pop_front(&mut self) -> Option<T> {
        self.pop(End::Front)
    }

    /// Removes the last letter, if there is one.
    pub fn pop_back(&mut self) -> Option<T> {
        self.pop(End::Back)
    }

    fn push(&mut self, end: End, letter: T) {
        let longest_before = self.longest_at(end);
        let surfaces = [EVEN_ROOT; 2];
        match end {
            End::Front => self.cells.push_front(Cell { letter, surfaces }),
            End::Back => self.cells.push_back(Cell { letter, surfaces }),
        }
        let parent = self.extensible(end, longest_before);
        let node = match self.edges.get(&(parent, letter)) {
            Some(&node) => node,
            None => self.add_node(end, parent, letter),
        };
        self.nodes[node].uses += 1;

        let (length, link) = (self.length(node), self.nodes[node].link);
        *self.surface(end, 0, end) = node;
        *self.surface(end, length - 1, end.opposite()) = node;
        // The copy of its link at the far side of the new surface is now covered.
        if link != EVEN_ROOT {
            let covered = self.surface(end, length - self.length(link), end);
            if *covered == link {
                *covered = EVEN_ROOT;
            }
        }
    }

    fn pop(&mut self, end: End) -> Option<T> {
        if self.is_empty() {
            return None;
        }
        let node = self.longest_at(end);
        let (length, link) = (self.length(node), self.nodes[node].link);
        *self.surface(end, length - 1, end.opposite()) = EVEN_ROOT;
        // The copy of its link at the far side surfaces, unless a longer palindrome
        // covers it from the other direction.
        if link != EVEN_ROOT {
            let near = length - self.length(link);
            let rival = *self.surface(end, near, end);
            if self.length(rival) < self.length(link) {
                *self.surface(end, near, end) = link;
                *self.surface(end, length - 1, end.opposite()) = link;
            }
        }
        let Cell { letter, .. } = match end {
            End::Front => self.cells.pop_front()?,
            End::Back => self.cells.pop_back()?,
        };
        self.nodes[node].uses -= 1;
        if self.nodes[node].uses == 0 {
            self.edges.remove(&(self.nodes[node].parent, letter));
            self.nodes[link].uses -= 1;
            self.free.push(node);
        }
        Some(letter)
    }

    /// Adds `parent` with the newest `letter`, which is at `end`, on both sides.
    fn add_node(&mut self, end: End, parent: usize, letter: T) -> usize {
        let link = match parent {
            ODD_ROOT => EVEN_ROOT,
            _ => self.edges[&(self.extensible(end, self.nodes[parent].link), letter)],
        };
        self.nodes[link].uses += 1;
        let (length, shorter) = (self.nodes[parent].length + 2, self.nodes[link]);
        let in_series = length - shorter.length == shorter.length - self.nodes[shorter.link].length;
        let node = self.free.pop().unwrap_or_else(|| {
            self.nodes.push(Node::default());
            self.nodes.len() - 1
        });
        self.nodes[node] = Node {
            length,
            parent,
            link,
            series_link: if in_series { shorter.series_link } else { link },
            uses: 0,
        };
        self.edges.insert((parent, letter), node);
        node
    }

    /// The first palindrome on the chain of links from `node` that has the newest
    /// letter, which is at `end`, on its other side too.
    fn extensible(&self, end: End, mut node: usize) -> usize {
        let letter = |depth| self.cells[self.index(end, depth)].letter;
        let fits = |node: usize| {
            let beyond = (self.nodes[node].length + 1) as usize;
            beyond < self.len() && letter(beyond) == letter(0)
        };
        while !fits(node) {
            if fits(self.nodes[node].link) {
                return self.nodes[node].link;
            }
            // Links that shrink by equal steps lie in one periodic stretch, so
            // they all have the letter beyond them that has just failed. A chain
            // has only O(log n) such series.
            node = self.nodes[node].series_link;
        }
        node
    }

    fn longest_at(&self, end: End) -> usize {
        if self.is_empty() {
            return EVEN_ROOT;
        }
        self.cells[self.index(end, 0)].surfaces[end as usize]
    }

    /// The surface whose `side` is the letter `depth` places in from `end`.
    fn surface(&mut self, end: End, depth: usize, side: End) -> &mut usize {
        let index = self.index(end, depth);
        &mut self.cells[index].surfaces[side as usize]
    }

    fn index(&self, end: End, depth: usize) -> usize {
        match end {
            End::Front => depth,
            End::Back => self.len() - 1 - depth,
        }
    }

    fn length(&self, node: usize) -> usize {
        self.nodes[node].length as usize
    }
}

impl<T: Copy + Eq + Hash> Default for PalindromeDeque<T> {
    fn default() -> Self {
        Self::new()
    }
}

#[cfg(test)]
mod tests;
