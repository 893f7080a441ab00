// Expect: accepted. The limits allow O(nm).
impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        let (t, m) = (str2.as_bytes(), str2.len());
        let mut word = vec![b'a'; str1.len() + m - 1];
        let mut fixed = vec![false; word.len()];
        for (i, _) in str1.match_indices('T') {
            for j in 0..m {
                if fixed[i + j] && word[i + j] != t[j] {
                    return String::new();
                }
                word[i + j] = t[j];
                fixed[i + j] = true;
            }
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
