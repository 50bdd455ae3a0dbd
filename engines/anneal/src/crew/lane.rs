//! One lane of a crew, and its round: exchange with the log, replay, scout.

use slotwright_common::Random;

use super::log::Entry;
use crate::walker::{DRAWS_PER_STEP, Finds, Job, Moment, Walker};
use crate::{Landscape, Memory};

/// The effort for which a lane scouts in a round. Finds grow stale in longer rounds, and shorter
/// ones queue at the log.
const ROUND: f64 = 20e-6;
/// The work that a lane may spend on replaying idle moves, for each unit of scouting. They are how a
/// walker crosses a plateau, but so many that replaying all of them would leave a large crew little time for the rest.
const IDLE_SHARE: f64 = 1.0;
/// For how many rounds a lane may save up its ration of idle moves.
const SAVED_RATIONS: i64 = 64;
/// Draws between two looks at the ticks.
const SLICE: usize = 8;
/// The effort that is charged for a visit to the log, and for each entry that is read there. Both
/// are mostly the time that memory takes to travel between cores.
const EFFORT_PER_VISIT: f64 = 0.4e-6;
const EFFORT_PER_ENTRY: f64 = 0.05e-6;
/// The effort that is charged for an adaptation, and for each number that the landscape has learnt.
/// A lone lane's ticks include that, but a crew's lane adapts as often as all lanes together draw.
const EFFORT_PER_ADAPTATION: f64 = 0.2e-6;
const EFFORT_PER_NUMBER: f64 = 0.25e-9;

/// Lanes are aligned so that no two share a line of the cache.
#[repr(align(128))]
pub struct Lane<L: Landscape> {
    pub number: usize,
    pub walker: Walker<L>,
    /// Before an exchange these are the lane's finds, and after it what the lane has to replay.
    pub entries: Vec<Entry<L::Aim>>,
    finds: Finds<L::Aim>,
    /// The ticks' worth of idle moves that the lane may pass on in each round.
    idle_ration: i64,
    lanes: usize,
    /// An estimate of all lanes' draws since this one last asked for an adaptation.
    since_adapting: usize,
    effort_per_adaptation: f64,
    /// The effort that is charged for the exchanges and the adaptations.
    charges: f64,
    /// The effort that went into scouting.
    pub drawing: f64,
}

impl<L: Landscape> Lane<L> {
    pub fn new(number: usize, lanes: usize, mut walker: Walker<L>, seed: u64) -> Self {
        walker.random = Random::new(seed);
        walker.landscape.join_crew(lanes);
        let numbers: f64 =
            Memory::pack(&mut walker.landscape).iter().map(|&(run, _)| f64::from(run)).sum();
        Self {
            number,
            walker,
            entries: Vec::new(),
            finds: Finds { draws: Vec::new(), idle_ticks: 0 },
            idle_ration: (IDLE_SHARE * ROUND * L::TICKS_PER_EFFORT / lanes as f64).ceil() as i64,
            since_adapting: 0,
            charges: 0.0,
            drawing: 0.0,
            lanes,
            effort_per_adaptation: EFFORT_PER_ADAPTATION + EFFORT_PER_NUMBER * numbers,
        }
    }

    /// All the work that the lane has done or is charged for.
    pub fn effort(&self) -> f64 {
        self.walker.effort() + self.charges
    }

    /// Asks all lanes to adapt, if that is due. Only the first lane does so.
    pub fn adapt_if_due(&mut self, moment: impl FnOnce() -> Moment) {
        let due = self.since_adapting / DRAWS_PER_STEP;
        if due > 0 {
            self.since_adapting %= DRAWS_PER_STEP;
            self.entries.extend(std::iter::repeat_n(Entry::Adapt(moment()), due));
        }
    }

    /// Brings the landscape up to date with the entries that came from the log.
    pub fn replay(&mut self) {
        let Self { walker, entries, finds: Finds { draws, .. }, .. } = self;
        self.charges += EFFORT_PER_VISIT + EFFORT_PER_ENTRY * entries.len() as f64;
        for entry in entries.drain(..) {
            match entry {
                Entry::Draw(draw) => draws.push(draw),
                Entry::Adapt(moment) => {
                    walker.run(Job::Replay(draws));
                    draws.clear();
                    walker.adapt(moment);
                    self.charges += self.effort_per_adaptation;
                }
            }
        }
        walker.run(Job::Replay(draws));
        draws.clear();
    }

    /// Looks for acceptable moves for one round, and leaves the landscape as it is.
    pub fn scout(&mut self) {
        let began = self.walker.effort();
        let idle_ticks = self.finds.idle_ticks + self.idle_ration;
        self.finds.idle_ticks = idle_ticks.min(SAVED_RATIONS * self.idle_ration);
        while self.walker.effort() - began < ROUND {
            self.walker.run(Job::Scout(SLICE, &mut self.finds));
            self.since_adapting += SLICE * self.lanes;
        }
        self.drawing += self.walker.effort() - began;
        self.entries.extend(self.finds.draws.drain(..).map(Entry::Draw));
    }
}
