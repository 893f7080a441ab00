// Expect: time_limit. Every sequence of cuts is explored, with no memory of those seen.
impl Solution {
    pub fn longest_decomposition(text: String) -> i32 {
        let (n, mut most) = (text.len(), 0);
        let mut stack = vec![(0, 0)];
        while let Some((start, chunks)) = stack.pop() {
            most = most.max(chunks + (2 * start < n) as i32);
            for end in start + 1..=n / 2 {
                if text[start..end] == text[n - end..n - start] {
                    stack.push((end, chunks + 2));
                }
            }
        }
        most
    }
}
