//! The values that one parameter may take.
//!
//! Each kind has its own small type, so that a `spec.rs` can name it as a
//! constant and draw values of the matching Rust type from it.

use std::fmt;
use std::ops::RangeInclusive;

use super::alphabet::Alphabet;
use super::value::with_commas;

/// An inclusive range of lengths.
#[derive(Clone, Copy, Debug)]
pub struct Lengths {
    /// The least length.
    pub min: usize,
    /// The greatest length.
    pub max: usize,
}

const fn lengths(range: RangeInclusive<usize>) -> Lengths {
    Lengths {
        min: *range.start(),
        max: *range.end(),
    }
}

/// Integers in a range.
#[derive(Clone, Copy, Debug)]
pub struct Int {
    /// The least value.
    pub min: i64,
    /// The greatest value.
    pub max: i64,
    /// Whether the integer measures the input, and so may grow with it.
    pub is_size: bool,
}

/// An integer in `range`.
pub const fn int(range: RangeInclusive<i64>) -> Int {
    Int {
        min: *range.start(),
        max: *range.end(),
        is_size: false,
    }
}

/// An integer in `range` that measures the input, such as a window's length.
pub const fn size(range: RangeInclusive<i64>) -> Int {
    Int {
        is_size: true,
        ..int(range)
    }
}

impl Int {
    /// Every value, from the simplest: `0, 1, -1, 2, -2, ...` as far as they are in range.
    pub fn simplest(self) -> impl Iterator<Item = i64> {
        let start = 0.clamp(self.min, self.max);
        itertools::interleave((self.min..=start).rev(), start + 1..=self.max)
    }
}

/// Single characters.
#[derive(Clone, Copy, Debug)]
pub struct Letter(pub Alphabet);

/// A `char` from `alphabet`.
pub const fn letter(alphabet: Alphabet) -> Letter {
    Letter(alphabet)
}

/// Strings.
#[derive(Clone, Copy, Debug)]
pub struct Text {
    /// How long they may be.
    pub len: Lengths,
    /// What they may hold.
    pub alphabet: Alphabet,
}

/// A `String` with a length in `len`.
pub const fn text(len: RangeInclusive<usize>, alphabet: Alphabet) -> Text {
    Text {
        len: lengths(len),
        alphabet,
    }
}

/// Lists whose items come from one domain.
#[derive(Clone, Copy, Debug)]
pub struct List<Item> {
    /// How many items they may have.
    pub len: Lengths,
    /// What an item may be.
    pub item: Item,
    /// A limit on the lengths of all items added up.
    pub total: Option<usize>,
}

/// A `Vec` with a length in `len`.
pub const fn list<Item>(len: RangeInclusive<usize>, item: Item) -> List<Item> {
    List {
        len: lengths(len),
        item,
        total: None,
    }
}

impl<Item: Copy> List<Item> {
    /// Limits the lengths of all items added up.
    pub const fn total(self, total: usize) -> Self {
        Self {
            total: Some(total),
            ..self
        }
    }
}

/// Lists of integers.
pub type Ints = List<Int>;

/// A `Vec<i32>` with a length in `len` and items in `values`.
pub const fn ints(len: RangeInclusive<usize>, values: RangeInclusive<i64>) -> Ints {
    list(len, int(values))
}

/// Binary trees of any shape.
#[derive(Clone, Copy, Debug)]
pub struct Trees {
    /// How many nodes they may have.
    pub nodes: Lengths,
    /// What a node may hold.
    pub values: Int,
}

/// A binary tree with a node count in `nodes`.
pub const fn trees(nodes: RangeInclusive<usize>, values: RangeInclusive<i64>) -> Trees {
    Trees {
        nodes: lengths(nodes),
        values: int(values),
    }
}

/// Any of the domains above.
#[derive(Clone, Debug)]
pub enum Domain {
    /// See [`int`].
    Int(Int),
    /// See [`letter`].
    Letter(Alphabet),
    /// See [`text`].
    Text(Text),
    /// See [`list`].
    List(Box<List<Domain>>),
    /// See [`trees`].
    Trees(Trees),
}

impl Domain {
    /// The greatest length that anything in such a value may have.
    pub fn largest_size(&self) -> usize {
        match self {
            Domain::Int(_) | Domain::Letter(_) => 0,
            Domain::Text(text) => text.len.max,
            Domain::List(list) => {
                let inner = list.total.unwrap_or_else(|| list.item.largest_size());
                list.len.max.max(inner)
            }
            Domain::Trees(trees) => trees.nodes.max,
        }
    }

    /// The alphabet of the innermost values, if they are strings or characters.
    pub fn alphabet(&self) -> Option<Alphabet> {
        match self {
            Domain::Letter(alphabet) | Domain::Text(Text { alphabet, .. }) => Some(*alphabet),
            Domain::List(list) => list.item.alphabet(),
            Domain::Int(_) | Domain::Trees(_) => None,
        }
    }
}

impl From<Int> for Domain {
    fn from(int: Int) -> Self {
        Domain::Int(int)
    }
}

impl From<Letter> for Domain {
    fn from(Letter(alphabet): Letter) -> Self {
        Domain::Letter(alphabet)
    }
}

impl From<Text> for Domain {
    fn from(text: Text) -> Self {
        Domain::Text(text)
    }
}

impl<Item: Into<Domain>> From<List<Item>> for Domain {
    fn from(List { len, item, total }: List<Item>) -> Self {
        Domain::List(Box::new(List {
            len,
            item: item.into(),
            total,
        }))
    }
}

impl From<Trees> for Domain {
    fn from(trees: Trees) -> Self {
        Domain::Trees(trees)
    }
}

impl fmt::Display for Lengths {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if self.min == self.max {
            return write!(f, "{}", self.min);
        }
        write!(f, "{} to {}", with_commas(self.min), with_commas(self.max))
    }
}

impl fmt::Display for Int {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "from {} to {}",
            with_commas(self.min),
            with_commas(self.max)
        )
    }
}

/// The wording used in a README's list of limits.
impl fmt::Display for Domain {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Domain::Int(int) => write!(f, "{int}"),
            Domain::Letter(alphabet) => write!(f, "one of {alphabet}"),
            Domain::Text(text) => write!(f, "{} characters from {}", text.len, text.alphabet),
            Domain::List(list) => {
                write!(f, "{} items, each {}", list.len, list.item)?;
                match list.total {
                    Some(total) => write!(f, "; total length at most {}", with_commas(total)),
                    None => Ok(()),
                }
            }
            Domain::Trees(trees) => {
                write!(f, "a tree of {} nodes, each {}", trees.nodes, trees.values)
            }
        }
    }
}
