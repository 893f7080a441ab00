// Expect: collision. There are more windows of ten letters than values of the hash.
use std::collections::HashMap;

impl Solution {
    pub fn find_repeated_dna_sequences(s: String) -> Vec<String> {
        let mut count = HashMap::new();
        let mut out = Vec::new();
        for (i, w) in s.as_bytes().windows(10).enumerate() {
            let digit = |c: &u8| b"ACGT".iter().position(|x| x == c).unwrap() as u64;
            let h = w.iter().fold(0, |h, c| (h * 131 + digit(c)) % 1_000_003);
            let c = count.entry(h).or_insert(0);
            *c += 1;
            if *c == 2 {
                out.push(s[i..i + 10].to_string());
            }
        }
        out
    }
}
