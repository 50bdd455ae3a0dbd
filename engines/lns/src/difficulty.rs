//! Sizes each kind of neighbourhood so that about half are solved to the end, by the rule of
//! OR-Tools' CP-SAT.

use slotwright_common::NeighbourhoodRecord;

/// The difficulty stays clear of 0 and of 1, from which no step would lead away.
const EASIEST: f64 = 1e-5;
const HARDEST: f64 = 0.999;

/// The next size of a kind of neighbourhood. The steps stop shrinking after `settled` calls.
pub fn next(known: &NeighbourhoodRecord, solved: bool, settled: u64) -> f64 {
    let (old, factor) =
        (known.difficulty, 1.0 + 1.0 / (known.calls.min(settled) as f64 + 1.0).sqrt());
    let new = if solved {
        (old * factor).min(1.0 - (1.0 - old) / factor)
    } else {
        (old / factor).max(1.0 - (1.0 - old) * factor)
    };
    new.clamp(EASIEST, HARDEST)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_difficulty_settles_where_solving_starts_to_fail() {
        for edge in [0.01, 0.3, 0.9] {
            let mut known =
                NeighbourhoodRecord { difficulty: 0.5, ..NeighbourhoodRecord::default() };
            for _ in 0..200 {
                known.difficulty = next(&known, known.difficulty < edge, 100);
                known.calls += 1;
            }
            assert!((known.difficulty / edge - 1.0).abs() < 0.11, "{edge}: {}", known.difficulty);
        }
    }
}
