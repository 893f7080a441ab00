// Expect: accepted. Keeps a 5 MB table on the stack.
const MAX_LEN: usize = 50_001;
const SIGMA: usize = 26;

impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let s = s.as_bytes();
        let mut after = [[0u32; SIGMA]; MAX_LEN];
        for i in (0..s.len()).rev() {
            after[i] = after[i + 1];
            after[i][(s[i] - b'a') as usize] = i as u32 + 1;
        }
        let mut count = 0;
        'words: for w in words {
            let mut at = 0;
            for c in w.bytes() {
                at = after[at][(c - b'a') as usize] as usize;
                if at == 0 {
                    continue 'words;
                }
            }
            count += 1;
        }
        count
    }
}
