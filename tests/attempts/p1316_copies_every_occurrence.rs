// Expect: memory_limit. Copies every occurrence of every square.
impl Solution {
    pub fn distinct_echo_substrings(text: String) -> i32 {
        let c: Vec<char> = text.chars().collect();
        let mut all: Vec<Vec<char>> = Vec::new();
        for k in 1..=c.len() / 2 {
            for w in c.windows(2 * k) {
                if w[..k] == w[k..] {
                    all.push(w.to_vec());
                }
            }
        }
        all.dedup();
        all.sort();
        all.dedup();
        all.len() as i32
    }
}
