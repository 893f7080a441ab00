// Expect: wrong_answer. Each difference uses a value that was already replaced.
impl Solution {
    pub fn longest_similar_subarray(mut a: Vec<i32>, mut b: Vec<i32>) -> i32 {
        for v in [&mut a, &mut b] {
            for i in 1..v.len() {
                v[i] -= v[i - 1];
            }
        }
        let mut row = vec![0; b.len()];
        let mut best = 0;
        for i in 1..a.len() {
            for j in (1..b.len()).rev() {
                row[j] = if a[i] == b[j] { row[j - 1] + 1 } else { 0 };
                best = best.max(row[j]);
            }
        }
        best + 1
    }
}
