// Expect: time_limit. It visits every good string.
impl Solution {
    pub fn find_good_strings(n: i32, s1: String, s2: String, evil: String) -> i32 {
        let _ = n;
        count(s1.as_bytes(), s2.as_bytes(), evil.as_bytes(), 0, true, true) as i32
    }
}

fn count(s1: &[u8], s2: &[u8], evil: &[u8], matched: usize, low: bool, high: bool) -> u64 {
    if matched == evil.len() {
        return 0;
    }
    if s1.is_empty() {
        return 1;
    }
    let letters = (if low { s1[0] } else { b'a' })..=(if high { s2[0] } else { b'z' });
    letters
        .map(|c| {
            count(
                &s1[1..],
                &s2[1..],
                evil,
                advance(evil, matched, c),
                low && c == s1[0],
                high && c == s2[0],
            )
        })
        .sum::<u64>()
        % 1_000_000_007
}

fn advance(evil: &[u8], matched: usize, c: u8) -> usize {
    (0..=matched)
        .rfind(|&len| evil[len] == c && evil[..matched].ends_with(&evil[..len]))
        .map_or(0, |len| len + 1)
}
