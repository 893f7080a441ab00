// Expect: wrong_answer. A border of 65,536 letters does not fit the table of `u16`.
impl Solution {
    pub fn shortest_matching_substring(s: String, p: String) -> i32 {
        let parts: Vec<&[u8]> = p.split('*').map(str::as_bytes).collect();
        let ends: Vec<Vec<usize>> = parts.iter().map(|part| ends(s.as_bytes(), part)).collect();
        let end_after = |part: usize, from: usize| {
            let index = ends[part].partition_point(|&end| end < from + parts[part].len());
            ends[part].get(index).copied()
        };
        let length = |&end: &usize| Some(end_after(2, end_after(1, end)?)? + parts[0].len() - end);
        let shortest = ends[0].iter().filter_map(length).min();
        shortest.map_or(-1, |len| len as i32)
    }
}

fn ends(text: &[u8], part: &[u8]) -> Vec<usize> {
    if part.is_empty() {
        return (0..=text.len()).collect();
    }
    let step = |borders: &[u16], mut matched: usize, letter: u8| {
        while matched > 0 && part.get(matched) != Some(&letter) {
            matched = borders[matched - 1].into();
        }
        matched + usize::from(part[matched] == letter)
    };
    let (mut borders, mut matched) = (vec![0u16], 0);
    for &letter in &part[1..] {
        matched = step(&borders, matched, letter);
        borders.push(matched as u16);
    }
    matched = 0;
    let is_end = |&end: &usize| {
        matched = step(&borders, matched, text[end - 1]);
        matched == part.len()
    };
    (1..=text.len()).filter(is_end).collect()
}
