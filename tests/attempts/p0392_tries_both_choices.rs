// Expect: time_limit. Each letter of t is both used and skipped, with no memory of results.
fn fits(s: &[u8], t: &[u8]) -> bool {
    match (s, t) {
        ([], _) => true,
        (_, []) => false,
        ([a, s_rest @ ..], [b, t_rest @ ..]) => (a == b && fits(s_rest, t_rest)) || fits(s, t_rest),
    }
}

impl Solution {
    pub fn is_subsequence(s: String, t: String) -> bool {
        fits(s.as_bytes(), t.as_bytes())
    }
}
