// Expect: accepted. Sorts the windows, so the answer comes in another order.
impl Solution {
    pub fn find_repeated_dna_sequences(s: String) -> Vec<String> {
        let mut all: Vec<&str> = (10..=s.len()).map(|end| &s[end - 10..end]).collect();
        all.sort_by(|a, b| b.cmp(a));
        let groups = all.chunk_by(|a, b| a == b);
        groups
            .filter(|g| g.len() > 1)
            .map(|g| g[0].to_string())
            .collect()
    }
}
