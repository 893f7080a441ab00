// Expect: accepted. The limits are small enough to compare the pattern at every position.
impl Solution {
    pub fn beautiful_indices(s: String, a: String, b: String, k: i32) -> Vec<i32> {
        let near = occurrences(s.as_bytes(), b.as_bytes());
        let k = k as usize;
        let mut answer = vec![];
        for i in occurrences(s.as_bytes(), a.as_bytes()) {
            let at = near.partition_point(|&j| j + k < i);
            if at < near.len() && near[at] <= i + k {
                answer.push(i as i32);
            }
        }
        answer
    }
}

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    let m = pattern.len();
    (m..=text.len())
        .map(|end| end - m)
        .filter(|&i| (0..m).all(|j| text[i + j] == pattern[j]))
        .collect()
}
