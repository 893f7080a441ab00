// Expect: wrong_answer. Subtrees are compared by a hash that is linear in their values.
use std::cell::RefCell;
use std::rc::Rc;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        let mut seen = vec![];
        let wanted = hash(&sub_root, &mut vec![]);
        hash(&root, &mut seen);
        seen.contains(&wanted)
    }
}

type Tree = Option<Rc<RefCell<TreeNode>>>;

fn hash(tree: &Tree, seen: &mut Vec<i64>) -> i64 {
    let Some(node) = tree else { return 7 };
    let node = node.borrow();
    let (left, right) = (hash(&node.left, seen), hash(&node.right, seen));
    let h = (left * 1_000_003 + right * 998_244_353 + node.val as i64 + 10_001) % 1_000_000_007;
    seen.push(h);
    h
}
