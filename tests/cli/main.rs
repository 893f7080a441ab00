//! The `needlework` command, run as a user runs it. One program, so that it is linked once.

mod bundle;
mod catalogue;
mod collide;
mod desk;
mod docs;
mod examples;
mod export;
mod install;
mod judge;
mod languages;
mod learning;
mod progress;
mod solve;
mod timing;
mod toolchain;
mod trace;
