// Expect: accepted. It follows both bounds in one pass and finds borders by comparing.
impl Solution {
    pub fn find_good_strings(n: i32, s1: String, s2: String, evil: String) -> i32 {
        let (s1, s2, evil) = (s1.as_bytes(), s2.as_bytes(), evil.as_bytes());
        let mut counts = std::collections::HashMap::from([((0, true, true), 1u64)]);
        for i in 0..n as usize {
            let mut next = std::collections::HashMap::new();
            for ((matched, low, high), count) in counts {
                for c in (if low { s1[i] } else { b'a' })..=(if high { s2[i] } else { b'z' }) {
                    let matched = advance(evil, matched, c);
                    if matched < evil.len() {
                        let total = next
                            .entry((matched, low && c == s1[i], high && c == s2[i]))
                            .or_insert(0);
                        *total = (*total + count) % 1_000_000_007;
                    }
                }
            }
            counts = next;
        }
        (counts.values().sum::<u64>() % 1_000_000_007) as i32
    }
}

fn advance(evil: &[u8], matched: usize, c: u8) -> usize {
    (0..=matched)
        .rfind(|&len| evil[len] == c && evil[..matched].ends_with(&evil[..len]))
        .map_or(0, |len| len + 1)
}
