// Expect: collision. Overlapping windows are checked by a fixed hash alone.
impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        let (t, m) = (str2.as_bytes(), str2.len());
        let mut word = vec![b'a'; str1.len() + m - 1];
        let mut fixed = vec![false; word.len()];
        let mut end: usize = 0;
        for (i, _) in str1.match_indices('T') {
            let shared = end.saturating_sub(i);
            if hash(&t[..shared]) != hash(&t[m - shared..]) {
                return String::new();
            }
            end = i + m;
            word[i..end].copy_from_slice(t);
            fixed[i..end].fill(true);
        }
        for (i, _) in str1.match_indices('F') {
            if &word[i..i + m] == t {
                match (i..i + m).rfind(|&j| !fixed[j]) {
                    Some(j) => word[j] = b'b',
                    None => return String::new(),
                }
            }
        }
        String::from_utf8(word).unwrap()
    }
}

fn hash(s: &[u8]) -> u64 {
    s.iter()
        .fold(0, |h, &c| (h * 131 + c as u64) % 1_000_000_007)
}
