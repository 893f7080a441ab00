// Expect: time_limit. Each letter walks its list of positions from the front.
impl Solution {
    pub fn num_matching_subseq(s: String, words: Vec<String>) -> i32 {
        let mut positions = vec![Vec::new(); 128];
        for (i, letter) in s.bytes().enumerate() {
            positions[letter as usize].push(i + 1);
        }
        let fits = |word: &&String| {
            let next = |after: usize, letter: u8| {
                positions[letter as usize]
                    .iter()
                    .copied()
                    .filter(|&end| end > after)
                    .min()
            };
            word.bytes().try_fold(0, next).is_some()
        };
        words.iter().filter(fits).count() as i32
    }
}
