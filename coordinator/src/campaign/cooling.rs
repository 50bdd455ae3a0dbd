//! A cooling that belongs to the campaign, and outlives the workers that run its legs.

use std::time::Duration;

use serde::{Deserialize, Serialize};
use slotwright_common::{Checkpoint, Cost, Reading, Strategy};

use super::population::{Population, Walker};

/// Points of progress that differ by no more than this are the same, but for rounding.
const ROUNDING: f64 = 1e-9;

/// What is stored and shown of a cooling.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CoolingRecord {
    /// Tells it from the campaign's other coolings.
    pub number: u64,
    /// The annealer.
    pub strategy: Strategy,
    /// The campaign's progress at which it began.
    pub began: f64,
    /// The campaign's progress at which it ends, with its stage.
    pub end: f64,
    /// Whether it began from a solution.
    pub is_warm: bool,
    /// The best cost that its legs have claimed.
    pub best: Option<Cost>,
    /// The campaign's time at which a walker was last handed in.
    pub last_arrival: Duration,
    /// How many walkers it had in the last round.
    pub walkers: usize,
    /// By how much resampling has lowered the walkers' mean cost, summed over all rounds.
    pub resampling_gain: f64,
    /// How its leading walker stood.
    pub reading: Option<Reading>,
    /// That walker. A store keeps it beside the JSON.
    #[serde(skip)]
    pub checkpoint: Option<Checkpoint>,
}

/// A running cooling.
pub struct Cooling {
    /// Its figures, except those that [`Cooling::record`] takes from the population.
    pub own: CoolingRecord,
    pub population: Population,
    /// How many of its legs in a row have died with their workers.
    pub deaths: u32,
}

impl Cooling {
    /// Begins a cooling, or goes on with a stored one. A damaged checkpoint is dropped, and the
    /// reason returned.
    pub fn new(mut own: CoolingRecord) -> (Self, Option<String>) {
        let mut population = Population::default();
        let opened = own.checkpoint.take().map(|it| Ok((it.open()?.reading, it))).transpose();
        let fault = opened.as_ref().err().cloned();
        if let Ok(Some((reading, checkpoint))) = opened {
            population.add(Walker { reading, checkpoint });
        }
        (Self { own, population, deaths: 0 }, fault)
    }

    pub fn record(&self) -> CoolingRecord {
        let leader = self.population.leader();
        CoolingRecord {
            walkers: self.population.size(),
            reading: leader.map(|it| it.reading),
            checkpoint: leader.map(|it| it.checkpoint.clone()),
            ..self.own.clone()
        }
    }

    /// Whether this is the cooling of a strategy in the stage that ends at this progress.
    pub fn is_of(&self, strategy: &Strategy, end: f64) -> bool {
        self.own.strategy == *strategy && (self.own.end - end).abs() <= ROUNDING
    }

    /// The cooling's own progress, from 0 to 1, at a progress of the campaign.
    pub fn share_at(&self, progress: f64) -> f64 {
        let CoolingRecord { began, end, .. } = self.own;
        if progress < end { ((progress - began) / (end - began)).max(0.0) } else { 1.0 }
    }
}
