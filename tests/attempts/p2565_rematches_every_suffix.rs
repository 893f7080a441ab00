// Expect: time_limit. Matches the suffix anew for every prefix.
impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let mut rest = s.as_str();
        let mut best = t.len();
        for kept in 0..=t.len() {
            let mut end = rest.len();
            let mut tail = 0;
            for c in t[kept..].chars().rev() {
                match rest[..end].rfind(c) {
                    Some(p) => end = p,
                    None => break,
                }
                tail += 1;
            }
            best = best.min(t.len() - kept - tail);
            if best == 0 {
                break;
            }
            match rest.find(&t[kept..kept + 1]) {
                Some(p) => rest = &rest[p + 1..],
                None => break,
            }
        }
        best as i32
    }
}
