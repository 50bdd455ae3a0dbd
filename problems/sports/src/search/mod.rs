//! A league as a landscape for the annealer.
//!
//! The timetable is always a double round robin, but may break hard constraints and the phases. A
//! move is judged in stages, from the quickest terms to the slowest. It is given up once its delta
//! so far is more than the later stages are likely to gain back.

mod cells;
mod moves;
mod pairs;
mod patterns;
mod season;
mod settings;
mod tallies;
mod weights;

use slotwright_anneal::{Cooling, Landscape, Memory, Proposal, TemperatureRange};
use slotwright_common::{Cost, Overrides, Random, Solution};
use slotwright_kit::Rules;

use self::cells::Cells;
use self::moves::Moves;
use self::pairs::Pairs;
use self::patterns::Patterns;
use self::season::{Season, set_venues};
pub use self::settings::Settings;
use self::settings::{PruningSettings, TemperatureSettings};
use self::tallies::Tallies;
use self::weights::Weights;
use crate::model::{League, Timetable};
use crate::round_robin;

/// What a search looks for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// A valid timetable. Only the hard terms count, and the soft cost is given as [`UNKNOWN`].
    Valid,
    /// The timetable of least cost. All terms count.
    Best,
}

/// A soft cost above any real one. It is small enough for a mean cost to show the hard cost too.
const UNKNOWN: i64 = 1 << 44;

/// The game at which a move begins.
#[derive(Clone, Copy)]
pub struct Seed {
    team: usize,
    slot: usize,
}

pub struct Search<'a> {
    league: &'a League,
    goal: Goal,
    settings: Settings,
    season: Season,
    moves: Moves<'a>,
    tallies: Tallies<'a>,
    patterns: Patterns,
    hard_cells: Cells<'a>,
    soft_cells: Cells<'a>,
    pairs: Pairs,
    weights: Weights,
    /// The typical penalty of a soft term.
    scale: f64,
    /// Whether the season has the move that was proposed last.
    is_moved: bool,
    ticks: u64,
    remembered: Season,
}

impl<'a> Search<'a> {
    pub fn new(
        league: &'a League,
        start: &Timetable,
        goal: Goal,
        overrides: &Overrides,
        random: &mut Random,
    ) -> Self {
        let settings = Settings::new(overrides);
        let hard_terms = league.terms().partition_point(|term| term.required);
        let terms =
            if goal == Goal::Valid { &league.terms()[..hard_terms] } else { league.terms() };
        let season = Season::new(league, &round_robin::complete(league, start, random));
        let penalties = terms[hard_terms..].iter().map(|term| term.penalty as f64);
        let mut search = Self {
            league,
            goal,
            settings,
            moves: Moves::new(league, &settings),
            tallies: Tallies::new(terms),
            patterns: Patterns::new(league, terms),
            hard_cells: Cells::new(league, terms, true),
            soft_cells: Cells::new(league, terms, false),
            pairs: Pairs::new(league, terms),
            weights: Weights::new(&terms[..hard_terms], goal == Goal::Best, overrides),
            scale: penalties.clone().map(|it| it * it).sum::<f64>()
                / penalties.sum::<f64>().max(1.0),
            is_moved: false,
            ticks: 0,
            remembered: season.clone(),
            season,
        };
        search.count_all();
        search
    }

    fn count_all(&mut self) {
        let Self { league, season, tallies, .. } = self;
        for (_, game) in league.games() {
            self.hard_cells.add(game, season.slot(game), 1, tallies);
            self.soft_cells.add(game, season.slot(game), 1, tallies);
            self.pairs.update_gap(game, season, tallies);
        }
        self.patterns.update(league.all_teams(), &season.homes, tallies);
        self.pairs.update_leads(league.all_teams(), season, tallies);
        tallies.commit();
    }

    /// The cooling that starts at `heat`, from cold (0) to hot (1).
    pub fn cooling(&self, heat: f64) -> Cooling {
        let TemperatureSettings { hot, cold, hot_while_invalid, cold_while_invalid } =
            self.settings.temperature;
        let (hot, cold) = match self.goal {
            Goal::Valid => (hot_while_invalid, cold_while_invalid),
            Goal::Best => (hot * self.scale.max(1.0), cold * self.scale.max(1.0)),
        };
        Cooling::from_heat(TemperatureRange::between(cold, hot), heat)
    }

    /// Whether the move's delta is within the threshold. If it is, the season and the tallies have
    /// the move.
    #[inline(always)]
    fn passes(&mut self, threshold: f32) -> bool {
        let Self { season, tallies, moves: Moves { shifts, .. }, .. } = self;
        let (mut homes, mut changed) = (season.homes, 0);
        for shift in shifts.iter() {
            set_venues(&mut homes, shift.game, shift.to);
        }
        for (team, (new, old)) in homes.iter().zip(&season.homes).enumerate() {
            changed |= u64::from(new != old) << team;
        }
        let PruningSettings { soft_gain, hard_gain } = self.settings.pruning;
        let soft_limit = threshold + (soft_gain * self.scale) as f32;
        let likely_hard_gain =
            if tallies.cost.is_feasible() { 0.0 } else { hard_gain as f32 * self.weights.heaviest };
        self.ticks += 12 + 2 * shifts.len() as u64;
        let delta = self.patterns.delta(
            changed,
            [&season.homes, &homes],
            tallies,
            soft_limit + likely_hard_gain,
        );
        if delta > soft_limit + likely_hard_gain {
            return false;
        }
        self.hard_cells.shift(shifts, tallies);
        if delta + tallies.delta > soft_limit {
            return false;
        }
        self.is_moved = true;
        shifts.iter().for_each(|shift| season.set(shift.game, shift.to));
        shifts.iter().for_each(|shift| self.pairs.update_gap(shift.game, season, tallies));
        if delta + tallies.delta > soft_limit {
            return false;
        }
        self.soft_cells.shift(shifts, tallies);
        if delta + tallies.delta > soft_limit {
            return false;
        }
        self.pairs.update_leads(changed, season, tallies);
        let passes = delta + tallies.delta <= threshold;
        if passes {
            self.patterns.update(changed, &homes, tallies);
        }
        passes
    }
}

impl Landscape for Search<'_> {
    type Aim = Seed;

    const TICKS_PER_EFFORT: f64 = 2.5e8;

    #[inline(always)]
    fn aim(&mut self, random: &mut Random) -> Self::Aim {
        let is_focused = random.chance(self.settings.mix.focus);
        let broken = is_focused.then(|| random.pick(&self.weights.broken)).flatten();
        let focused = broken.and_then(|term| {
            let point = self.tallies.terms[term].point;
            random.member(point.teams).zip(random.member(point.slots))
        });
        let (team, slot) = focused.unwrap_or_else(|| {
            (random.below(self.league.teams.len()), random.below(self.league.slots.len()))
        });
        Seed { team, slot }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn propose(
        &mut self,
        Seed { team, slot }: Self::Aim,
        random: &mut Random,
        threshold: f64,
    ) -> Proposal {
        debug_assert_eq!(self.tallies.changes(), 0, "the last move was committed or undone");
        self.is_moved = false;
        self.ticks += 12;
        if self.moves.draw(&self.season, team, slot, random).is_none() {
            return Proposal::Nothing;
        }
        let passes = self.passes(threshold as f32);
        self.ticks += self.tallies.changes() as u64;
        if passes { Proposal::Acceptable } else { Proposal::TooCostly }
    }

    #[inline(always)]
    fn commit(&mut self) {
        debug_assert!(self.moves.shifts.iter().all(|shift| self.season.holds(shift.game)));
        self.tallies.commit();
    }

    #[inline(always)]
    fn undo(&mut self) {
        self.tallies.undo();
        if self.is_moved {
            self.moves.shifts.iter().for_each(|shift| self.season.set(shift.game, shift.from));
        }
    }

    #[inline(always)]
    fn cost(&self) -> Cost {
        if self.goal == Goal::Valid {
            Cost::new(self.tallies.cost.hard, UNKNOWN)
        } else {
            self.tallies.cost
        }
    }

    fn whole_cost(&self) -> Cost {
        match self.goal {
            Goal::Valid => self.league.score(&self.season.timetable(self.league)).cost,
            Goal::Best => self.tallies.cost,
        }
    }

    fn adapt(&mut self, progress: f64, temperature: f64) {
        self.weights.adjust(&mut self.tallies, progress, temperature);
    }

    #[inline(always)]
    fn ticks(&self) -> u64 {
        self.ticks
    }

    fn recall(&mut self, memory: &mut Memory) {
        self.weights.recall(memory);
    }

    fn remember(&mut self) {
        self.remembered.clone_from(&self.season);
    }

    fn remembered(&self) -> Solution {
        Solution::pack(&self.remembered.timetable(self.league))
    }
}
