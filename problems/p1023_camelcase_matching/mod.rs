//! Which queries are a pattern with small letters added.

#[cfg(feature = "cli")]
mod spec;
pub mod two_pointers;

pub use two_pointers::Solution;

problem! {
    method: camel_match,
    approaches: [two_pointers],
    cases: {
        example_1: (["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FB") => [true, false, true, true, false],
        example_2: (["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBa") => [true, false, true, false, false],
        example_3: (["FooBar", "FooBarTest", "FootBall", "FrameBuffer", "ForceFeedBack"], "FoBaT") => [false, true, false, false, false],
        capital_after_the_pattern_ends: (["AbC", "Abc"], "Ab") => [false, true],
        small_letters_before_the_first_capital: (["xyA", "XA"], "A") => [true, false],
        pattern_without_capitals: (["cab", "ba", "aBb"], "ab") => [true, false, false],
        small_letter_in_the_wrong_word: (["ABx", "AxB"], "AxB") => [false, true],
        query_runs_out: (["A", "Aa"], "Aaa") => [false, false],
        repeated_queries: (["a", "A", "a"], "a") => [true, false, true],
    },
}
