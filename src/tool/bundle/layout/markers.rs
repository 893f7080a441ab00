//! The comments between which an editor plug-in keeps the code that it submits.

use std::ops::Range;

/// How the opening and the closing comment begin, in lower case.
const MARKERS: [(&str, &str); 6] = [
    ("@lc code=start", "@lc code=end"),
    ("@lc code=begin", "@lc code=end"),
    ("@leet start", "@leet end"),
    ("@leetup=code", "@leetup=code"),
    ("leetcode submit region begin", "leetcode submit region end"),
    ("submission codes start", "submission codes end"),
];

/// The lines from the first opening marker to the last closing one, both included.
pub fn region(text: &str) -> Option<Range<usize>> {
    let mut comments = Vec::new();
    let mut offset = 0;
    for line in text.split_inclusive('\n') {
        if let Some(comment) = line.trim_start().strip_prefix("//") {
            comments.push((offset..offset + line.len(), comment.trim().to_lowercase()));
        }
        offset += line.len();
    }
    MARKERS.iter().find_map(|(opening, closing)| {
        let mut comments = comments.iter();
        let (first, _) = comments.find(|(_, comment)| comment.starts_with(opening))?;
        let (last, _) = comments.rfind(|(_, comment)| comment.starts_with(closing))?;
        Some(first.start..last.end)
    })
}
