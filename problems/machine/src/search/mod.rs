//! A machine as a landscape for the annealer.
//!
//! The capacity is cut into *tracks*, each of which runs one job at a time. A move is judged from
//! the running sums of the [`state`] and changes nothing until it is accepted, so there is never
//! anything to undo.

mod moves;
mod settings;
mod splice;
mod state;

use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, SteeredWeight, TemperatureRange};
use slotwright_common::{Cost, Overrides, Random, Solution};

use self::moves::Moves;
pub use self::settings::Settings;
use self::settings::{OverrunSettings, TemperatureSettings};
use self::splice::Splice;
use self::state::State;
use crate::model::{JobId, Machine, Schedule};

pub struct Search<'a> {
    settings: Settings,
    state: State<'a>,
    moves: Moves,
    splice: Splice,
    /// The energy of each unit of time by which a track overruns.
    price: SteeredWeight,
    remembered: Schedule,
}

impl<'a> Search<'a> {
    pub fn new(machine: &'a Machine, start: &Schedule, overrides: &Overrides) -> Self {
        let (settings, state) = (Settings::new(overrides), State::new(machine, start));
        let overrun = settings.overrun.wanted * state.tracks.len() as f64;
        Self {
            settings,
            price: SteeredWeight::new(machine.mean_duration(), overrun, overrides),
            state,
            moves: Moves::new(machine, &settings),
            splice: Splice::default(),
            remembered: Schedule::new(),
        }
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let TemperatureSettings { hot, cold } = self.settings.temperature;
        let range = TemperatureRange::between(cold, hot);
        Cooling::from_heat(range.in_units_of(self.state.machine.mean_duration()), heat)
    }
}

impl Landscape for Search<'_> {
    type Aim = JobId;

    const TICKS_PER_EFFORT: f64 = 1e8;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        JobId::new(random.below(self.state.positions.len()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(&mut self, job: Self::Aim, random: &mut Random, threshold: f64) -> Proposal {
        self.state.ticks += 5;
        self.splice.clear();
        match self.moves.draw(&self.state, job, &mut self.splice, random) {
            None => Proposal::Nothing,
            Some(()) if self.splice.passes(&mut self.state, self.price.weight(), threshold) => {
                Proposal::Acceptable
            }
            Some(()) => Proposal::TooCostly,
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.splice.commit(&mut self.state);
    }

    #[inline(always)]
    fn undo(&mut self) {}

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.state.cost
    }

    fn adapt(&mut self, progress: f64, _temperature: f64) {
        let OverrunSettings { least_price, most_price, .. } = self.settings.overrun;
        self.price.steer(self.state.cost.hard as f64, progress, least_price..=most_price);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.state.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.price.recall(memory);
        self.state.recall(memory);
    }

    fn remember(&mut self) {
        self.state.save(&mut self.remembered);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.remembered)
    }
}
