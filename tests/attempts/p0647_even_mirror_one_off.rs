// Expect: wrong_answer. The mirror of an even centre is one place off.
impl Solution {
    pub fn count_substrings(s: String) -> i32 {
        let s = s.as_bytes();
        let n = s.len() as i32;
        let at = |i: i32| s[i as usize];

        let mut odd = vec![0; s.len()];
        let (mut l, mut r) = (0, -1);
        for i in 0..n {
            let mut k = if i > r { 1 } else { (r - i + 1).min(odd[(l + r - i) as usize]) };
            while i - k >= 0 && i + k < n && at(i - k) == at(i + k) {
                k += 1;
            }
            odd[i as usize] = k;
            if i + k - 1 > r {
                l = i - k + 1;
                r = i + k - 1;
            }
        }

        let mut even = vec![0; s.len()];
        let (mut l, mut r) = (0, -1);
        for i in 0..n {
            let mut k = if i > r { 0 } else { (r - i + 1).min(even[(l + r - i) as usize]) };
            while i - k - 1 >= 0 && i + k < n && at(i - k - 1) == at(i + k) {
                k += 1;
            }
            even[i as usize] = k;
            if i + k - 1 > r {
                l = i - k;
                r = i + k - 1;
            }
        }
        odd.iter().chain(&even).sum()
    }
}
