// Expect: wrong_answer. An empty part also occurs after the last letter.
impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        let found: Vec<Vec<usize>> = parts
            .iter()
            .map(|part| occurrences(s.as_bytes(), part.as_bytes()))
            .collect();
        let mut best = usize::MAX;
        for &i in &found[0] {
            let Some(&j) = found[1].get(found[1].partition_point(|&j| j < i + parts[0].len()))
            else {
                break;
            };
            let Some(&k) = found[2].get(found[2].partition_point(|&k| k < j + parts[1].len()))
            else {
                break;
            };
            best = best.min(k + parts[2].len() - i);
        }
        best as i32
    }
}

fn occurrences(text: &[u8], pattern: &[u8]) -> Vec<usize> {
    if pattern.is_empty() {
        return (0..text.len()).collect();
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
            k = fail[k - 1];
        }
    }
    found
}
