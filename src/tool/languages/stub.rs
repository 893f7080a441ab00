//! The file that `start` writes.

use itertools::Itertools;

use super::Language;
use crate::spec::{Id, Problem, Type, readme};

/// How the name of an attempt at `problem` begins: `p1392`.
pub fn file_prefix(problem: &Problem) -> String {
    match problem.id {
        Id::Number(number) => format!("p{number:04}"),
        Id::Name(name) => name.replace('-', "_"),
    }
}

pub fn file_name(problem: &Problem, language: &Language) -> String {
    let (prefix, extension) = (file_prefix(problem), language.extensions[0]);
    match problem.id {
        Id::Number(_) => format!("{prefix}_{}.{extension}", problem.slug().replace('-', "_")),
        Id::Name(_) => format!("{prefix}.{extension}"),
    }
}

/// The task as a comment, and LeetCode's signature.
pub fn text(problem: &Problem, language: &Language) -> String {
    let submit = match language.name {
        "rust" => format!(
            "needlework bundle practice/{}",
            file_name(problem, language)
        ),
        _ => "paste this file as it is".to_string(),
    };
    let comment = format!(
        "{}\n\n\
         Hint:   needlework hint {id}\n\
         Try:    needlework run {id} VALUE...\n\
         Judge:  needlework check {id}, or in a clone cargo test --test practice {prefix}\n\
         Submit: {submit}",
        readme::statement(problem),
        id = problem.id,
        prefix = file_prefix(problem),
    );
    let commented = |line| {
        format!("{} {line}", language.comment)
            .trim_end()
            .to_string()
    };
    let comment = comment.lines().map(commented).join("\n");
    format!("{comment}\n\n{}", (language.stub)(problem))
}

/// The parameters of a problem's method, each as `spell` writes it from its name in camel case.
pub(super) fn parameters(problem: &Problem, spell: fn(&str, &Type) -> String) -> String {
    let params = problem.limits.params.iter();
    params
        .zip(&problem.signature.param_types)
        .map(|(param, kind)| spell(&super::camel_case(param.name), kind))
        .join(", ")
}

/// `source` with every line in its place, but no comments and nothing between double quotes.
pub(super) fn without_comments(source: &str, language: &Language) -> String {
    let mut pairs = vec![(language.comment, "\n"), ("\"\"\"", "\"\"\""), ("\"", "\"")];
    pairs.push(match language.comment {
        "#" => ("'''", "'''"),
        _ => ("/*", "*/"),
    });
    let (mut code, mut rest) = (String::new(), source);
    while let Some(letter) = rest.chars().next() {
        let opened = pairs.iter().find(|(open, _)| rest.starts_with(open));
        // The quote in '"' opens nothing.
        let Some(&(open, close)) =
            opened.filter(|_| !rest.starts_with("\"'") || !code.ends_with('\''))
        else {
            code.push(letter);
            rest = &rest[letter.len_utf8()..];
            continue;
        };
        let inside = &rest[open.len()..];
        let is_escaped = |end: usize| (end - inside[..end].trim_end_matches('\\').len()) % 2 == 1;
        let mut ends = inside.match_indices(close).map(|(end, _)| end);
        let end = ends.find(|&end| open != "\"" || !is_escaped(end));
        let len = end.map_or(inside.len(), |end| end + close.len());
        code += if open == "\"" { "\"\"" } else { " " };
        code += &"\n".repeat(inside[..len].matches('\n').count());
        rest = &inside[len..];
    }
    code
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::comments("cpp", "a // b\nc /* d\n */ e", "a  \nc  \n e")]
    #[case::comment_in_a_string("java", r#"a "// \" \\" b"#, r#"a "" b"#)]
    #[case::quote_as_a_letter("rust", "a '\"' b", "a '\"' b")]
    #[case::floor_division("python", "a // b # c", "a // b  ")]
    #[case::docstring("python", "'''a\nb''' c", " \n c")]
    #[case::left_open("cpp", "a /* 中", "a  ")]
    fn comments_and_strings_are_not_code(
        #[case] language: &str,
        #[case] source: &str,
        #[case] expected: &str,
    ) {
        let language = Language::named(language).unwrap();
        assert_eq!(without_comments(source, language), expected);
    }
}
