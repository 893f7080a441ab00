// Expect: time_limit. The table has ten billion entries.
impl Solution {
    pub fn longest_similar_subarray(a: Vec<i32>, b: Vec<i32>) -> i32 {
        let mut row = vec![0; b.len()];
        let mut best = 0;
        for i in 1..a.len() {
            for j in (1..b.len()).rev() {
                row[j] = if a[i] - b[j] == a[i - 1] - b[j - 1] {
                    row[j - 1] + 1
                } else {
                    0
                };
                best = best.max(row[j]);
            }
        }
        best + 1
    }
}
