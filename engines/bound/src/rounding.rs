//! From the master's mixture to a solution, by making every fraction ever less attractive.
//!
//! Once the prices have settled, the mixture costs no more than the optimum, but takes parts of many columns. Each
//! part of a column, such as one lesson at one time, now gets a discount in proportion to its share in the mixture, and
//! column generation goes on. As the discounts grow, the mixture closes in on one column for each block, while the prices
//! keep the rows. This is graduated non-convexity (Blake and Zisserman, 1987), and akin to the feasibility pump. Parts that
//! stay fractional gather a random, fading surcharge, which breaks ties.
//!
//! The discounts rise in *cycles*. Each begins softer than the last, and takes longer.

use slotwright_common::{Limit, Monitor, Random};

use crate::decomposition::{Column, Decomposition, PARTS, Rigour};
use crate::master::Master;
use crate::round::{Pricing, Request};
use crate::settings::BoundSettings;

/// The steps of the first cycle, the factor from each to the next, and the steps of the longest.
const FIRST_CYCLE: f64 = 300.0;
const CYCLE_GROWTH: f64 = 1.5;
const LONGEST_CYCLE: f64 = 2000.0;
/// The rounds of column generation after each change of the discounts.
const ROUNDS_PER_STEP: usize = 2;
/// In the first cycle, in steps of the cost: the first and the last discount, and the most that a surcharge grows at once.
const FIRST_DISCOUNT: f64 = 0.1;
const LAST_DISCOUNT: f64 = 0.5;
const SURCHARGE: f64 = 0.04;
/// A cycle that is n times as long as the first has discounts, surcharges and a stiffness of 1 over n to this power.
const SOFTENING: f64 = 0.6;
/// How many times in a cycle a surcharge fades to 1 over e.
const FADINGS: f64 = 9.0;
/// The heaviest columns are tried as a solution when the parts in use have at least this mean share, once in so many steps.
const SHARP: f64 = 0.9;
const STEPS_PER_OFFER: usize = 5;
/// A cycle ends early when the mixture keeps the rows, and the parts in use have this mean share.
const WHOLE: f64 = 0.999;

/// What a problem adds to its [`Decomposition`], if a column for each block makes a solution.
pub trait Rounder {
    /// The number of [parts](Column::parts) that a block's columns can have.
    fn parts(&self, block: usize) -> usize;

    /// How strongly each part of a block is drawn into the solution, given each part's share in the mixture.
    fn attraction(&self, block: usize, shares: &[f64]) -> Vec<f64>;

    /// Takes a column for each block, which together may break rows, and may spend some effort on mending them.
    /// Returns the soft cost of the best valid solution so far.
    fn offer(
        &mut self,
        columns: &[&Column],
        limit: &mut Limit,
        monitor: &mut dyn Monitor,
    ) -> Option<i64>;
}

/// The state of the rounding of one master.
pub struct Rounding<'a, 'r, D: Decomposition> {
    pub master: Master,
    pub pricing: Pricing<'a, D>,
    pub rounder: &'r mut dyn Rounder,
    pub settings: BoundSettings,
    pub random: Random,
}

/// What one step changes, in units of cost.
#[derive(Clone, Copy)]
struct Step {
    discount: f64,
    surcharge: f64,
    /// The share of each surcharge that is kept.
    memory: f64,
}

impl<D: Decomposition> Rounding<'_, '_, D> {
    /// Rounds again and again, until a solution meets the bound or the limit is reached. Returns `None` in the latter case.
    pub fn run(mut self, bound: i64, limit: &mut Limit, monitor: &mut dyn Monitor) -> Option<()> {
        let (blocks, unit) =
            (0..self.pricing.relaxation.blocks(), self.pricing.relaxation.step() as f64);
        self.pricing.biases = blocks.map(|block| vec![0; self.rounder.parts(block)]).collect();
        let mut surcharges: Vec<Vec<f64>> =
            self.pricing.biases.iter().map(|it| vec![0.0; it.len()]).collect();
        let mut length = FIRST_CYCLE;
        loop {
            let softness = (FIRST_CYCLE / length).powf(SOFTENING);
            let (first, last) =
                (FIRST_DISCOUNT * softness * unit, LAST_DISCOUNT * softness.sqrt() * unit);
            self.master.stiffness = softness * unit;
            for number in 0..length as usize {
                let discount = first * (last / first).powf(number as f64 / length);
                let step = Step {
                    discount,
                    surcharge: SURCHARGE * softness * unit,
                    memory: 1.0 - FADINGS / length,
                };
                let sharpness = self.rebias(step, &mut surcharges);
                (0..ROUNDS_PER_STEP).try_for_each(|_| self.round(limit))?;
                if sharpness >= SHARP && number % STEPS_PER_OFFER == 0 {
                    if self.offer(limit, monitor).is_some_and(|soft| soft <= bound) {
                        return Some(());
                    }
                    if sharpness >= WHOLE && self.master.keeps_rows() {
                        break;
                    }
                }
            }
            length = (length * CYCLE_GROWTH).min(LONGEST_CYCLE);
        }
    }

    /// Hands the heaviest column of each block to the rounder, and returns its answer.
    fn offer(&mut self, limit: &mut Limit, monitor: &mut dyn Monitor) -> Option<i64> {
        let heaviest =
            |block| Some(self.master.mixture(block).max_by(|a, b| a.1.total_cmp(&b.1))?.0);
        let blocks = 0..self.pricing.relaxation.blocks();
        self.rounder.offer(&blocks.map(heaviest).collect::<Option<Vec<&Column>>>()?, limit, monitor)
    }

    /// Gives every part its new bias, and returns the mean share of the parts in the mixture.
    fn rebias(&mut self, step: Step, surcharges: &mut [Vec<f64>]) -> f64 {
        let (mut squares, mut total) = (0.0, 0.0);
        for (block, (biases, surcharges)) in
            self.pricing.biases.iter_mut().zip(surcharges).enumerate()
        {
            let mut shares = vec![0.0; biases.len()];
            for (column, weight) in self.master.mixture(block) {
                column.parts.iter().for_each(|&part| shares[part as usize] += weight);
            }
            let (attraction, old) = (self.rounder.attraction(block, &shares), biases.clone());
            for (part, &share) in shares.iter().enumerate() {
                let doubt = 4.0 * share * (1.0 - share);
                surcharges[part] =
                    surcharges[part] * step.memory + step.surcharge * self.random.unit() * doubt;
                biases[part] =
                    ((surcharges[part] - step.discount * attraction[part]) * PARTS as f64) as i64;
                (squares, total) = (squares + share * share, total + share);
            }
            let change = |&part: &u32| biases[part as usize] - old[part as usize];
            self.master.reprice(block, |column| {
                column.cost + column.parts.iter().map(change).sum::<i64>()
            });
        }
        if total > 0.0 { squares / total } else { 1.0 }
    }

    fn round(&mut self, limit: &mut Limit) -> Option<()> {
        let prices = self.master.prices();
        let request = |block| {
            Some(Request { below: self.master.least(block, &prices)?, rigour: Rigour::Quick })
        };
        let requests: Vec<Request> =
            (0..self.pricing.relaxation.blocks()).map(request).collect::<Option<_>>()?;
        for (block, answer) in
            self.pricing.price(&prices, &requests, limit)?.into_iter().enumerate()
        {
            answer.columns.into_iter().for_each(|column| self.master.add(block, column));
        }
        limit.spend(self.master.advance(self.settings.sweeps).effort);
        Some(())
    }
}
