// Expect: accepted. A subsequence with the same capitals leaves out only small letters.
impl Solution {
    pub fn camel_match(queries: Vec<String>, pattern: String) -> Vec<bool> {
        let capitals = |word: &str| word.replace(char::is_lowercase, "");
        let fits = |query: &String| {
            let mut rest = query.chars();
            capitals(query) == capitals(&pattern)
                && pattern
                    .chars()
                    .all(|wanted| rest.any(|letter| letter == wanted))
        };
        queries.iter().map(fits).collect()
    }
}
