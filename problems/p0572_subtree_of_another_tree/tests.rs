use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use proptest::collection::vec;
use proptest::option::weighted;
use proptest::prelude::*;
use rstest::rstest;

use super::{brute_force, kmp};
use crate::testing::seeded;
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
    assert_eq!(
        brute_force::Solution::is_subtree(tree(root), tree(sub_root)),
        expected
    );
    for solve in APPROACHES {
        assert_eq!(solve(tree(root), tree(sub_root)), expected);
    }
}

proptest! {
    #![proptest_config(seeded())]

    /// With only two values, a small tree often occurs, and nearly occurs more often still.
    #[test]
    fn agrees_with_brute_force(
        below_root in vec(weighted(0.7, 0..2), 0..400),
        below_sub_root in vec(weighted(0.6, 0..2), 0..6),
    ) {
        let topped = |below: &[Option<i32>]| tree(&[&[Some(0)], below].concat());
        let (root, sub_root) = (topped(&below_root), topped(&below_sub_root));
        let expected = brute_force::Solution::is_subtree(root.clone(), sub_root.clone());
        for solve in APPROACHES {
            prop_assert_eq!(solve(root.clone(), sub_root.clone()), expected);
        }
    }
}

#[test]
fn large_inputs() {
    // Each node is the left child of the one before, and all but the deepest hold 0.
    let chain = |len: usize, deepest| {
        let mut values = vec![Some(0)];
        values.extend([Some(0), None].repeat(len - 2));
        values.push(Some(deepest));
        tree(&values)
    };
    for solve in APPROACHES {
        assert!(solve(chain(2_000, 1), chain(1_000, 1)));
        assert!(!solve(chain(2_000, 1), chain(1_000, 0)));
        assert!(!solve(chain(999, 0), chain(1_000, 0)));
    }
}
