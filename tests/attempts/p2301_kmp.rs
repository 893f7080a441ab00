// Expect: wrong_answer. KMP needs matching to be transitive, and mappings are not.
impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let mut allowed = [[false; 128]; 128];
        for pair in &mappings {
            allowed[pair[0] as usize][pair[1] as usize] = true;
        }
        let fits = |old: u8, new: u8| old == new || allowed[old as usize][new as usize];
        let sub = sub.as_bytes();
        let mut table = vec![0; sub.len()];
        for i in 1..sub.len() {
            let mut len = table[i - 1];
            while len > 0 && !fits(sub[len], sub[i]) {
                len = table[len - 1];
            }
            table[i] = len + fits(sub[len], sub[i]) as usize;
        }
        let mut len = 0;
        s.bytes().any(|letter| {
            while len > 0 && !fits(sub[len], letter) {
                len = table[len - 1];
            }
            len += fits(sub[len], letter) as usize;
            len == sub.len()
        })
    }
}
