//! The ways in which a department is searched, and when.

use slotwright_anneal::walk;
use slotwright_common::{Member, Monitor, Outcome, Random, Strategy, Task};
use slotwright_kit::single::{self, Coolings, Count};
use slotwright_kit::{ANNEAL, EXACT, LNS, MAXSAT};

use crate::bounds;
use crate::model::{Department, Timetable};
use crate::search::Search;

/// Beside annealing, the exact engine runs only if the committees take no more literals than this.
const LARGEST_FORMULA: usize = 4_000_000;

impl single::Search for Department {
    const ENGINES: &'static [&'static str] = &[ANNEAL, MAXSAT, LNS, EXACT];
    const PORTFOLIO: &'static [(&'static str, f64)] = &[
        (ANNEAL, 78.0),
        (EXACT, 10.0),
        (LNS, 2.0),
        ("auto-auto/cores/cadical", 10.0),
        (Strategy::OUTSIDE, 25.0),
    ];
    const COOLINGS: Coolings = Coolings { short: 0.15, polish: 0.05, warm: 0.3 };

    fn count(&self) -> Option<Count> {
        Count::of(self.shortages())
    }

    fn bound(&self) -> i64 {
        self.least_strain()
    }

    fn long_stage(&self, cooling: Member, mut others: Vec<Member>) -> Vec<Member> {
        others.retain(|member| {
            member.strategy.engine != EXACT || self.committees_size() <= LARGEST_FORMULA
        });
        [vec![cooling], others].concat()
    }

    fn run(
        &self,
        start: Timetable,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        if task.strategy.engine == EXACT {
            return Ok(bounds::prove(self, &start, task, monitor));
        }
        let heat = Self::COOLINGS.heat(&task.strategy.preset)?;
        let build =
            |random: &mut Random| (Search::new(self, &start, random), Search::cooling(heat));
        Ok(walk(build, task, monitor))
    }
}
