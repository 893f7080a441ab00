// Expect: accepted. Fifty letters allow a quadratic method.
impl Solution {
    pub fn minimum_time_to_initial_state(word: String, k: i32) -> i32 {
        let (w, k) = (word.as_bytes(), k as usize);
        let mut t = 1;
        while t * k < w.len() && !w.starts_with(&w[t * k..]) {
            t += 1;
        }
        t as i32
    }
}
