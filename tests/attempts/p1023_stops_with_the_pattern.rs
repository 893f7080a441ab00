// Expect: wrong_answer. Capitals after the last letter of the pattern go unnoticed.
impl Solution {
    pub fn camel_match(queries: Vec<String>, pattern: String) -> Vec<bool> {
        let fits = |query: &String| {
            let mut rest = query.chars();
            pattern.chars().all(|wanted| {
                rest.find(|&letter| letter == wanted || letter.is_uppercase()) == Some(wanted)
            })
        };
        queries.iter().map(fits).collect()
    }
}
