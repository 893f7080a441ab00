//! Fits text to a screen.

use unicode_width::UnicodeWidthChar;

/// A paragraph in lines of at most `width` columns.
pub fn wrapped(text: &str, width: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + 1 + word.len() <= width => *line += &format!(" {word}"),
            _ => lines.push(word.into()),
        }
    }
    lines.join("\n")
}

/// The first `rows` rows of a user's `text` when broken at `width`, with nothing that could steer a terminal.
pub fn clipped(text: &str, width: usize, rows: usize) -> String {
    let (mut kept, mut row, mut column) = (String::new(), 1, 0);
    for letter in text.chars() {
        let letter = match letter {
            '\t' | '\r' => ' ',
            _ if letter != '\n' && letter.is_control() => char::REPLACEMENT_CHARACTER,
            _ => letter,
        };
        let columns = letter.width().unwrap_or(0);
        if letter == '\n' || column + columns > width {
            if row == rows {
                return kept + "\n... (cut)";
            }
            kept.push('\n');
            (row, column) = (row + 1, 0);
        }
        if letter != '\n' {
            kept.push(letter);
            column += columns;
        }
    }
    kept
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    #[rstest]
    #[case::fits("abcd\nef", "abcd\nef")]
    #[case::many_lines("a\nb\nc", "a\nb\n... (cut)")]
    #[case::one_long_line("abcdefghi", "abcd\nefgh\n... (cut)")]
    #[case::wide_letters("a中文", "a中\n文")]
    #[case::escape_code("\x1b[2J", "\u{fffd}[2J")]
    fn text_is_clipped_to_rows(#[case] text: &str, #[case] expected: &str) {
        assert_eq!(clipped(text, 4, 2), expected);
    }

    #[test]
    fn lines_break_between_words() {
        assert_eq!(wrapped("ab cd efghij k", 5), "ab cd\nefghij\nk");
    }
}
