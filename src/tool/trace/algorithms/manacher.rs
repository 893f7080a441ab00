//! Manacher's algorithm. A step is one centre, drawn with its mirror image.

use needlework::strings::manacher::Manacher;

use crate::trace::input::Input;
use crate::trace::model::{Mark, Trace};
use crate::trace::probe::{Comparison, Recorder};
use crate::trace::wording::{comparisons_for, count, quoted};

pub fn record(trace: &mut Trace, input: &Input) {
    let recorder = Recorder::new(input);
    let palindromes = Manacher::new(&recorder.text());
    let work = recorder.take();
    let (text, lengths) = (&input.text, palindromes.lengths());
    let longest = palindromes.longest();
    let mut shown = String::new();
    if trace.has_text_and_room(input) {
        shown = format!(" {}", quoted(&text[longest.clone()]));
        trace.table("Lengths: the longest palindrome around each centre");
        trace.indexed("text", text);
        let odd = trace.row("odd", 0, lengths.iter().step_by(2));
        trace.remark("around the letter");
        let even = trace.row(
            "even",
            0,
            lengths
                .iter()
                .skip(1)
                .step_by(2)
                .map(usize::to_string)
                .chain([String::new()]),
        );
        trace.remark("around the gap after it");
        trace.legend(&[Mark::Equal, Mark::Different, Mark::Known]);
        for centre in 0..lengths.len() {
            let compared = work.select(|c| c.earlier + c.later == centre);
            let mirror = draw_centre(trace, text, &palindromes, centre, &compared);
            trace.writes([odd, even][centre % 2], centre / 2);
            if let Some(mirror) = mirror {
                trace.reads([odd, even][mirror % 2], mirror / 2);
            }
        }
    }
    trace.conclude(
        format!(
            "the longest palindrome{shown} has {}, at {longest:?}; {} in all",
            count(longest.len(), "letter"),
            count(palindromes.count() as usize, "palindrome"),
        ),
        comparisons_for(work.comparisons, text.len()),
    );
}

fn name(centre: usize) -> String {
    let i = centre / 2;
    match centre % 2 {
        0 => format!("letter {i}"),
        _ => format!("gap {i}|{}", i + 1),
    }
}

/// Returns the centre's mirror image, if it has one.
fn draw_centre(
    trace: &mut Trace,
    text: &[char],
    palindromes: &Manacher,
    centre: usize,
    compared: &[Comparison],
) -> Option<usize> {
    let found = palindromes.around(centre);
    let gained = compared.iter().filter(|c| c.equal).count();
    let known = found.start + gained..found.end - gained;
    // The earlier palindrome that reaches furthest, if this centre is inside it.
    let leader = (0..centre)
        .max_by_key(|&earlier| palindromes.around(earlier).end)
        .filter(|&leader| centre + 1 < 2 * palindromes.around(leader).end);
    let mirror = leader.map(|leader| 2 * leader - centre);

    let heading = format!("{} has length {}", name(centre), found.len());
    trace.step(heading, &[(compared.len(), "comparison")]);
    trace.indexed("text", text);
    let growth = match gained {
        _ if compared.is_empty() => "no pair is left to compare".to_owned(),
        0 => "the next pair differs".to_owned(),
        _ => format!("grow by {}", count(gained, "pair")),
    };
    let reason = match leader.zip(mirror) {
        None => format!(
            "No earlier palindrome covers it, so start from length {}; {growth}.",
            known.len()
        ),
        Some((leader, mirror)) => {
            let (outer, image) = (palindromes.around(leader), palindromes.around(mirror));
            trace.letters("inside", outer.start, &text[outer.clone()]);
            if !image.is_empty() {
                trace.letters("mirror", image.start, &text[image.clone()]);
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
    trace.marks(known.map(|column| (column, Mark::Known)).chain(pairs));
    trace.say(reason);
    mirror
}
