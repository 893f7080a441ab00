//! A preorder listing that also names the missing children determines its tree,
//! and each subtree is one contiguous piece of it. So search one listing for the
//! other.
//!
//! Time O(n + m), space O(n + m).

use std::cell::RefCell;
use std::rc::Rc;

use crate::strings::kmp;
use crate::tree::TreeNode;

pub struct Solution;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        let (text, pattern) = (preorder(root), preorder(sub_root));
        kmp::find(&text, &pattern).is_some()
    }
}

/// The values in preorder, with `None` for each missing child.
fn preorder(root: Option<Rc<RefCell<TreeNode>>>) -> Vec<Option<i32>> {
    let mut listing = Vec::new();
    // A tree can be one long chain, so the stack is kept on the heap.
    let mut pending = vec![root];
    while let Some(tree) = pending.pop() {
        let Some(node) = tree else {
            listing.push(None);
            continue;
        };
        let node = node.borrow();
        listing.push(Some(node.val));
        // The left child goes on top, to be listed first.
        pending.extend([node.right.clone(), node.left.clone()]);
    }
    listing
}
