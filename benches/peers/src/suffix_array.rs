//! The suffix array, its LCP array and the Z function beside their peers.

use libsais::SuffixArrayConstruction;
use needlework::strings::suffix_array::{lcp_array, suffix_array};
use needlework::strings::z::z_function;

use crate::table::{figure, print};
use crate::texts::{A_TO_Z, Real, fibonacci, periodic, random};
use crate::timing::race;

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

pub fn run(real: &[Real]) {
    let made = [
        ("Random a-z", random(A_TO_Z, LEN)),
        ("Two letters", random(b"ab", LEN)),
        ("Fibonacci", fibonacci(LEN)),
        ("One letter", periodic(b"a", LEN)),
    ];
    let real = real
        .iter()
        .map(|real| (&real.name[..], real.text.as_bytes()));
    let made = made.iter().map(|(name, text)| (*name, &text[..]));
    let texts: Vec<_> = real.chain(made).collect();

    println!("## Suffix array, LCP array and Z\n");
    let header = [
        "Text",
        "Suffix array, ms",
        "Against libsais",
        "Against ac-library-rs",
        "LCP array, against ac-library-rs",
        "Z, against ac-library-rs",
    ];
    let rows: Vec<_> = texts.iter().map(|&(name, text)| row(name, text)).collect();
    print(&header, &rows);
}

fn row(name: &str, text: &[u8]) -> Vec<String> {
    let libsais = || {
        let job = SuffixArrayConstruction::for_text(text).in_owned_buffer();
        let order = job.single_threaded().run().expect("libsais takes any text");
        Order::Narrow(order.into_vec())
    };
    let string = str::from_utf8(text).expect("the texts are UTF-8");
    let sort = race(
        ROUNDS,
        &[
            ("needlework", &|| Order::Wide(suffix_array(text))),
            ("libsais", &libsais),
            ("ac-library-rs", &|| {
                Order::Wide(ac_library::suffix_array(string))
            }),
        ],
    );
    let order = suffix_array(text);
    let lcp = race(
        ROUNDS,
        &[
            ("needlework", &|| lcp_array(text, &order)),
            ("ac-library-rs", &|| {
                ac_library::lcp_array_arbitrary(text, &order)
            }),
        ],
    );
    let z = race(
        ROUNDS,
        &[
            ("needlework", &|| z_function(text)),
            ("ac-library-rs", &|| ac_library::z_algorithm_arbitrary(text)),
        ],
    );
    let ratios = [
        sort[1] / sort[0],
        sort[2] / sort[0],
        lcp[1] / lcp[0],
        z[1] / z[0],
    ];
    let cells = [name.to_owned(), figure(sort[0] * 1e3)].into_iter();
    cells
        .chain(ratios.map(|ratio| format!("{ratio:.2}")))
        .collect()
}
