// Expect: collision. The forward and backward hashes of a prefix are trusted, with fixed constants.
impl Solution {
    pub fn shortest_palindrome(s: String) -> String {
        let (mut forwards, mut backwards, mut power) = (0i64, 0i64, 1i64);
        let mut kept = 0;
        for (i, letter) in s.bytes().enumerate() {
            let digit = (letter - b'a' + 1) as i64;
            forwards = (forwards * 29 + digit) % 1_000_000_007;
            backwards = (backwards + digit * power) % 1_000_000_007;
            power = power * 29 % 1_000_000_007;
            if forwards == backwards {
                kept = i + 1;
            }
        }
        s[kept..].chars().rev().chain(s.chars()).collect()
    }
}
