//! A department as a landscape for the annealer.
//!
//! A move is made in the [`state`], which keeps the cost up to date, and is taken back if its delta
//! is too high. Only the limits on places and committees can be broken, at a steered price.

mod moves;
mod settings;
mod state;

use index_vec::IndexVec;
use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, SteeredWeight, TemperatureRange};
use slotwright_common::{Cost, Overrides, Random, Solution};

pub use self::settings::Settings;
use self::settings::{LimitSettings, TemperatureSettings};
use self::state::State;
use crate::model::{CandidateId, Department, MemberId, SessionId, Timetable};

pub struct Search<'a> {
    settings: Settings,
    state: State<'a>,
    /// The energy of each unit of hard cost.
    price: SteeredWeight,
    /// The sessions that had a cost at the last adjustment.
    troubled: Vec<SessionId>,
    remembered_sessions: IndexVec<CandidateId, SessionId>,
    remembered_committees: IndexVec<SessionId, Vec<MemberId>>,
}

impl<'a> Search<'a> {
    pub fn new(
        department: &'a Department,
        start: &Timetable,
        overrides: &Overrides,
        random: &mut Random,
    ) -> Self {
        let settings = Settings::new(overrides);
        let broken = settings.limits.broken * department.sessions.len() as f64;
        Self {
            settings,
            state: State::new(department, start, random),
            price: SteeredWeight::new(settings.limits.first_price, broken, overrides),
            troubled: Vec::new(),
            remembered_sessions: IndexVec::new(),
            remembered_committees: IndexVec::new(),
        }
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let TemperatureSettings { hot, cold } = self.settings.temperature;
        Cooling::from_heat(TemperatureRange::between(cold, hot), heat)
    }
}

impl Landscape for Search<'_> {
    type Aim = CandidateId;

    const TICKS_PER_EFFORT: f64 = 1e8;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        let troubled =
            random.pick(&self.troubled).filter(|_| random.chance(self.settings.mix.focus));
        let focused = troubled.and_then(|session| random.pick(&self.state.rosters[session]));
        focused.unwrap_or_else(|| CandidateId::new(random.below(self.state.sessions.len())))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(&mut self, candidate: Self::Aim, random: &mut Random, threshold: f64) -> Proposal {
        let before = self.state.cost;
        self.state.ticks += 5;
        if moves::make(&mut self.state, candidate, threshold, &self.settings, random).is_none() {
            return Proposal::Nothing;
        }
        let Cost { hard, soft } = self.state.cost - before;
        if self.price.weight() * hard as f64 + soft as f64 <= threshold {
            Proposal::Acceptable
        } else {
            Proposal::TooCostly
        }
    }

    #[inline(always)]
    fn commit(&mut self) {
        self.state.commit();
    }

    #[inline(always)]
    fn undo(&mut self) {
        self.state.undo();
    }

    #[inline(always)]
    fn cost(&self) -> Cost {
        self.state.cost
    }

    fn adapt(&mut self, progress: f64, _temperature: f64) {
        let LimitSettings { least_price, most_price, .. } = self.settings.limits;
        self.price.steer(self.state.cost.hard as f64, progress, least_price..=most_price);
        self.troubled.clear();
        self.troubled.extend(self.state.rosters.indices().filter(|&it| self.state.is_troubled(it)));
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.state.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.price.recall(memory);
    }

    fn remember(&mut self) {
        self.remembered_sessions.clone_from(&self.state.sessions);
        self.remembered_committees.clone_from(&self.state.committees);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&Timetable {
            sessions: self.remembered_sessions.iter().copied().map(Some).collect(),
            committees: self.remembered_committees.clone(),
        })
    }
}
