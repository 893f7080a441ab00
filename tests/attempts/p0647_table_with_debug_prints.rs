// Expect: accepted. A quadratic table, with `eprintln!` and `dbg!`.
impl Solution {
    pub fn count_substrings(s: String) -> i32 {
        let s = s.as_bytes();
        let mut pal = vec![false; s.len()];
        let mut total = 0;
        for j in 0..s.len() {
            for i in 0..=j {
                pal[i] = s[i] == s[j] && (j - i < 2 || pal[i + 1]);
                total += pal[i] as i32;
            }
            eprintln!("j = {j}, total = {total}");
        }
        dbg!(total)
    }
}
