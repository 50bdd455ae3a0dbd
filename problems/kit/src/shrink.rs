//! Makes a conflict minimal, by leaving its demands out in turn.
//!
//! A conflict is a set of demands that cannot all hold. If the others still fail without a demand, that
//! demand is dropped; if they hold, it is needed. The set stays a conflict throughout, so the search may be
//! stopped at any time. Two things make it quick where most demands are beside the point. If the oracle
//! names a core, everything outside that core is dropped at once. If it does not, each success doubles the
//! number of demands that are left out together.

use std::collections::BTreeSet;

/// The least effort of a test in any round but the first.
const LEAST_EFFORT: f64 = 0.01;
/// Demands that stay undecided are tried again in the next round, with so many times the effort.
const GROWTH: f64 = 4.0;

/// Decides whether sets of demands can hold. Demands are known by their numbers.
pub trait ConflictOracle {
    /// Tests whether these demands can all hold, with at most so much effort.
    fn test(&mut self, demands: &[usize], effort: f64) -> Verdict;

    /// Whether its budget is spent.
    fn is_spent(&self) -> bool;
}

/// What a test of some demands came to.
pub enum Verdict {
    /// They can all hold.
    Holds,
    /// They cannot.
    Fails,
    /// They cannot, because these among them cannot.
    Core(Vec<usize>),
    /// The effort was not enough to tell.
    Unknown,
}

/// What is left of a conflict.
#[derive(Debug, PartialEq, Eq)]
pub struct Shrunk {
    /// Demands that cannot all hold, in the order in which they were given.
    pub demands: Vec<usize>,
    /// Whether each of them was shown to be needed.
    pub is_minimal: bool,
}

/// Shrinks a conflict. Its last demands are left out first, so those that tell the user most should come
/// first. `effort` is that of each test in the first round; if it is infinite, there is no second round.
pub fn shrink(
    oracle: &mut dyn ConflictOracle,
    mut conflict: Vec<usize>,
    mut effort: f64,
) -> Shrunk {
    let mut needed: Vec<usize> = Vec::new();
    while needed.len() < conflict.len() && !oracle.is_spent() {
        let (mut pending, mut chunk) = (except(&conflict, &needed), 1);
        while !pending.is_empty() && !oracle.is_spent() {
            let left_out = pending.split_off(pending.len().saturating_sub(chunk));
            let rest = except(&conflict, &left_out);
            match oracle.test(&[needed.clone(), except(&rest, &needed)].concat(), effort) {
                Verdict::Fails => (conflict, chunk) = (rest, 2 * chunk),
                Verdict::Core(core) => {
                    let beside = except(&except(&rest, &core), &needed);
                    (conflict, pending) = (except(&rest, &beside), except(&pending, &beside));
                }
                Verdict::Holds | Verdict::Unknown if left_out.len() > 1 => {
                    chunk = left_out.len() / 2;
                    pending.extend(left_out);
                }
                Verdict::Holds => needed.extend(left_out),
                Verdict::Unknown => {}
            }
        }
        if effort.is_infinite() {
            break;
        }
        effort = LEAST_EFFORT.max(effort * GROWTH);
    }
    Shrunk { is_minimal: needed.len() == conflict.len(), demands: conflict }
}

/// The demands that are not among the others, in their order.
fn except(demands: &[usize], others: &[usize]) -> Vec<usize> {
    let others: BTreeSet<usize> = others.iter().copied().collect();
    demands.iter().copied().filter(|demand| !others.contains(demand)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Of 1000 demands, 3 and 700 cannot hold together, and neither can 500, 501 and 999.
    struct Planted {
        names_cores: bool,
        /// The effort that it takes to find that some demands hold.
        effort: f64,
        tests_left: usize,
    }

    impl ConflictOracle for Planted {
        fn test(&mut self, demands: &[usize], effort: f64) -> Verdict {
            self.tests_left -= 1;
            let conflicts = [vec![3, 700], vec![500, 501, 999]];
            match conflicts.into_iter().find(|it| except(it, demands).is_empty()) {
                Some(core) if self.names_cores => Verdict::Core(core),
                Some(_) => Verdict::Fails,
                None if effort >= self.effort => Verdict::Holds,
                None => Verdict::Unknown,
            }
        }

        fn is_spent(&self) -> bool {
            self.tests_left == 0
        }
    }

    #[test]
    fn a_large_conflict_becomes_minimal_in_few_tests() {
        for (names_cores, tests_left) in [(true, 3), (false, 80)] {
            let mut oracle = Planted { names_cores, effort: 0.0, tests_left };
            let shrunk = shrink(&mut oracle, (0..1000).collect(), 1.0);
            assert_eq!(shrunk, Shrunk { demands: vec![3, 700], is_minimal: true });
        }
    }

    #[test]
    fn undecided_demands_get_more_effort_until_the_budget_is_spent() {
        for (effort, is_minimal) in [(5.0, true), (f64::INFINITY, false)] {
            let mut oracle = Planted { names_cores: false, effort, tests_left: 200 };
            let shrunk = shrink(&mut oracle, (0..1000).collect(), 0.0);
            assert_eq!(shrunk, Shrunk { demands: vec![3, 700], is_minimal });
        }
    }
}
