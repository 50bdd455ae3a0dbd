//! Tests that span several of the school's crates.

mod wide_masks;
mod workbook;
