// Expect: wrong_answer. Overlapping occurrences are missed.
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
