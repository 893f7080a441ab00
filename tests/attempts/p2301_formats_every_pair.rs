// Expect: time_limit. Searches the list of mappings for every letter compared.
impl Solution {
    pub fn match_replacement(s: String, sub: String, mappings: Vec<Vec<char>>) -> bool {
        let s: Vec<char> = s.chars().collect();
        let sub: Vec<char> = sub.chars().collect();
        let rules: Vec<String> = mappings.iter().map(|m| m.iter().collect()).collect();
        let fits = |a: char, b: char| a == b || rules.contains(&format!("{}{}", a, b));
        for start in 0..=s.len() - sub.len() {
            let mut j = 0;
            while j < sub.len() && fits(sub[j], s[start + j]) {
                j += 1;
            }
            if j == sub.len() {
                return true;
            }
        }
        false
    }
}
