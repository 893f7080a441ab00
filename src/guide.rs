//! Keeps the code in the guide and the README true. A `rust` block is a doctest. An `rs` block of
//! the guide quotes the file named on its first line, and is compared with it.

#[doc = include_str!("../docs/guide/borders.md")]
mod borders {}

#[doc = include_str!("../docs/guide/choosing.md")]
mod choosing {}

#[doc = include_str!("../docs/guide/hashing.md")]
mod hashing {}

#[doc = include_str!("../docs/guide/palindromes.md")]
mod palindromes {}

#[doc = include_str!("../docs/guide/reductions.md")]
mod reductions {}

#[doc = include_str!("../docs/guide/searching.md")]
mod searching {}

#[doc = include_str!("../docs/guide/subsequences.md")]
mod subsequences {}

#[doc = include_str!("../docs/guide/suffixes.md")]
mod suffixes {}

#[doc = include_str!("../docs/guide/tries.md")]
mod tries {}

#[doc = include_str!("../README.md")]
mod readme {}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use rstest::rstest;

    /// Whether `source` has these lines in a row, but for indentation and wherever `// ...` stands.
    fn quotes(source: &str, quotation: &str) -> bool {
        let source: Vec<_> = source.lines().map(str::trim).collect();
        let quotation: Vec<_> = quotation.lines().map(str::trim).collect();
        let mut parts = quotation.split(|&line| line == "// ...");
        parts.all(|part| !part.is_empty() && source.windows(part.len()).any(|lines| lines == part))
    }

    #[test]
    fn the_guide_quotes_the_source_as_it_is() {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let mut checked = 0;
        for page in fs::read_dir(root.join("docs/guide")).unwrap() {
            let page = page.unwrap().path();
            if page.extension() != Some("md".as_ref()) {
                continue;
            }
            let markdown = fs::read_to_string(&page).unwrap().replace('\r', "");
            for rest in markdown.split("```rs\n").skip(1) {
                let (block, _) = rest.split_once("```").unwrap();
                let (file, quotation) = block.split_once('\n').unwrap();
                let source = fs::read_to_string(root.join(file.trim_start_matches("// "))).unwrap();
                assert!(quotes(&source, quotation), "{page:?} misquotes\n{block}");
                checked += 1;
            }
        }
        assert!(checked > 0, "no quotation was found");
    }

    #[rstest]
    #[case::indented_otherwise("a\nb", true)]
    #[case::marked_omission("a\n// ...\nc", true)]
    #[case::unmarked_omission("a\nc", false)]
    #[case::changed_line("a\n// ...\nd", false)]
    #[case::nothing("", false)]
    fn only_exact_quotations_pass(#[case] quotation: &str, #[case] expected: bool) {
        assert_eq!(quotes("a\n    b\nc\n", quotation), expected);
    }
}
