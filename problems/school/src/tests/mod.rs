//! Tests that span several of the school's crates.

mod rules;
mod wide_masks;
mod workbook;
