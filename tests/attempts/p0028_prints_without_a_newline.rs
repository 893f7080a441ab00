// Expect: accepted. KMP that prints without ending the line.
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let p = needle.into_bytes();
        let mut next = vec![0; p.len()];
        let mut k = 0;
        for i in 1..p.len() {
            while k > 0 && p[i] != p[k] {
                k = next[k - 1];
            }
            if p[i] == p[k] {
                k += 1;
            }
            next[i] = k;
        }
        print!("{}", k);
        k = 0;
        for (i, c) in haystack.bytes().enumerate() {
            while k > 0 && c != p[k] {
                k = next[k - 1];
            }
            if c == p[k] {
                k += 1;
            }
            if k == p.len() {
                return (i + 1 - k) as i32;
            }
        }
        -1
    }
}
