// Expect: wrong_answer. The listing of 2 occurs inside that of 12.
use std::cell::RefCell;
use std::rc::Rc;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        print(&root).contains(&print(&sub_root))
    }
}

type Tree = Option<Rc<RefCell<TreeNode>>>;

fn print(tree: &Tree) -> String {
    match tree {
        None => "#".to_string(),
        Some(node) => {
            let node = node.borrow();
            format!("{},{},{}", node.val, print(&node.left), print(&node.right))
        }
    }
}
