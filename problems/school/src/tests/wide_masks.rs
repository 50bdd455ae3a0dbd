//! The search against the plain evaluator, in weeks of more than 64 times.

use school_search::testing::check_wide_masks;

#[test]
fn incremental_costs_match_plain_ones_in_weeks_of_several_words() {
    assert!(check_wide_masks(4, 200..216, &[65, 130, 256]).len() > 12);
}

#[test]
fn incremental_costs_match_plain_ones_in_masks_of_16_words() {
    assert!(check_wide_masks(16, 220..224, &[257, 640, 1023, 1024]).len() > 10);
}

#[test]
fn incremental_costs_match_plain_ones_in_masks_of_64_words() {
    assert!(check_wide_masks(64, 230..233, &[1025, 4095, 4096]).len() > 10);
}
