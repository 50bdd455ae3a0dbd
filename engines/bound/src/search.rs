//! Column generation: the master sets prices, the blocks answer with columns, and so on.
//!
//! Three figures tell how a round stands. The *model* is what the known columns cost at the prices, the *estimate*
//! the same with the new ones, and the *floor* what the blocks have shown that no column is below. Only the floor is a
//! bound. While the model is far above the estimate, columns are missing, and while the estimate is far above the
//! floor, the blocks have to be searched harder.

use std::time::{Duration, Instant};

use slotwright_common::{Limit, Monitor, Random, Task};

use crate::certificate::{Floor, Prices};
use crate::decomposition::{Cheapest, Column, Decomposition, NEVER, PARTS, Rigour};
use crate::master::{Advance, Master};
use crate::round::{Pricing, Request};
use crate::rounding::{Rounder, Rounding};
use crate::settings::BoundSettings;

/// The factor by which the stiffness changes in a round, and the most that it grows in all.
const STIFFENING: f64 = 1.1;
const STIFFEST: f64 = 300.0;
/// The stiffness grows while the missing columns are worth less than so many times what a step is expected to gain.
const SMALL_GAP: f64 = 3.0;
/// The search ends when for so many rounds in a row the mixture has cost no more than the bound.
const SETTLED_ROUNDS: usize = 40;
/// The coordinator verifies each certificate, so the search goes on for at least this long between two reports,
/// and for so many times as long as the last one took to make.
const PAUSE: Duration = Duration::from_secs(2);
const PAUSE_PER_REPORT: u32 = 10;

/// Where a search begins.
#[derive(Default)]
pub struct Outset<'r> {
    /// For some blocks, the column of a valid solution. They keep the first prices from running wild.
    pub columns: Vec<(usize, Column)>,
    /// The soft cost of a valid solution, which no bound can pass.
    pub upper: Option<i64>,
    /// The best prices that the campaign has.
    pub known: Option<Prices>,
    /// If given, it gets solutions once the bound cannot rise any more.
    pub rounder: Option<&'r mut dyn Rounder>,
}

/// The end of a search.
pub struct Ending {
    /// The prices with the highest bound, if they are better than the known ones.
    pub best: Option<Prices>,
    /// Whether more time would bring nothing.
    pub is_finished: bool,
}

struct Search<'a, D: Decomposition> {
    relaxation: &'a D,
    settings: BoundSettings,
    master: Master,
    pricing: Pricing<'a, D>,
    least_stiffness: f64,
    /// The blocks whose floor was well below their estimate in the last careful round.
    doubtful: Vec<bool>,
    /// Whether those doubts were worth more than the missing columns.
    needs_rigour: bool,
    /// The effort that has gone into rounds of full rigour.
    rigorous_effort: f64,
}

/// Raises the bound until it meets the incumbent, cannot rise any more, or the limit is reached. Any time that is
/// left then goes into rounding.
pub fn search<D: Decomposition>(
    relaxation: &D,
    Outset { columns, upper, known, rounder }: Outset<'_>,
    task: &Task,
    limit: &mut Limit,
    monitor: &mut dyn Monitor,
) -> Ending {
    let known = known.filter(|known| known.check_ranges(relaxation).is_ok());
    let mut search = Search::new(relaxation, columns, known.as_ref(), task);
    let mut highest = known.as_ref().map(|known| (known.total(relaxation), known.bound));
    let (mut best, mut settled, mut report) = (None, 0, (Instant::now(), highest.map(|it| it.1)));
    for number in 1.. {
        let (began, is_careful) = (Instant::now(), number % search.settings.careful_every == 0);
        let Some(prices) = search.round(is_careful, limit) else { break };
        if prices.has_impossible_block() {
            return Ending { best: Some(prices), is_finished: true };
        }
        let total = prices.total(relaxation);
        if highest.is_none_or(|(highest, _)| total > highest) {
            highest = Some((total, prices.bound));
            best = Some(prices);
        }
        let bound = highest.map_or(0, |it| it.1);
        if let Some(best) = best.as_ref().filter(|_| Some(bound) > report.1 && began >= report.0) {
            monitor.certified(best.pack());
            report = (Instant::now() + PAUSE.max(began.elapsed() * PAUSE_PER_REPORT), Some(bound));
        }
        let incumbent = monitor.incumbent().filter(|cost| cost.is_feasible()).map(|cost| cost.soft);
        settled = if search.has_settled_at(bound) { settled + 1 } else { 0 };
        let is_stuck =
            (0..relaxation.blocks()).any(|it| search.master.columns(it).next().is_none());
        if is_stuck || upper.into_iter().chain(incumbent).any(|it| it <= bound) {
            return Ending { best, is_finished: true };
        }
        if settled >= SETTLED_ROUNDS {
            let Some(rounder) = rounder.filter(|_| relaxation.blocks() > 0) else {
                return Ending { best, is_finished: true };
            };
            best.iter()
                .filter(|_| Some(bound) > report.1)
                .for_each(|it| monitor.certified(it.pack()));
            let Search { master, pricing, settings, .. } = search;
            let rounding =
                Rounding { master, pricing, rounder, settings, random: Random::new(task.seed) };
            return Ending { best, is_finished: rounding.run(bound, limit, monitor).is_some() };
        }
    }
    Ending { best, is_finished: false }
}

impl<'a, D: Decomposition> Search<'a, D> {
    fn new(
        relaxation: &'a D,
        columns: Vec<(usize, Column)>,
        known: Option<&Prices>,
        task: &Task,
    ) -> Self {
        let (settings, blocks) = (BoundSettings::new(&task.overrides), relaxation.blocks());
        // Workers that search at the same time differ in their stiffness.
        let variation = 2f64.powf(Random::new(task.seed).unit() - 0.5);
        let stiffness = settings.stiffness * variation * relaxation.step() as f64;
        let prices = known.map_or_else(|| vec![0; relaxation.rows().len()], |it| it.prices.clone());
        let mut master = Master::new(relaxation.rows(), blocks, &prices, stiffness);
        columns.into_iter().for_each(|(block, column)| master.add(block, column));
        Self {
            relaxation,
            settings,
            master,
            pricing: Pricing::new(relaxation, task.lanes),
            least_stiffness: stiffness,
            doubtful: vec![false; blocks],
            needs_rigour: false,
            rigorous_effort: 0.0,
        }
    }

    /// Prices all blocks and moves the prices on. Returns what the old prices prove, unless the limit is reached.
    fn round(&mut self, is_careful: bool, limit: &mut Limit) -> Option<Prices> {
        let (prices, spent) = (self.master.prices(), limit.spent());
        let is_rigorous = is_careful && self.needs_rigour && self.rigorous_effort < spent / 2.0;
        let request = |block: usize| {
            let below = self.master.least(block, &prices);
            let rigour = match below {
                None => Rigour::Full,
                Some(_) if is_rigorous && self.doubtful[block] => Rigour::Full,
                Some(_) if is_careful => Rigour::Careful,
                Some(_) => Rigour::Quick,
            };
            // A block without any column then has a floor that a certificate can hold.
            Request { below: below.unwrap_or(NEVER / 4), rigour }
        };
        let requests: Vec<Request> = (0..self.relaxation.blocks()).map(request).collect();
        let answers = self.pricing.price(&prices, &requests, limit)?;
        self.rigorous_effort += if is_rigorous { limit.spent() - spent } else { 0.0 };

        let (mut missing, mut doubts, mut floors) = (0.0, Vec::new(), Vec::new());
        for (block, (Cheapest { least, columns, multipliers, .. }, request)) in
            answers.into_iter().zip(requests).enumerate()
        {
            let estimate = columns.first().map_or(request.below, |column| column.priced(&prices));
            missing += (request.below - estimate) as f64 / PARTS as f64;
            doubts.push((estimate - least) as f64 / PARTS as f64);
            floors.push(Floor { least, multipliers });
            columns.into_iter().for_each(|column| self.master.add(block, column));
        }
        if is_careful && !is_rigorous {
            let all: f64 = doubts.iter().sum();
            self.doubtful =
                doubts.iter().map(|&doubt| doubt * doubts.len() as f64 > all / 10.0).collect();
            self.needs_rigour = all > missing;
        }
        limit.spend(self.move_prices(missing));
        Some(Prices::new(self.relaxation, prices, floors))
    }

    /// Returns the effort. The last round's new columns were worth `missing`.
    fn move_prices(&mut self, missing: f64) -> f64 {
        let Advance { effort, expected } = self.master.advance(self.settings.sweeps);
        let factor = if missing < SMALL_GAP * expected { STIFFENING } else { 1.0 / STIFFENING };
        let least = self.least_stiffness;
        self.master.stiffness = (self.master.stiffness * factor).clamp(least, least * STIFFEST);
        effort
    }

    /// Whether the mixture shows that no prices give a higher bound. One that costs nothing is taken to show
    /// that before it keeps the rows, which can take very long.
    fn has_settled_at(&self, bound: i64) -> bool {
        let cost = self.master.cost();
        cost <= bound as f64 + 0.01 && (bound == 0 || self.master.keeps_rows())
    }
}
