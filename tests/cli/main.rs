//! The whole program, run as a user runs it.

mod bad_input;
mod bench;
mod check;
#[cfg(unix)]
mod cluster;
mod convert;
mod courses;
mod defences;
mod exact;
mod example;
mod exams;
mod explain;
mod fet;
mod machine;
mod manual;
mod misreadings;
mod odd_schools;
mod portfolio;
mod proof;
mod quantum;
mod released_library;
mod replan;
mod sandbox;
mod saved_forms;
mod scaling;
mod secondary;
mod settings;
#[cfg(unix)]
mod signals;
mod solve;
mod sports;
mod streams;
mod workbook;
