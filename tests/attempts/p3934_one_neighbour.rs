// Expect: wrong_answer. Each suffix is compared only with the next in sorted order.
impl Solution {
    pub fn smallest_unique_subarray(nums: Vec<i32>) -> i32 {
        let mut suffixes: Vec<&[i32]> = (0..nums.len()).map(|i| &nums[i..]).collect();
        suffixes.sort();
        let mut best = nums.len();
        for w in suffixes.windows(2) {
            let shared = w[0].iter().zip(w[1]).take_while(|(a, b)| a == b).count();
            if shared < w[0].len() {
                best = best.min(shared + 1);
            }
        }
        best as i32
    }
}
