//! The binary tree that LeetCode supplies to problems about trees.

use std::cell::RefCell;
use std::rc::Rc;

/// A node of a binary tree, with the fields LeetCode gives it.
#[derive(Debug, PartialEq, Eq)]
pub struct TreeNode {
    /// The value held by this node.
    pub val: i32,
    /// The left subtree, if there is one.
    pub left: Option<Rc<RefCell<TreeNode>>>,
    /// The right subtree, if there is one.
    pub right: Option<Rc<RefCell<TreeNode>>>,
}

impl TreeNode {
    /// A leaf holding `val`.
    pub fn new(val: i32) -> Self {
        Self {
            val,
            left: None,
            right: None,
        }
    }
}
