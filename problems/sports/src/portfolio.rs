//! The ways in which a league is searched, and when.
//!
//! A cooling first looks for a valid timetable, for as long as that takes. What is left of its budget goes to the
//! soft cost.

use slotwright_anneal::walk_counted;
use slotwright_common::{Cost, Member, Monitor, Outcome, Random, Start, Strategy, Task};
use slotwright_kit::single::{self, Coolings, Count};
use slotwright_kit::{ANNEAL, LNS, MAXSAT};

use crate::model::{League, Timetable};
use crate::search::{Goal, Search};

impl single::Search for League {
    const ENGINES: &'static [&'static str] = &[ANNEAL, MAXSAT, LNS];
    const PORTFOLIO: &'static [(&'static str, f64)] =
        &[(ANNEAL, 95.0), (LNS, 2.0), ("auto-auto/lazy/cadical", 3.0), (Strategy::OUTSIDE, 25.0)];
    const COOLINGS: Coolings = Coolings { short: 0.05, polish: 0.05, warm: 0.4 };

    fn count(&self) -> Option<Count> {
        None
    }

    /// The long cooling does not look for a valid timetable again.
    fn long_stage(&self, cooling: Member, others: Vec<Member>) -> Vec<Member> {
        [vec![Member { start: Start::Best, ..cooling }], others].concat()
    }

    fn run(
        &self,
        start: Timetable,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let heat = Self::COOLINGS.heat(&task.strategy.preset)?;
        let mut anneal = |start: &Timetable, goal, task: &Task| {
            let build = |random: &mut Random| {
                let search = Search::new(self, start, goal, random);
                let cooling = search.cooling(heat);
                (search, cooling)
            };
            walk_counted(build, task, monitor)
        };
        // A polish does not look for long, as there may be no valid timetable.
        let budget = if heat < 1.0 { task.budget.part(0.5) } else { task.budget };
        let (first, effort) = anneal(
            &start,
            Goal::Valid,
            &Task { target: Cost::new(0, i64::MAX), budget, ..task.clone() },
        );
        let found: Timetable = first.best.solution.unpack().map_err(|fault| fault.0)?;
        let budget = task.budget.less(first.work.time, effort);
        let (mut second, _) = anneal(&found, Goal::Best, &Task { budget, ..task.clone() });
        second.work += first.work;
        Ok(second)
    }
}
