// Expect: wrong_answer. Overlapping occurrences are missed.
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
    if pattern.is_empty() {
        return (0..=text.len()).collect();
    }
    let mut fail = vec![0; pattern.len()];
    let mut k = 0;
    for i in 1..pattern.len() {
        while k > 0 && pattern[i] != pattern[k] {
            k = fail[k - 1];
        }
        if pattern[i] == pattern[k] {
            k += 1;
        }
        fail[i] = k;
    }
    let mut found = vec![];
    k = 0;
    for (i, &c) in text.iter().enumerate() {
        while k > 0 && c != pattern[k] {
            k = fail[k - 1];
        }
        if c == pattern[k] {
            k += 1;
        }
        if k == pattern.len() {
            found.push(i + 1 - k);
            k = 0;
        }
    }
    found
}
