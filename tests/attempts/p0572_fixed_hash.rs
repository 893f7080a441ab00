// Expect: collision. The two listings are compared by a fixed hash alone.
use std::cell::RefCell;
use std::rc::Rc;

impl Solution {
    pub fn is_subtree(
        root: Option<Rc<RefCell<TreeNode>>>,
        sub_root: Option<Rc<RefCell<TreeNode>>>,
    ) -> bool {
        let (mut text, mut pattern) = (vec![], vec![]);
        list(&root, &mut text);
        list(&sub_root, &mut pattern);
        let hash = |items: &[i64]| {
            items
                .iter()
                .fold(0, |h, x| (h * 20_011 + x) % 1_000_000_007)
        };
        let wanted = hash(&pattern);
        text.windows(pattern.len())
            .any(|window| hash(window) == wanted)
    }
}

type Tree = Option<Rc<RefCell<TreeNode>>>;

fn list(tree: &Tree, items: &mut Vec<i64>) {
    let Some(node) = tree else {
        return items.push(1);
    };
    let node = node.borrow();
    items.push(node.val as i64 + 10_002);
    list(&node.left, items);
    list(&node.right, items);
}
