//! The ways in which a machine is searched, and when.

use slotwright_anneal::{SteeringSettings, walk};
use slotwright_common::{
    Found, Monitor, Outcome, Overrides, Random, Setting, Solution, Strategy, Task,
};
use slotwright_kit::{
    self as kit, Adapter, Anneal, Annealer, Coolings, Count, Rules, SimpleCoolings, annealing,
    maxsat, single,
};

use crate::model::{Machine, Schedule};
use crate::profile::Profile;
use crate::search::{Search, Settings};

/// Beside annealing, maxSAT runs only on so many jobs. It then has the time for a proof.
const MOST_PROVED: usize = 24;

impl kit::Search for Machine {
    const ENGINES: &'static [Adapter<Self>] =
        &[annealing::adapter(), maxsat::adapter(), single::lns()];
    const PORTFOLIO: &'static [(&'static str, f64)] =
        &[("anneal", 59.5), ("lns", 0.5), ("auto-auto/cores/cadical", 40.0), ("outside", 25.0)];

    fn count(&self) -> Option<Count> {
        let offered: i64 =
            self.steps.iter().map(|it| i64::from(it.to - it.from) * i64::from(it.capacity)).sum();
        let sum =
            format!("The jobs take {} in all, and the capacity adds up to {offered}", self.work());
        Count::of((offered < self.work().into()).then_some(sum).into_iter().collect())
    }

    /// What each job would cost if it were alone.
    fn bound(&self) -> i64 {
        let profile = Profile::new(self, []);
        self.jobs
            .iter()
            .filter_map(|job| Some(job.tardiness(profile.earliest(job.duration)?)))
            .sum()
    }

    fn worth(&self, member: &Strategy) -> f64 {
        (member.is_outside() || self.jobs.len() <= MOST_PROVED).into()
    }
}

const COOLINGS: SimpleCoolings = SimpleCoolings { short: 0.03, polish: 0.04, warm: 0.4 };

impl Anneal for Machine {
    fn coolings(overrides: &Overrides) -> Coolings {
        COOLINGS.with(overrides)
    }

    fn settings() -> Vec<Setting> {
        [Settings::table(), SteeringSettings::table(), COOLINGS.table().into()].concat()
    }

    fn anneal(
        &self,
        start: Schedule,
        annealer: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let build = |_: &mut Random| {
            let search = Search::new(self, &start, &task.overrides);
            let cooling = search.cooling(annealer.heat);
            (search, cooling)
        };
        let outcome = walk(build, task, monitor);
        let mut best: Schedule = outcome.best.solution.unpack().map_err(|fault| fault.0)?;
        self.apply_due_time_rule(&mut best);
        let best = Found { solution: Solution::pack(&best), claimed: self.score(&best).cost };
        Ok(Outcome { best, ..outcome })
    }
}
