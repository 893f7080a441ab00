//! Compares `sub_root` with the tree under every node. `==` on two trees compares
//! their values and shapes, all the way down.
//!
//! Time O(nm) for trees of n and m nodes, space O(n) for the recursion.

use std::cell::RefCell;
use std::rc::Rc;

use crate::tree::TreeNode;

pub struct Solution;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        if root == sub_root {
            return true;
        }
        let Some(node) = root else {
            return false;
        };
        let node = node.borrow();
        Self::is_subtree(node.left.clone(), sub_root.clone())
            || Self::is_subtree(node.right.clone(), sub_root)
    }
}
