// Expect: time_limit. A binary search on the score rematches t for every place of the block.
impl Solution {
    pub fn minimum_score(s: String, t: String) -> i32 {
        let fits = |start: usize, len: usize| {
            let mut rest = s.chars();
            t[..start]
                .chars()
                .chain(t[start + len..].chars())
                .all(|wanted| rest.any(|letter| letter == wanted))
        };
        let (mut low, mut high) = (0, t.len());
        while low < high {
            let len = (low + high) / 2;
            if (0..=t.len() - len).any(|start| fits(start, len)) {
                high = len;
            } else {
                low = len + 1;
            }
        }
        low as i32
    }
}
