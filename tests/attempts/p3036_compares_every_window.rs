// Expect: time_limit. Comparing a long pattern at every position is quadratic.
impl Solution {
    pub fn count_matching_subarrays(nums: Vec<i32>, pattern: Vec<i32>) -> i32 {
        let text: Vec<u8> = nums
            .windows(2)
            .map(|w| ((w[1] - w[0]).signum() + 2) as u8)
            .collect();
        let pattern: Vec<u8> = pattern.iter().map(|&x| (x + 2) as u8).collect();
        occurrences(&text, &pattern).len() as i32
    }
}

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let m = pattern.len();
    (m..=text.len())
        .map(|end| end - m)
        .filter(|&i| (0..m).all(|j| text[i + j] == pattern[j]))
        .collect()
}
