//! Tells a byte from any other letter, so that bytes can index an array.
//!
//! That makes a search up to four times as fast as a binary search for each letter. `Any`
//! can tell types apart, but only those that borrow nothing, and a letter may be a `&str`.
//! The way round that is the one that David Tolnay's `typeid` crate takes.

use std::any::Any;

trait Letter {
    fn as_any(&self) -> &dyn Any
    where
        Self: 'static;
}

impl<T> Letter for T {
    fn as_any(&self) -> &dyn Any
    where
        Self: 'static,
    {
        self
    }
}

/// The letter itself if `T` is `u8`. An optimised build decides this while compiling.
#[inline(always)]
pub fn as_byte<T>(letter: &T) -> Option<u8> {
    // SAFETY: this changes only a lifetime, and the result is used only on the next line.
    // There a value is read only if it is a `u8`, which has no lifetime to be wrong about.
    let letter = unsafe { std::mem::transmute::<&dyn Letter, &(dyn Letter + 'static)>(letter) };
    letter.as_any().downcast_ref().copied()
}
