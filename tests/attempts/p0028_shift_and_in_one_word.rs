// Expect: wrong_answer. Shift-And in one word sees only 64 letters of the needle.
impl Solution {
    pub fn str_str(haystack: String, needle: String) -> i32 {
        let mut mask = [0u64; 256];
        let mut goal = 0;
        let mut width = 0;
        for (c, bit) in needle.bytes().zip(0..u64::BITS) {
            goal = 1 << bit;
            mask[c as usize] |= goal;
            width += 1;
        }
        let mut state = 0u64;
        for (i, c) in haystack.bytes().enumerate() {
            state = (state << 1 | 1) & mask[c as usize];
            if state & goal != 0 && i + 1 - width + needle.len() <= haystack.len() {
                return (i + 1 - width) as i32;
            }
        }
        -1
    }
}
