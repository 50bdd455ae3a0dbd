//! One lane's walk over a landscape, and the search loop itself.
//!
//! The loop serves three jobs, so that a landscape's moves are compiled only once: walking alone,
//! and the scouting and replaying of a [crew](crate::crew).

use slotwright_common::{Cost, Random};

use crate::cooling::draw_threshold;
use crate::{Landscape, Proposal};

/// Draws between two steps of the temperature and of the landscape's weights.
pub(crate) const DRAWS_PER_STEP: usize = 512;

/// All that it takes to make a proposal again.
#[derive(Clone)]
pub(crate) struct Draw<Aim> {
    aim: Aim,
    random: Random,
    threshold: f64,
}

/// The point of a cooling to which a walker adapts.
#[derive(Clone, Copy, Default)]
pub(crate) struct Moment {
    pub progress: f64,
    pub temperature: f64,
    /// Whether the cost at this moment counts towards the mean.
    pub is_sampled: bool,
}

/// The acceptable moves that a scout has found.
pub(crate) struct Finds<Aim> {
    pub draws: Vec<Draw<Aim>>,
    /// The ticks that [idle](Landscape::is_idle) finds may still have taken. Any more are passed over.
    pub idle_ticks: i64,
}

/// What the loop is to do.
pub(crate) enum Job<'a, Aim> {
    /// Makes so many draws, and keeps the acceptable moves.
    Walk(usize),
    /// Makes so many draws, and only notes those that are acceptable.
    Scout(usize, &'a mut Finds<Aim>),
    /// Makes these draws again, and keeps the moves that are still acceptable.
    Replay(&'a [Draw<Aim>]),
}

/// What a walker has counted.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    /// The moves that it has drawn and judged.
    pub moves: u64,
    /// The ticks that went into the moves that it has kept.
    pub accepting: u64,
    /// The sums of the sampled costs.
    pub hard: f64,
    pub soft: f64,
    pub samples: u64,
}

/// The work of a whole walk.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tally {
    /// The moves that all lanes have drawn and judged.
    pub moves: u64,
    /// The effort of one lane.
    pub effort: f64,
    /// The part of that effort in which the lane made draws of its own.
    pub drawing: f64,
}

/// A landscape that is being walked. It remembers the solution of the best cost.
pub(crate) struct Walker<L> {
    pub landscape: L,
    pub random: Random,
    pub moment: Moment,
    pub best: Cost,
    pub counts: Counts,
}

impl<L: Landscape> Walker<L> {
    pub fn new(mut landscape: L, random: Random) -> Self {
        landscape.remember();
        let (best, moment, counts) = (landscape.cost(), Moment::default(), Counts::default());
        Self { landscape, random, moment, best, counts }
    }

    /// The work done so far, in units of about a second.
    pub fn effort(&self) -> f64 {
        self.landscape.ticks() as f64 / L::TICKS_PER_EFFORT
    }

    /// Moves on to a new temperature, and lets the landscape adjust its weights.
    pub fn adapt(&mut self, moment: Moment) {
        self.moment = moment;
        self.landscape.adapt(moment.progress, moment.temperature);
        if moment.is_sampled {
            let Cost { hard, soft } = self.landscape.cost();
            self.counts.hard += hard as f64;
            self.counts.soft += soft as f64;
            self.counts.samples += 1;
        }
    }

    pub fn run(&mut self, job: Job<'_, L::Aim>) {
        let Self { landscape, random, moment, best, counts } = self;
        let mut spare = random.clone();
        let random = if matches!(job, Job::Replay(_)) { &mut spare } else { random };
        steps(landscape, job, moment.temperature, random, best, counts);
    }
}

/// The search loop. It is compiled twice, and the processor picks: choosing here, around the loop,
/// lets the whole of a step be inlined. A debug build compiles it once, which is much quicker.
#[cfg_attr(
    not(debug_assertions),
    multiversion::multiversion(targets("x86_64+avx2+bmi1+bmi2+lzcnt+popcnt"))
)]
#[cfg_attr(debug_assertions, inline(never))]
fn steps<L: Landscape>(
    landscape: &mut L,
    job: Job<'_, L::Aim>,
    temperature: f64,
    random: &mut Random,
    best: &mut Cost,
    counts: &mut Counts,
) {
    let (steps, replayed, mut scouted) = match job {
        Job::Walk(steps) => (steps, [].as_slice(), None),
        Job::Scout(steps, finds) => (steps, [].as_slice(), Some(finds)),
        Job::Replay(draws) => (draws.len(), draws, None),
    };
    let (mut threshold, mut moves) = (draw_threshold(temperature, random), 0);
    for step in 0..steps {
        let ticks = landscape.ticks();
        let aim = match replayed.get(step) {
            None => landscape.aim(random),
            Some(draw) => {
                (*random, threshold) = (draw.random.clone(), draw.threshold);
                draw.aim
            }
        };
        let before = random.clone();
        let proposal = landscape.propose(aim, random, threshold);
        if proposal == Proposal::Acceptable && scouted.is_none() {
            landscape.commit();
            counts.accepting += landscape.ticks() - ticks;
            if landscape.cost() < *best {
                *best = landscape.cost();
                landscape.remember();
            }
        } else {
            if let (Proposal::Acceptable, Some(finds)) = (proposal, &mut scouted) {
                let is_idle = landscape.is_idle();
                if !is_idle || finds.idle_ticks > 0 {
                    finds.idle_ticks -= i64::from(is_idle) * (landscape.ticks() - ticks) as i64;
                    finds.draws.push(Draw { aim: L::for_replay(aim), random: before, threshold });
                }
            }
            landscape.undo();
        }
        if proposal != Proposal::Nothing {
            moves += 1;
            threshold = draw_threshold(temperature, random);
        }
    }
    if replayed.is_empty() {
        counts.moves += moves;
    }
}
