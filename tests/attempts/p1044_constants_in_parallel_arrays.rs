// Expect: collision. Two hashes whose constants are in parallel arrays.
use std::collections::HashSet;

const MODS: [i64; 2] = [1_000_000_007, 998_244_353];
const BASES: [i64; 2] = [31, 37];

struct Rolling {
    pre: Vec<[i64; 2]>,
    pow: Vec<[i64; 2]>,
}

impl Rolling {
    fn new(s: &str) -> Self {
        let mut pre = vec![[0; 2]; s.len() + 1];
        let mut pow = vec![[1; 2]; s.len() + 1];
        for (i, c) in s.bytes().enumerate() {
            for k in 0..2 {
                pre[i + 1][k] = (pre[i][k] * BASES[k] + (c - 97) as i64) % MODS[k];
                pow[i + 1][k] = pow[i][k] * BASES[k] % MODS[k];
            }
        }
        Self { pre, pow }
    }

    fn get(&self, l: usize, r: usize) -> [i64; 2] {
        [0, 1].map(|k| (self.pre[r][k] - self.pre[l][k] * self.pow[r - l][k]).rem_euclid(MODS[k]))
    }
}

impl Solution {
    pub fn longest_dup_substring(s: String) -> String {
        let n = s.len();
        let h = Rolling::new(&s);
        let (mut good, mut bad, mut at) = (0, n, 0);
        while bad - good > 1 {
            let len = (good + bad) / 2;
            let mut seen = HashSet::new();
            match (0..=n - len).find(|&i| !seen.insert(h.get(i, i + len))) {
                Some(i) => {
                    good = len;
                    at = i;
                }
                None => bad = len,
            }
        }
        s[at..at + good].to_string()
    }
}
