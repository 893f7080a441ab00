// Expect: wrong_answer. A border of 256 values does not fit the table of `u8`.
impl Solution {
    pub fn can_choose(groups: Vec<Vec<i32>>, nums: Vec<i32>) -> bool {
        let mut rest = nums.iter();
        groups.iter().all(|group| {
            let mut borders = vec![0u8; group.len()];
            for i in 1..group.len() {
                borders[i] = step(group, &borders, borders[i - 1].into(), group[i]) as u8;
            }
            let mut matched = 0;
            rest.any(|&value| {
                matched = step(group, &borders, matched, value);
                matched == group.len()
            })
        })
    }
}

fn step(group: &[i32], borders: &[u8], mut matched: usize, value: i32) -> usize {
    while matched > 0 && group[matched] != value {
        matched = borders[matched - 1].into();
    }
    matched + usize::from(group[matched] == value)
}
