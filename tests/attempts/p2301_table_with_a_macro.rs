// Expect: accepted. The quadratic scan that the limits allow, with a macro.
macro_rules! idx {
    ($c:expr) => {
        $c as usize
    };
}

impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let mut ok = [[false; 128]; 128];
        for c in 0..128 {
            ok[c][c] = true;
        }
        for m in &mappings {
            ok[idx!(m[0])][idx!(m[1])] = true;
        }
        s.as_bytes()
            .windows(sub.len())
            .any(|w| sub.bytes().zip(w).all(|(from, &to)| ok[idx!(from)][idx!(to)]))
    }
}
