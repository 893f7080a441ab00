// Expect: wrong_answer. Not every period is a multiple of the smallest.
impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let (w, k) = (word.as_bytes(), k as usize);
        let mut fail = vec![0; w.len()];
        for i in 1..w.len() {
            let mut j = fail[i - 1];
            while j > 0 && w[i] != w[j] {
                j = fail[j - 1];
            }
            fail[i] = j + (w[i] == w[j]) as usize;
        }
        let period = w.len() - fail[w.len() - 1];
        (1..)
            .find(|t| t * k >= w.len() || t * k % period == 0)
            .unwrap() as i32
    }
}
