// Expect: time_limit. The search for a far part is repeated for every start.
impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&str> = p.split('*').collect();
        let mut best = usize::MAX;
        for i in (0..=s.len()).filter(|&i| s[i..].starts_with(parts[0])) {
            let after = |from: usize, part: &str| {
                (from..=s.len())
                    .find(|&j| s[j..].starts_with(part))
                    .map(|j| j + part.len())
            };
            match after(i + parts[0].len(), parts[1]).and_then(|j| after(j, parts[2])) {
                Some(end) => best = best.min(end - i),
                None => break,
            }
        }
        best as i32
    }
}
