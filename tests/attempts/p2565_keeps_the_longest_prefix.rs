// Expect: wrong_answer. Only the longest prefix and the longest suffix are tried as the first choice.
fn score(s: &[u8], t: &[u8]) -> usize {
    let (mut prefix, mut used) = (0, 0);
    for (i, letter) in s.iter().enumerate() {
        if t.get(prefix) == Some(letter) {
            prefix += 1;
            used = i + 1;
        }
    }
    let mut end = t.len();
    for &letter in s[used..].iter().rev() {
        if end > prefix && t[end - 1] == letter {
            end -= 1;
        }
    }
    end - prefix
}

impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let (s, t) = (s.into_bytes(), t.into_bytes());
        let backwards = |text: &[u8]| text.iter().rev().copied().collect::<Vec<_>>();
        score(&s, &t).min(score(&backwards(&s), &backwards(&t))) as i32
    }
}
