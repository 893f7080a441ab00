// Expect: accepted. Helpers with names that a harness might want for itself.
struct Input {
    a: Vec<i32>,
    b: Vec<i32>,
}

fn solve(input: &Input, memo: &mut Vec<Vec<Option<i32>>>, i: usize, j: usize) -> i32 {
    if i == input.a.len() || j == input.b.len() || input.a[i] != input.b[j] {
        return 0;
    }
    if let Some(v) = memo[i][j] {
        return v;
    }
    let v = 1 + solve(input, memo, i + 1, j + 1);
    memo[i][j] = Some(v);
    v
}

impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let input = Input { a: nums1, b: nums2 };
        let mut memo = vec![vec![None; input.b.len()]; input.a.len()];
        let mut ans = 0;
        for i in 0..input.a.len() {
            for j in 0..input.b.len() {
                ans = ans.max(solve(&input, &mut memo, i, j));
            }
        }
        ans
    }
}
