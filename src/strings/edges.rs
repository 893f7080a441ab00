//! The labelled edges of a graph, over an alphabet of any size.
//!
//! Most nodes of a trie or a suffix automaton have one or two edges, so a node
//! holds two itself and the rest go to one hash table, keyed at random.

use std::collections::hash_map::{HashMap, RandomState};
use std::hash::{BuildHasher, Hash, Hasher};
use std::iter::successors;

const NONE: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub struct Edges<T> {
    nodes: Vec<Node<T>>,
    spilled: HashMap<(u32, T), u32, Mixer>,
    /// Linked lists of each node's spilled letters.
    letters: Vec<(T, u32)>,
}

#[derive(Clone, Copy, Debug)]
struct Node<T> {
    labels: [Option<T>; 2],
    targets: [u32; 2],
    last_spilled: u32,
}

impl<T: Copy + Eq + Hash> Edges<T> {
    pub fn with_capacity(nodes: usize) -> Self {
        Self {
            nodes: Vec::with_capacity(nodes),
            spilled: HashMap::with_capacity_and_hasher(
                nodes / 4,
                Mixer(RandomState::new().hash_one(0)),
            ),
            letters: Vec::new(),
        }
    }

    pub fn add_node(&mut self) -> usize {
        assert!(self.nodes.len() < 1 << 31, "too many nodes");
        self.nodes.push(Node {
            labels: [None; 2],
            targets: [NONE; 2],
            last_spilled: NONE,
        });
        self.nodes.len() - 1
    }

    /// Adds a node with the same edges as `original`.
    pub fn add_copy(&mut self, original: usize) -> usize {
        let copy = self.add_node();
        self.nodes[copy] = self.nodes[original];
        let mut at = std::mem::replace(&mut self.nodes[copy].last_spilled, NONE);
        while let Some(&(letter, next)) = self.letters.get(at as usize) {
            let target = self.spilled[&(original as u32, letter)];
            self.target_or_insert(copy, letter, target as usize);
            at = next;
        }
        copy
    }

    pub fn target(&self, from: usize, letter: T) -> Option<usize> {
        let node = &self.nodes[from];
        if let Some(at) = node.labels.iter().position(|&label| label == Some(letter)) {
            return Some(node.targets[at] as usize);
        }
        if node.last_spilled == NONE {
            return None;
        }
        let target = self.spilled.get(&(from as u32, letter))?;
        Some(*target as usize)
    }

    /// The target of an edge, which is first made to lead to `new` if missing.
    pub fn target_or_insert(&mut self, from: usize, letter: T, new: usize) -> &mut u32 {
        let node = &mut self.nodes[from];
        for (label, target) in node.labels.iter_mut().zip(&mut node.targets) {
            if label.is_none() {
                (*label, *target) = (Some(letter), new as u32);
            }
            if *label == Some(letter) {
                return target;
            }
        }
        let letters = &mut self.letters;
        let entry = self.spilled.entry((from as u32, letter));
        let last_spilled = &mut node.last_spilled;
        entry.or_insert_with(|| {
            letters.push((letter, *last_spilled));
            *last_spilled = letters.len() as u32 - 1;
            new as u32
        })
    }

    pub fn leaving(&self, from: usize) -> impl Iterator<Item = (T, usize)> + '_ {
        let node = self.nodes[from];
        let cell = move |at: u32| self.letters.get(at as usize);
        let spilled = successors(cell(node.last_spilled), move |entry| cell(entry.1))
            .map(move |&(letter, _)| (letter, self.spilled[&(from as u32, letter)]));
        let held = (0..2).filter_map(move |at| Some((node.labels[at]?, node.targets[at])));
        let edges = held.chain(spilled);
        edges.map(|(letter, target)| (letter, target as usize))
    }
}

/// A hasher that costs one multiplication per word. It starts from a random
/// state, so keys cannot be chosen in advance to collide.
#[derive(Clone, Copy, Debug)]
struct Mixer(u64);

impl Hasher for Mixer {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.chunks(8) {
            let mut word = [0; 8];
            word[..chunk.len()].copy_from_slice(chunk);
            self.0 = mix(self.0 ^ u64::from_le_bytes(word));
        }
    }

    #[inline]
    fn finish(&self) -> u64 {
        mix(self.0)
    }
}

impl BuildHasher for Mixer {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        *self
    }
}

#[inline]
fn mix(word: u64) -> u64 {
    let product = u128::from(word) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
