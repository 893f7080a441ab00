//! Manacher's algorithm. A step is one centre, drawn with its mirror image.

use super::input::Input;
use super::page::{Mark, Page, count, quoted};
use super::probe::{Comparison, Recorder};
use needlework::strings::manacher::Manacher;

pub fn trace(page: &mut Page, input: &Input) {
    let recorder = Recorder::new(input);
    let palindromes = Manacher::new(&recorder.text());
    let work = recorder.take();
    let (text, lengths) = (&input.text, palindromes.lengths());
    let longest = palindromes.longest();
    let mut shown = String::new();
    if text.is_empty() {
        page.line("The text is empty, so there is nothing to draw.");
    } else if page.has_room() {
        shown = format!(" {}", quoted(&text[longest.clone()]));
        page.heading("Lengths: the longest palindrome around each centre");
        page.indexed("text", text);
        page.row("odd", 0, lengths.iter().step_by(2));
        page.remark("around the letter");
        page.row(
            "even",
            0,
            lengths
                .iter()
                .skip(1)
                .step_by(2)
                .map(usize::to_string)
                .chain([String::new()]),
        );
        page.remark("around the gap after it");
        page.legend(&[Mark::Equal, Mark::Different, Mark::Known]);
        for centre in 0..lengths.len() {
            let compared = work.select(|c| c.earlier + c.later == centre);
            draw_centre(page, text, &palindromes, centre, &compared);
        }
    }
    page.conclude(
        format!(
            "the longest palindrome{shown} has {}, at {longest:?}; {} in all",
            count(longest.len(), "letter"),
            count(palindromes.count() as usize, "palindrome"),
        ),
        format!(
            "{} for {}",
            count(work.comparisons, "comparison"),
            count(text.len(), "letter")
        ),
    );
}

fn name(centre: usize) -> String {
    let i = centre / 2;
    match centre % 2 {
        0 => format!("letter {i}"),
        _ => format!("gap {i}|{}", i + 1),
    }
}

fn draw_centre(
    page: &mut Page,
    text: &[char],
    palindromes: &Manacher,
    centre: usize,
    compared: &[Comparison],
) {
    let found = palindromes.around(centre);
    let gained = compared.iter().filter(|c| c.equal).count();
    let known = found.start + gained..found.end - gained;
    // The earlier palindrome that reaches furthest, if this centre is inside it.
    let leader = (0..centre)
        .max_by_key(|&earlier| palindromes.around(earlier).end)
        .filter(|&leader| centre + 1 < 2 * palindromes.around(leader).end);

    page.heading(format!(
        "Step {}: {} has length {}",
        centre + 1,
        name(centre),
        found.len()
    ));
    page.indexed("text", text);
    let growth = match gained {
        _ if compared.is_empty() => "no pair is left to compare".to_owned(),
        0 => "the next pair differs".to_owned(),
        _ => format!("grow by {}", count(gained, "pair")),
    };
    let reason = match leader {
        None => format!(
            "No earlier palindrome covers it, so start from length {}; {growth}.",
            known.len()
        ),
        Some(leader) => {
            let mirror = 2 * leader - centre;
            let (outer, image) = (palindromes.around(leader), palindromes.around(mirror));
            page.letters("inside", outer.start, &text[outer.clone()]);
            if !image.is_empty() {
                page.letters("mirror", image.start, &text[image.clone()]);
            }
            let mirrored = format!(
                "Its mirror in {outer:?} is {}, whose length {}",
                name(mirror),
                image.len()
            );
            if known.end < outer.end {
                format!("{mirrored} stays inside: copy.")
            } else {
                format!(
                    "{mirrored} reaches the edge: keep {}; {growth}.",
                    known.len()
                )
            }
        }
    };
    let pairs = compared
        .iter()
        .flat_map(|c| [(c.earlier, Mark::of(c)), (c.later, Mark::of(c))]);
    page.marks(known.map(|column| (column, Mark::Known)).chain(pairs));
    page.why(reason);
}
