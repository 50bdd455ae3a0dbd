//! The ways in which a league is searched, and when.
//!
//! A cooling first looks for a valid timetable, for as long as that takes. What is left of its budget goes to the
//! soft cost.

use slotwright_anneal::{SteeringSettings, Walked, walk_lap};
use slotwright_common::{
    Cost, Found, Leg, Monitor, Outcome, Overrides, Random, Setting, Start, Task,
};
use slotwright_kit::{
    self as kit, Adapter, Anneal, Annealer, Coolings, Rules, SimpleCoolings, annealing, maxsat,
    single,
};

use crate::model::{League, Timetable};
use crate::search::{Goal, Search, Settings};

impl kit::Search for League {
    const ENGINES: &'static [Adapter<Self>] =
        &[annealing::adapter(), maxsat::adapter(), single::lns()];
    const PORTFOLIO: &'static [(&'static str, f64)] =
        &[("anneal", 95.0), ("lns", 2.0), ("auto-auto/lazy/cadical", 3.0), ("outside", 25.0)];
}

const COOLINGS: SimpleCoolings = SimpleCoolings { short: 0.05, polish: 0.05, warm: 0.4 };

impl Anneal for League {
    fn settings() -> Vec<Setting> {
        [Settings::table(), SteeringSettings::table(), COOLINGS.table().into()].concat()
    }

    fn coolings(overrides: &Overrides) -> Coolings {
        let mut coolings = COOLINGS.with(overrides);
        // The long cooling does not look for a valid timetable again.
        coolings.long.annealers[0].start = Start::Best;
        // So few moves are accepted that a crew of two is worth nearly two lanes.
        Coolings { independent_walkers: 1, ..coolings }
    }

    fn anneal(
        &self,
        start: Timetable,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let mut anneal = |start: &Timetable, goal, task: &Task| {
            let build = |random: &mut Random| {
                let search = Search::new(self, start, goal, &task.overrides, random);
                let cooling = search.cooling(annealer.heat);
                (search, cooling)
            };
            walk_lap(goal as u8, &build, task, monitor)
        };
        let checkpoint = task.leg.as_ref().and_then(|leg| leg.checkpoint.as_ref()?.open().ok());
        if checkpoint.is_some_and(|walker| walker.lap.number != Goal::Valid as u8) {
            return Ok(anneal(&start, Goal::Best, task).outcome);
        }
        // A polish does not look for long, as there may be no valid timetable.
        let is_polish = annealer.heat < 1.0 && task.leg.is_none();
        let budget = if is_polish { task.budget.part(0.5) } else { task.budget };
        let Walked { outcome: first, effort, progress } = anneal(
            &start,
            Goal::Valid,
            &Task { target: Cost::new(0, i64::MAX), budget, ..task.clone() },
        );
        let found: Timetable = first.best.solution.unpack().map_err(|fault| fault.0)?;
        let claimed = self.score(&found).cost;
        if task.leg.is_some()
            && (!claimed.is_feasible() || matches!(first.checkpoint, Some(Err(_))))
        {
            return Ok(Outcome { best: Found { claimed, ..first.best }, ..first });
        }
        let budget = task.budget.less(first.work.time / task.lanes as u32, effort);
        let leg = (task.leg.clone()).map(|leg| Leg {
            from: progress,
            checkpoint: None,
            delay: 0.0,
            ..leg
        });
        let mut second = anneal(&found, Goal::Best, &Task { budget, leg, ..task.clone() }).outcome;
        second.work += first.work;
        Ok(second)
    }
}
