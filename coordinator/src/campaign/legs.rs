//! How a campaign cuts its coolings into legs, and takes their walkers back.
//!
//! Legs run in *rounds*. All legs of a round end at the same point of the campaign's clock, however
//! fast their workers are. The next round begins when they have been handed in, or after a short
//! grace, so that nobody waits long for a late or dead worker.

use std::time::Duration;

use slotwright_common::{
    Checkpoint, CooperationSettings, Cost, Leg, Outcome, Reading, Strategy, Task, gain,
};
use slotwright_proto::duration;
use tracing::warn;

use super::contest::Trial;
use super::cooling::{Cooling, CoolingRecord};
use super::population::Walker;
use super::{Campaign, OpenTask, Scored};

/// Workers exchange walkers at most 20 times a second.
const SHORTEST_LEG: f64 = 0.05;
/// A lone worker has nobody to exchange with. Its legs only bound what its death would lose.
const SHORTEST_LONE_LEG: f64 = 0.5;
/// No more than these seconds of a cooling are lost with a worker, unless the next two call for more.
const LONGEST_LEG: f64 = 10.0;
/// The coordinator takes at most so many checkpoints a second.
const LEGS_PER_SECOND: f64 = 100.0;
/// A leg has at least these seconds for each byte of a solution, so that packing is a small part of it.
const SECONDS_PER_BYTE: f64 = 2e-6;
/// A lane does not join a round of which less than this share is left.
const LEAST_REST: f64 = 0.25;
/// A round waits for its legs for this share of their length, and for at least these seconds.
const GRACE: f64 = 0.1;
const LEAST_GRACE: f64 = 0.02;
/// How often a waiting worker asks again during the grace.
const POLLS_PER_GRACE: f64 = 10.0;
/// What a simulated worker is charged for each leg: the seconds from the end of one leg to the start of
/// the next, and more for each byte of a solution, which the coordinator may have to score and store.
const SIMULATED_DELAY: f64 = 0.003;
const SIMULATED_DELAY_PER_BYTE: f64 = 3e-7;

/// The legs that end together. Its figures are in passes through the plan.
#[derive(Clone, Copy, Default)]
pub struct Round {
    pub until: f64,
    pub length: f64,
    /// How many legs it has had so far.
    pub legs: usize,
}

impl Round {
    /// The same round, if its legs are cancelled at this progress.
    pub fn cut_off_at(self, until: f64) -> Self {
        Self { until, ..self }
    }
}

impl Campaign {
    /// The open legs of the present round.
    fn legs(&self) -> impl Iterator<Item = &OpenTask> {
        let began = self.round.map_or(f64::INFINITY, |round| round.until - round.length);
        self.open.values().filter(move |open| open.task.leg.is_some() && open.until > began)
    }

    /// Closes the round if it is due. Returns how long a free lane should pause if the round is
    /// about to end, but its legs are not all in.
    pub(super) fn turn_round(&mut self, lanes: usize) -> Option<Duration> {
        if let Some(Round { until, length, .. }) =
            self.round.filter(|_| self.legs().next().is_some())
        {
            let (left, seconds) = (until - self.progress(), self.settings.seconds(lanes));
            let grace = (GRACE * length * seconds).max(LEAST_GRACE);
            if self.is_counted || left > LEAST_REST * length {
                return None;
            } else if left * seconds + grace > 0.0 {
                return Some(duration((left * seconds).max(grace / POLLS_PER_GRACE)));
            }
        }
        let Round { until, length, legs } = self.round.take().unwrap_or_default();
        for Cooling { own, population, .. } in &mut self.coolings {
            // Rounds that had to be shorter than planned select less, so that the sum is the same.
            let planned = (own.end - own.began) / self.cooperation.rounds;
            let selection = self.cooperation.selection * (length / planned).min(1.0);
            let selection =
                if population.size() > self.independent_walkers { selection } else { 0.0 };
            own.resampling_gain += population.resample(selection, &mut self.random);
        }
        if legs > 0 {
            (self.next_rank, self.last_legs) = (0, legs);
        }
        self.end_coolings(until.min(self.progress() + LEAST_REST * length));
        None
    }

    /// Turns into trials the coolings whose end the clock or the last round has `reached`.
    fn end_coolings(&mut self, reached: f64) {
        let progress = self.progress();
        let has_ended = |it: &mut Cooling| it.own.end <= progress.max(reached);
        for Cooling { own: CoolingRecord { strategy, end, best, .. }, .. } in
            self.coolings.extract_if(.., has_ended)
        {
            self.trials.retain(|trial| trial.strategy != strategy);
            self.trials.extend(best.map(|best| Trial { strategy, end, best }));
        }
    }

    /// The usual length of a leg, in passes, in a cooling of this length.
    pub(super) fn leg_length(&self, cooling: f64, lanes: usize, workers: usize) -> f64 {
        let seconds = self.settings.seconds(lanes);
        let has_rivals = workers > 1
            || self.coolings.iter().any(|it| it.population.size() > self.independent_walkers);
        let shortest = if has_rivals { SHORTEST_LEG } else { SHORTEST_LONE_LEG };
        let planned = (cooling * seconds / self.cooperation.rounds).min(LONGEST_LEG);
        let needed = (workers.max(self.last_legs) as f64 / LEGS_PER_SECOND)
            .max(self.solution_bytes() * SECONDS_PER_BYTE);
        planned.max(shortest).max(needed) / seconds
    }

    fn solution_bytes(&self) -> f64 {
        self.knowledge.pool.best().solution.bytes().len() as f64
    }

    /// The cooling of a strategy that ends at this progress, if it has begun.
    pub(super) fn cooling(&self, strategy: &Strategy, end: f64) -> Option<&Cooling> {
        self.coolings.iter().find(|it| it.is_of(strategy, end))
    }

    pub(super) fn cooling_of(&mut self, leg: &Leg) -> Option<&mut Cooling> {
        self.coolings.iter_mut().find(|it| it.own.number == leg.cooling)
    }

    /// How many lanes walk for a cooling in the present round.
    pub(super) fn lanes_of(&self, cooling: &Cooling) -> usize {
        let is_its = |open: &&OpenTask| {
            open.task.leg.as_ref().is_some_and(|leg| leg.cooling == cooling.own.number)
        };
        self.legs().filter(is_its).map(|open| open.task.lanes).sum()
    }

    /// The size of the crews into which a worker's lanes are best divided for a cooling.
    pub(super) fn crew_size(&self, cooling: &Cooling, all_lanes: usize, workers: usize) -> usize {
        let CooperationSettings { largest_crew, most_replaying, most_accepting, .. } =
            self.cooperation;
        let accepting = cooling.population.leader().map_or(0.0, |it| it.reading.accepting);
        let useful = (most_replaying / accepting.max(f64::MIN_POSITIVE)) as usize;
        let largest = if accepting > most_accepting { 1 } else { useful.clamp(1, largest_crew) };
        let lanes = all_lanes / workers.max(1);
        let largest = match self.independent_walkers {
            1 => largest,
            walkers => largest.min(all_lanes.div_ceil(walkers)),
        };
        // A crew that is much smaller than the others would never win a round.
        if lanes > largest { lanes.div_ceil(lanes.div_ceil(largest)) } else { largest }
    }

    /// Makes a task the next leg of its strategy's cooling, which begins now if there is none yet.
    /// Returns the progress at which the leg ends.
    pub(super) fn make_leg(
        &mut self,
        task: &mut Task,
        end: f64,
        lanes: usize,
        workers: usize,
    ) -> f64 {
        let progress = self.progress();
        let is_its = |it: &Cooling| it.is_of(&task.strategy, end);
        let index = self.coolings.iter().position(is_its).unwrap_or(self.coolings.len());
        if index == self.coolings.len() {
            let record = CoolingRecord {
                number: self.tasks,
                strategy: task.strategy.clone(),
                began: progress,
                end,
                is_warm: task.start.is_some(),
                best: None,
                last_arrival: self.knowledge.now,
                walkers: 0,
                resampling_gain: 0.0,
                reading: None,
                checkpoint: None,
            };
            self.coolings.push(Cooling::new(record).0);
        }
        let usual = self.leg_length(end - self.coolings[index].own.began, lanes, workers);
        let until = if progress + 1.5 * usual < end { progress + usual } else { end };
        let round = self.round.get_or_insert(Round { until, length: until - progress, legs: 0 });
        round.legs += 1;
        let until = round.until.min(end);

        let delay = match self.settings.simulated_workers {
            Some(_) => SIMULATED_DELAY + SIMULATED_DELAY_PER_BYTE * self.solution_bytes(),
            None => 0.0,
        };
        let cooling = &mut self.coolings[index];
        let checkpoint = cooling.population.deal();
        if checkpoint.is_some() {
            task.start = None;
        } else if cooling.own.best.is_some() {
            // All its walkers are lost, and it is too late to begin from nothing.
            task.start = Some(self.knowledge.pool.best().solution.clone());
        }
        let (from, to) = (cooling.share_at(progress), cooling.share_at(until));
        let CoolingRecord { number, is_warm, .. } = cooling.own;
        task.leg = Some(Leg { cooling: number, from, to, is_warm, checkpoint, delay });
        until
    }

    /// Takes the walker that a leg hands in, if it hands one in. There is no `leg` if the campaign has
    /// forgotten the task.
    pub(super) fn take_walker(
        &mut self,
        strategy: &Strategy,
        leg: Option<&Leg>,
        outcome: &Outcome,
    ) {
        let parent = leg.and_then(|leg| leg.checkpoint.clone());
        let checkpoint = match &outcome.checkpoint {
            None => return,
            Some(Ok(checkpoint)) => checkpoint.clone(),
            Some(Err(reason)) => {
                self.drop_parent(leg);
                return self.note_bad_checkpoint(strategy, reason);
            }
        };
        let walker = match checkpoint.open() {
            Ok(walker) => walker,
            Err(reason) => return self.note_bad_checkpoint(strategy, &reason),
        };
        let is_its =
            |it: &&mut Cooling| it.own.number == walker.cooling && it.own.strategy == *strategy;
        if let Some(cooling) = self.coolings.iter_mut().find(is_its) {
            let (own, claimed) = (&mut cooling.own, outcome.best.claimed);
            own.best = Some(own.best.map_or(claimed, |best| best.min(claimed)));
            (own.last_arrival, cooling.deaths) = (self.knowledge.now, 0);
            parent.into_iter().for_each(|parent| cooling.population.confirm(parent));
            cooling.population.add(Walker { reading: walker.reading, checkpoint });
        }
    }

    /// Whether a patch to the best solution is of use now. While a cooling has not caught up with that solution, it
    /// is about to leave it behind.
    pub(super) fn is_time_for_patches(&self) -> bool {
        let best = self.knowledge.pool.best().cost;
        let is_behind = |cooling: &Cooling| cooling.own.best.is_none_or(|own| own > best);
        self.coolings.is_empty() || !self.coolings.iter().all(is_behind)
    }

    /// Gives a patched solution to the coolings whose own best was the patch's base, or no better. It joins each as a
    /// walker that has learnt what the leader has, and ranks as far ahead of the leader as the patch has gained.
    pub(super) fn graft(&mut self, base: Cost, Scored { solution, cost }: &Scored) {
        let has_led =
            |it: &&mut Cooling| it.own.best.is_some_and(|best| *cost < best && best <= base);
        for cooling in self.coolings.iter_mut().filter(has_led) {
            let Some(Ok(mut walker)) = cooling.population.leader().map(|it| it.checkpoint.open())
            else {
                continue;
            };
            let mean_cost = (walker.reading.mean_cost - gain(base, *cost) as f64).max(0.0);
            walker.reading = Reading { cost: *cost, mean_cost, ..walker.reading };
            walker.solution = solution.bytes().into();
            cooling.own.best = Some(*cost);
            cooling
                .population
                .graft(Walker { reading: walker.reading, checkpoint: Checkpoint::new(&walker) });
        }
    }

    /// Deals out no more the checkpoint that a leg began from.
    pub(super) fn drop_parent(&mut self, leg: Option<&Leg>) {
        let parent: Option<(&Leg, &Checkpoint)> =
            leg.and_then(|leg| Some((leg, leg.checkpoint.as_ref()?)));
        if let Some((leg, parent)) = parent
            && let Some(cooling) = self.cooling_of(leg)
        {
            cooling.population.discard(parent);
        }
    }

    pub(super) fn note_bad_checkpoint(&mut self, strategy: &Strategy, reason: &str) {
        warn!(member = %strategy, "a checkpoint was dropped: {reason}");
        self.knowledge
            .statistics
            .fault(format!("a checkpoint of {strategy} was dropped: {reason}"));
    }
}
