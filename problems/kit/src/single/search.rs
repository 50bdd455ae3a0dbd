//! A problem's own part in the search.

use slotwright_common::{Member, Monitor, Outcome, Task};

use super::{Coolings, Decisions, Rules};

/// The engines that are a problem's own, and what it knows without a search.
pub trait Search: Rules {
    /// All engines that can search it.
    const ENGINES: &'static [&'static str];
    /// The default members, with their shares.
    const PORTFOLIO: &'static [(&'static str, f64)];
    /// How its annealing is shared out.
    const COOLINGS: Coolings;

    /// Hard rules that a simple count shows cannot all hold, if there are any.
    fn count(&self) -> Option<Count>;

    /// No valid solution has a lower soft cost.
    fn bound(&self) -> i64 {
        0
    }

    /// The members of the long stage: its cooling, and those that search the whole instance at once.
    fn long_stage(&self, cooling: Member, others: Vec<Member>) -> Vec<Member> {
        [vec![cooling], others].concat()
    }

    /// Runs a task of any engine but maxSAT and LNS.
    fn run(
        &self,
        start: Self::Solution,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String>;

    /// `onto`, with what was changed to get from `base` to `changed`.
    fn replay(
        &self,
        base: &Self::Solution,
        changed: &Self::Solution,
        mut onto: Self::Solution,
    ) -> Self::Solution {
        onto.replay(base, changed);
        onto
    }
}

/// What shows by counting that no solution is valid.
pub struct Count {
    /// The sums, as sentences.
    pub sums: Vec<String>,
    /// [Demands](super::Encode::demands) that cannot all be met, though any fewer of them can. There may be none.
    pub demands: Vec<usize>,
}

impl Count {
    /// These sums, if there are any.
    pub fn of(sums: Vec<String>) -> Option<Self> {
        (!sums.is_empty()).then_some(Self { sums, demands: Vec::new() })
    }
}
