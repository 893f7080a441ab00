// Expect: wrong_answer. Without a leading comma, 1 matches the end of 11.
impl Solution {
    pub fn find_length(nums1: Vec<i32>, nums2: Vec<i32>) -> i32 {
        let join = |v: &[i32]| v.iter().map(|x| format!("{x},")).collect::<String>();
        let text = join(&nums2);
        let mut best = 0;
        for end in 1..=nums1.len() {
            if text.contains(&join(&nums1[end - best - 1..end])) {
                best += 1;
            }
        }
        best as i32
    }
}
