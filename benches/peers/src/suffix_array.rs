//! The suffix array, its LCP array and the Z function beside their peers.

use libsais::SuffixArrayConstruction;
use needlework::strings::suffix_array::{lcp_array, suffix_array};
use needlework::strings::z::z_function;

use crate::table::{figure, print};
use crate::texts::{A_TO_Z, fibonacci, periodic, prose, random};
use crate::timing::{geometric_mean, race};

const LEN: usize = 500_000;
const ROUNDS: usize = 15;

/// A suffix array as its maker returns it, so that nobody is timed converting.
enum Order {
    Wide(Vec<usize>),
    Narrow(Vec<i32>),
}

impl Order {
    fn widened(&self) -> Vec<usize> {
        match self {
            Self::Wide(order) => order.clone(),
            Self::Narrow(order) => order.iter().map(|&start| start as usize).collect(),
        }
    }
}

impl PartialEq for Order {
    fn eq(&self, other: &Self) -> bool {
        self.widened() == other.widened()
    }
}

pub fn run() {
    compare("Suffix array", &["ac-library-rs", "libsais"], |text| {
        let bytes = text.as_bytes();
        let libsais = || {
            let job = SuffixArrayConstruction::for_text(bytes).in_owned_buffer();
            let order = job.single_threaded().run().expect("libsais takes any text");
            Order::Narrow(order.into_vec())
        };
        race(
            ROUNDS,
            &[
                ("needlework", &|| Order::Wide(suffix_array(bytes))),
                ("ac-library-rs", &|| {
                    Order::Wide(ac_library::suffix_array(text))
                }),
                ("libsais", &libsais),
            ],
        )
    });
    compare("LCP array", &["ac-library-rs"], |text| {
        let order = suffix_array(text.as_bytes());
        race(
            ROUNDS,
            &[
                ("needlework", &|| lcp_array(text.as_bytes(), &order)),
                ("ac-library-rs", &|| ac_library::lcp_array(text, &order)),
            ],
        )
    });
    compare("Z function", &["ac-library-rs"], |text| {
        race(
            ROUNDS,
            &[
                ("needlework", &|| z_function(text.as_bytes())),
                ("ac-library-rs", &|| ac_library::z_algorithm(text)),
            ],
        )
    });
}

/// Prints one table. `time` gives our time on a text, then that of each peer.
fn compare(title: &str, peers: &[&str], time: impl Fn(&str) -> Vec<f64>) {
    let texts = [
        ("Random a-z", random(A_TO_Z, LEN)),
        ("Two letters", random(b"ab", LEN)),
        ("Fibonacci", fibonacci(LEN)),
        ("One letter", periodic(b"a", LEN)),
        ("Prose and code", prose(LEN)),
    ];
    let mut rows = Vec::new();
    let mut speed_ups = vec![Vec::new(); peers.len()];
    for (name, text) in texts {
        let times = time(str::from_utf8(&text).expect("the texts are ASCII"));
        let mut row = vec![name.to_owned(), figure(times[0] * 1e3)];
        for (peer, ratios) in times[1..].iter().zip(&mut speed_ups) {
            ratios.push(peer / times[0]);
            row.extend([figure(peer * 1e3), format!("{:.2}", peer / times[0])]);
        }
        rows.push(row);
    }
    let mut header = vec!["Text".to_owned(), "needlework, ms".to_owned()];
    let mut means = vec!["Geometric mean".to_owned(), String::new()];
    for (peer, ratios) in peers.iter().zip(&speed_ups) {
        header.extend([format!("{peer}, ms"), "Speed-up".to_owned()]);
        means.extend([String::new(), format!("{:.2}", geometric_mean(ratios))]);
    }
    rows.push(means);
    println!("### {title} of {LEN} bytes\n");
    print(&header, &rows);
}
