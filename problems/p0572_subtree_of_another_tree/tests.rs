use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use rstest::rstest;

use super::kmp;
use crate::tree::TreeNode;

type Tree = Option<Rc<RefCell<TreeNode>>>;

/// Builds a tree from LeetCode's notation: level by level, with `None` for a missing child.
fn tree(values: &[Option<i32>]) -> Tree {
    let mut nodes = values
        .iter()
        .map(|value| value.map(|val| Rc::new(RefCell::new(TreeNode::new(val)))));
    let root = nodes.next()?;
    let mut parents = VecDeque::from_iter(root.clone());
    while let Some(parent) = parents.pop_front() {
        let mut parent = parent.borrow_mut();
        parent.left = nodes.next().flatten();
        parent.right = nodes.next().flatten();
        parents.extend(parent.left.iter().chain(&parent.right).cloned());
    }
    root
}

const APPROACHES: [fn(Tree, Tree) -> bool; 1] = [kmp::Solution::is_subtree];

#[rstest]
#[case::example_1(&[Some(3), Some(4), Some(5), Some(1), Some(2)], &[Some(4), Some(1), Some(2)], true)]
#[case::example_2(&[Some(3), Some(4), Some(5), Some(1), Some(2), None, None, None, None, Some(0)], &[Some(4), Some(1), Some(2)], false)]
#[case::whole_tree(&[Some(1), Some(2), Some(3)], &[Some(1), Some(2), Some(3)], true)]
#[case::larger_than_the_tree(&[Some(1)], &[Some(1), Some(1)], false)]
#[case::descendants_must_be_included(&[Some(1), Some(2), Some(3)], &[Some(1), Some(2)], false)]
#[case::left_is_not_right(&[Some(1), Some(2)], &[Some(1), None, Some(2)], false)]
#[case::first_equal_value_is_not_the_match(&[Some(1), Some(1)], &[Some(1)], true)]
#[case::match_may_not_skip_a_level(&[Some(3), Some(4), Some(5), Some(1), None, Some(2)], &[Some(3), Some(1), Some(2)], false)]
#[case::same_values_in_another_shape(&[Some(3), Some(1), Some(5), Some(2), Some(2), None, Some(2), Some(2), None, Some(2)], &[Some(1), Some(2), Some(2), Some(2), None, None, Some(2)], false)]
#[case::chain_with_its_values_swapped(&[Some(3), Some(2), None, Some(1)], &[Some(3), Some(1), None, None, Some(2)], false)]
#[case::same_inorder_with_gaps(&[Some(1), None, Some(2)], &[Some(2), Some(1)], false)]
#[case::value_ends_with_the_other(&[Some(12)], &[Some(2)], false)]
#[case::value_starts_with_the_other(&[Some(12)], &[Some(1)], false)]
#[case::sign_is_part_of_the_value(&[Some(-2)], &[Some(2)], false)]
#[case::digits_run_together(&[Some(1), Some(23)], &[Some(12), Some(3)], false)]
#[case::digits_run_together_below_the_root(&[Some(5), Some(1), None, Some(23)], &[Some(5), Some(12), None, Some(3)], false)]
#[case::zero_is_not_a_missing_child(&[Some(1), None, Some(0)], &[Some(1)], false)]
#[case::minus_one_is_not_a_missing_child(&[Some(1), None, Some(-1)], &[Some(1)], false)]
#[case::least_value_is_not_a_missing_child(&[Some(1), None, Some(-10000)], &[Some(1)], false)]
#[case::greatest_value_is_not_a_missing_child(&[Some(1), None, Some(10000)], &[Some(1)], false)]
#[case::values_equal_as_bytes(&[Some(257)], &[Some(1)], false)]
fn cases(#[case] root: &[Option<i32>], #[case] sub_root: &[Option<i32>], #[case] expected: bool) {
    for solve in APPROACHES {
        assert_eq!(solve(tree(root), tree(sub_root)), expected);
    }
}
