// Expect: collision. Groups are compared by a fixed hash alone.
impl Solution {
    pub fn can_choose(groups: Vec<Vec<i32>>, nums: Vec<i32>) -> bool {
        let hash = |v: &[i32]| {
            v.iter().fold(0, |h, &x| {
                (h * 20_000_003 + x as i64 + 10_000_001) % 1_000_000_007
            })
        };
        let mut at = 0;
        for g in groups {
            match nums[at..]
                .windows(g.len())
                .position(|w| hash(w) == hash(&g))
            {
                Some(i) => at += i + g.len(),
                None => return false,
            }
        }
        true
    }
}
