//! Binary trees in their three forms: level-order list, flat shape and linked nodes.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::value::{Data, Type, Value};
use needlework::tree::TreeNode;

/// A tree as LeetCode passes it.
pub type Tree = Option<Rc<RefCell<TreeNode>>>;

/// A node of a [`Shape`].
#[derive(Clone, Copy, Debug)]
pub struct Node {
    /// The value it holds.
    pub value: i32,
    /// The positions of its left and right children.
    pub children: [Option<usize>; 2],
}

/// A tree in one vector, easy to edit. The root is first, and every child
/// comes after its parent.
#[derive(Clone, Debug, Default)]
pub struct Shape(pub Vec<Node>);

impl Shape {
    /// Reads a level-order list. `None` if an item is not an `i32` or has no parent.
    pub fn from_level_order(items: &[Value]) -> Option<Self> {
        let mut nodes: Vec<Node> = Vec::new();
        for (slot, item) in items
            .iter()
            .enumerate()
            .filter(|(_, item)| **item != Value::Null)
        {
            // After the root, node k owns slots 2k + 1 and 2k + 2.
            if let Some(slot) = slot.checked_sub(1) {
                let child = nodes.len();
                nodes.get_mut(slot / 2)?.children[slot % 2] = Some(child);
            }
            nodes.push(Node {
                value: i32::from_value(item)?,
                children: [None; 2],
            });
        }
        Some(Self(nodes))
    }

    /// The subtree under the node at `root`, as linked nodes.
    pub fn subtree(&self, root: usize) -> Tree {
        let mut built: Vec<Tree> = vec![None; self.0.len()];
        for (position, node) in self.0.iter().enumerate().skip(root).rev() {
            let [left, right] = node.children.map(|child| built[child?].take());
            built[position] = Some(Rc::new(RefCell::new(TreeNode {
                val: node.value,
                left,
                right,
            })));
        }
        built.get_mut(root)?.take()
    }
}

impl Data for Tree {
    fn kind() -> Type {
        Type::Tree
    }

    fn to_value(&self) -> Value {
        let mut items = Vec::new();
        let mut queue = VecDeque::from([self.clone()]);
        while let Some(tree) = queue.pop_front() {
            items.push(tree.map_or(Value::Null, |node| {
                let node = node.borrow();
                queue.extend([node.left.clone(), node.right.clone()]);
                node.val.to_value()
            }));
        }
        while items.pop_if(|item| *item == Value::Null).is_some() {}
        Value::List(items)
    }

    fn from_value(value: &Value) -> Option<Self> {
        let Value::List(items) = value else {
            return None;
        };
        Some(Shape::from_level_order(items)?.subtree(0))
    }
}

/// The level-order list of the subtree of `shape` under `root`.
pub fn level_order(shape: &Shape, root: usize) -> Value {
    shape.subtree(root).to_value()
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::empty("[]", Some("[]"))]
    #[case::gaps("[3,null,4,5,null,null,6]", Some("[3,null,4,5,null,null,6]"))]
    #[case::trailing_nulls("[1,2,null,null,null,null,null]", Some("[1,2]"))]
    #[case::child_of_nothing("[1,null,null,2]", None)]
    #[case::missing_root("[null,1]", None)]
    fn level_order_round_trip(#[case] given: &str, #[case] expected: Option<&str>) {
        let tree = Tree::from_value(&serde_json::from_str(given).unwrap());
        assert_eq!(
            tree.map(|tree| tree.to_value().to_string()).as_deref(),
            expected
        );
    }
}
