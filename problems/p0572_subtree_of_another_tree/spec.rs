use crate::spec::prelude::*;
use crate::spec::tree::{Node, Shape, Tree};

const ROOT: Trees = trees(1..=2000, -10_000..=10_000);
const SUB_ROOT: Trees = trees(1..=1000, -10_000..=10_000);
const VALUES: Ints = list(1..=ROOT.nodes.max, ROOT.values);

/// Values that run together when printed, or that get used to mark a missing child.
const CONFUSABLE: [i32; 12] = [0, 1, 2, 11, 12, 21, 112, -1, -2, -12, 10_000, -10_000];

pub fn spec() -> Spec<(Tree, Tree), bool> {
    Spec::new(572, "Subtree of Another Tree", "另一棵树的子树", Easy)
        .techniques(&[Technique::Kmp])
        .param("root", ROOT)
        .param("sub_root", SUB_ROOT)
        .random(random)
        .worst_cases(worst_cases)
        .boundaries(boundaries)
        // Down a chain, a hash of subtrees is a polynomial in the values.
        .collisions(Room::symbols(99, SUB_ROOT.nodes.max), |pair| {
            let chains = |form| (form_tree(form, &pair.a), form_tree(form, &pair.b));
            vec![chains(Form::LeftChain), chains(Form::RightChain)]
        })
}

/// A host tree with a few copies of the pattern hung from it, most of them flawed.
fn random(draw: &mut Draw) -> (Tree, Tree) {
    let size = draw.size().clamp(1, ROOT.nodes.max);
    let len = draw.length(1..=size.min(SUB_ROOT.nodes.max));
    let mut values = draw.exactly(VALUES, size);
    if draw.chance(0.3) {
        values.fill_with(|| draw.pick(&CONFUSABLE));
    }
    let pattern = random_shape(draw, &values[..len]);

    // A flawed copy may have one node more.
    let copies = draw.within(1..=3).min(size / (len + 1));
    if copies == 0 {
        return (near(draw, &pattern).subtree(0), pattern.subtree(0));
    }
    let mut host = random_shape(draw, &values[copies * (len + 1)..]);
    for _ in 0..copies {
        let copy = near(draw, &pattern);
        graft(draw, &mut host, &copy);
    }
    (host.subtree(0), pattern.subtree(0))
}

fn random_shape(draw: &mut Draw, values: &[i32]) -> Shape {
    use Form::*;

    match draw.within(0..=3) {
        0 => draw
            .pick(&[LeftChain, RightChain, Zigzag, Comb, Complete])
            .holding(values),
        1 => grow(values, |_, free| free - draw.within(1..=2)),
        _ => grow(values, |_, free| draw.within(0..=free - 1)),
    }
}

/// `shape` as it is, or with one small flaw.
fn near(draw: &mut Draw, shape: &Shape) -> Shape {
    let mut shape = shape.clone();
    let anywhere = draw.within(0..=shape.0.len() - 1);
    let node = &mut shape.0[draw.pick(&[0, anywhere, anywhere])];
    match draw.within(0..=7) {
        0 => node.value = -node.value,
        // One more digit, in front or behind.
        1 => node.value = node.value % 10 + 10,
        2 => node.value = node.value % 1000 * 10 + 1,
        3 => node.children.reverse(),
        4 => node.children[draw.within(0..=1)] = None,
        5 => {
            let leaf = Form::Complete.holding(&[draw.pick(&CONFUSABLE)]);
            graft(draw, &mut shape, &leaf);
        }
        _ => {}
    }
    shape
}

/// Hangs `branch` in the place of a missing child of `host`.
fn graft(draw: &mut Draw, host: &mut Shape, branch: &Shape) {
    let offset = host.0.len();
    let places = (0..offset).cartesian_product(0..2);
    let free = places
        .filter(|&(node, side)| host.0[node].children[side].is_none())
        .collect_vec();
    if !free.is_empty() {
        let (node, side) = draw.pick(&free);
        host.0[node].children[side] = Some(offset);
    }
    host.0.extend(branch.0.iter().map(|node| Node {
        children: node.children.map(|child| Some(child? + offset)),
        ..*node
    }));
}

fn worst_cases(n: usize) -> Vec<Named<(Tree, Tree)>> {
    use Form::*;

    // All values are equal, and as long in print as they can be, but for the pattern's last.
    let case = |form, len, last| {
        let mut values = vec![-10_000; len];
        values[len - 1] = last;
        (form_tree(form, &vec![-10_000; n]), form_tree(form, &values))
    };
    let distinct = (0..n as i32).map(|i| 10_000 - i).collect_vec();
    vec![
        (
            "a left chain, matched at the bottom",
            case(LeftChain, n / 2, -10_000),
        ),
        (
            "a left chain, with the deepest value changed",
            case(LeftChain, n / 2, 1),
        ),
        (
            "a right chain, matched at the bottom",
            case(RightChain, n / 2, -10_000),
        ),
        (
            "a right chain, with the deepest value changed",
            case(RightChain, n / 2, 1),
        ),
        (
            "a zigzag, matched at the bottom",
            case(Zigzag, n / 2, -10_000),
        ),
        (
            "a zigzag, with the deepest value changed",
            case(Zigzag, n / 2, 1),
        ),
        (
            "a comb, with the deepest value changed",
            case(Comb, n / 2, 1),
        ),
        (
            "a complete tree, with the last value changed",
            case(Complete, n / 2, 1),
        ),
        ("a chain and a single node", case(LeftChain, 1, -10_000)),
        (
            "a chain of distinct values and its lower half",
            (
                form_tree(RightChain, &distinct),
                form_tree(RightChain, &distinct[n / 2..]),
            ),
        ),
        (
            "a chain of distinct values and its upper half",
            (
                form_tree(LeftChain, &distinct),
                form_tree(LeftChain, &distinct[..n / 2]),
            ),
        ),
    ]
}

fn boundaries(n: usize) -> Vec<Named<(Tree, Tree)>> {
    let chain = |len, value| form_tree(Form::LeftChain, &vec![value; len]);
    vec![
        (
            "the match is reached through a long border",
            (chain(n + 2, 0), chain(n + 1, 0)),
        ),
        (
            "sizes and heights that differ by an integer's limit",
            (chain(1, 0), chain(n + 1, 0)),
        ),
        (
            "values that differ by an integer's limit",
            (chain(1, n as i32), chain(1, 0)),
        ),
    ]
}

/// The regular shapes of a tree.
#[derive(Clone, Copy)]
enum Form {
    LeftChain,
    RightChain,
    Zigzag,
    /// A right chain with a leaf on the left of each node.
    Comb,
    Complete,
}

impl Form {
    fn holding(self, values: &[i32]) -> Shape {
        grow(values, |node, free| match self {
            Form::LeftChain => free - 2,
            Form::RightChain => free - 1,
            Form::Zigzag => free - 1 - node % 2,
            Form::Comb => free + node % 2 - 3,
            Form::Complete => 0,
        })
    }
}

fn form_tree(form: Form, values: &[i32]) -> Tree {
    form.holding(values).subtree(0)
}

/// Adds one node per value. `choose(node, free)` picks its place among the
/// `free` missing children so far, which are numbered from the oldest.
fn grow(values: &[i32], mut choose: impl FnMut(usize, usize) -> usize) -> Shape {
    let mut nodes: Vec<Node> = Vec::new();
    let mut free: Vec<(usize, usize)> = Vec::new();
    for (node, &value) in values.iter().enumerate() {
        if node > 0 {
            let (parent, side) = free.remove(choose(node, free.len()));
            nodes[parent].children[side] = Some(node);
        }
        nodes.push(Node {
            value,
            children: [None; 2],
        });
        free.extend([(node, 0), (node, 1)]);
    }
    Shape(nodes)
}
