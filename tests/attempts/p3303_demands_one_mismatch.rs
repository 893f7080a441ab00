// Expect: wrong_answer. An exact match qualifies too.
impl Solution {
    pub fn min_starting_index(s: String, pattern: String) -> i32 {
        let (n, m) = (s.len(), pattern.len());
        let reversed = |s: &str| s.bytes().rev().collect::<Vec<u8>>();
        let front = z(pattern.as_bytes(), s.as_bytes());
        let back = z(&reversed(&pattern), &reversed(&s));
        (0..=n - m)
            .find(|&i| front[i] + back[n - m - i] == m - 1)
            .map_or(-1, |i| i as i32)
    }
}

fn z(pattern: &[u8], text: &[u8]) -> Vec<usize> {
    let s = [pattern, b"#", text].concat();
    let mut z = vec![0; s.len()];
    let (mut l, mut r) = (0, 0);
    for i in 1..s.len() {
        if i < r {
            z[i] = z[i - l].min(r - i);
        }
        while i + z[i] < s.len() && s[z[i]] == s[i + z[i]] {
            z[i] += 1;
        }
        if i + z[i] > r {
            (l, r) = (i, i + z[i]);
        }
    }
    z.split_off(pattern.len() + 1)
}
