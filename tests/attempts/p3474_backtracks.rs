// Expect: time_limit. A contradiction at the end makes it try every choice before it.
impl Solution {
    pub fn generate_string(str1: String, str2: String) -> String {
        let mut word = vec![];
        extend(&mut word, str1.as_bytes(), str2.as_bytes());
        String::from_utf8(word).unwrap()
    }
}

fn extend(word: &mut Vec<u8>, flags: &[u8], t: &[u8]) -> bool {
    let at = word.len();
    if at == flags.len() + t.len() - 1 {
        return true;
    }
    let first = (at + 1).saturating_sub(t.len());
    for c in b'a'..=b'z' {
        word.push(c);
        let fits = (first..flags.len().min(at + 1)).all(|i| {
            if flags[i] == b'T' {
                t[at - i] == c
            } else {
                &word[i..] != t
            }
        });
        if fits && extend(word, flags, t) {
            return true;
        }
        word.pop();
    }
    false
}
