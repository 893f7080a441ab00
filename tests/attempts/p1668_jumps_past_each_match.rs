// Expect: wrong_answer. The best row can start inside an earlier match.
impl Solution {
    pub fn max_repeating(sequence: String, word: String) -> i32 {
        let (mut i, mut row, mut best) = (0, 0, 0);
        while i < sequence.len() {
            if sequence[i..].starts_with(&word) {
                row += 1;
                i += word.len();
            } else {
                row = 0;
                i += 1;
            }
            best = best.max(row);
        }
        best
    }
}
