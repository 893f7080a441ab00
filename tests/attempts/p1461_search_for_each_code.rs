// Expect: time_limit. It reads the text once for each of 262,144 codes.
impl Solution {
    pub fn has_all_codes(s: String, k: i32) -> bool {
        let k = k as usize;
        (0..1 << k).all(|code| s.contains(&format!("{code:0k$b}")))
    }
}
