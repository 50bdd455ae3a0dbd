//! The ways in which a machine is searched, and when.

use slotwright_anneal::walk;
use slotwright_common::{Found, Member, Monitor, Outcome, Random, Solution, Strategy, Task};
use slotwright_kit::single::{self, Coolings, Count, Rules};
use slotwright_kit::{ANNEAL, LNS, MAXSAT};

use crate::model::{Machine, Schedule};
use crate::profile::Profile;
use crate::search::Search;

/// Beside annealing, maxSAT runs only on so many jobs. It then has the time for a proof.
const MOST_PROVED: usize = 24;

impl single::Search for Machine {
    const ENGINES: &'static [&'static str] = &[ANNEAL, MAXSAT, LNS];
    const PORTFOLIO: &'static [(&'static str, f64)] =
        &[(ANNEAL, 59.5), (LNS, 0.5), ("auto-auto/cores/cadical", 40.0), (Strategy::OUTSIDE, 25.0)];
    const COOLINGS: Coolings = Coolings { short: 0.03, polish: 0.04, warm: 0.4 };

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

    fn long_stage(&self, cooling: Member, mut others: Vec<Member>) -> Vec<Member> {
        others.retain(|member| member.strategy.is_outside() || self.jobs.len() <= MOST_PROVED);
        [vec![cooling], others].concat()
    }

    fn run(
        &self,
        start: Schedule,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let heat = Self::COOLINGS.heat(&task.strategy.preset)?;
        let build = |_: &mut Random| {
            let search = Search::new(self, &start);
            let cooling = search.cooling(heat);
            (search, cooling)
        };
        let outcome = walk(build, task, monitor);
        let mut best: Schedule = outcome.best.solution.unpack().map_err(|fault| fault.0)?;
        self.apply_due_time_rule(&mut best);
        let best = Found { solution: Solution::pack(&best), claimed: self.score(&best).cost };
        Ok(Outcome { best, ..outcome })
    }
}
