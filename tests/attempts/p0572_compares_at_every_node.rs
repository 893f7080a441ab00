// Expect: accepted. The limits allow a comparison under each node.
use std::cell::RefCell;
use std::rc::Rc;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        contains(&root, &sub_root)
    }
}

type Tree = Option<Rc<RefCell<TreeNode>>>;

fn contains(tree: &Tree, wanted: &Tree) -> bool {
    tree == wanted
        || tree.as_ref().is_some_and(|node| {
            contains(&node.borrow().left, wanted) || contains(&node.borrow().right, wanted)
        })
}
