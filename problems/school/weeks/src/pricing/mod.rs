//! The search for a week's cheapest columns at given prices.
//!
//! The counters of a week are what makes it hard. With a multiplier in place of each, the [`Outlook`] finds
//! the cheapest rest of the week from every state, by dynamic programming. That is a lower bound, which better
//! [`multipliers`] raise. If it does not settle the matter, a [`beam`] search goes
//! through the week with the true counts, guided by the outlook.
//!
//! The outlook and the beam are in integers, and the checker of certificates relies on them.

mod beam;
mod multipliers;
mod outlook;

use slotwright_bound::{Cheapest, Query, Rigour};

pub use self::multipliers::Multipliers;
use self::outlook::Outlook;
use crate::week::Week;

/// The cells of an outlook that are worked out in a unit of effort.
const CELLS_PER_EFFORT: f64 = 9e8;
/// The width of the checker's beam. Certificates depend on it, so it may never fall.
const FULL_WIDTH: usize = 5000;

/// A week that has been found.
struct Path {
    /// Its cost at the prices.
    cost: i64,
    placements: Vec<usize>,
}

/// See [`Decomposition::cheapest`](slotwright_bound::Decomposition::cheapest). The school's costs are multiples of
/// `cost_step`.
pub fn cheapest(
    week: &Week,
    query: Query<'_>,
    rigour: Rigour,
    cost_step: i64,
    memory: &mut Multipliers,
) -> Cheapest {
    let mut outlook = Outlook::new(week, query.prices, query.bias);
    let (steps, width) = match rigour {
        Rigour::Quick => (4, 30),
        Rigour::Careful => (30, 500),
        Rigour::Full => (150, FULL_WIDTH),
    };
    let (multipliers, found, effort) = memory.tighten(&mut outlook, query.below, steps, cost_step);
    let below = found.as_ref().map_or(query.below, |path| path.cost);
    let (least, mut paths) = beam::search(&mut outlook, below, width);
    paths.extend(found);
    let columns =
        paths.iter().map(|path| week.column(&path.placements, path.cost, query.prices)).collect();
    Cheapest {
        least,
        columns,
        multipliers,
        effort: effort + outlook.cells as f64 / CELLS_PER_EFFORT,
    }
}

/// See [`Decomposition::least`](slotwright_bound::Decomposition::least).
pub fn least(week: &Week, query: Query<'_>, multipliers: &[i64]) -> i64 {
    let mut outlook = Outlook::new(week, query.prices, query.bias);
    outlook.update(multipliers);
    beam::search(&mut outlook, query.below, FULL_WIDTH).0
}

/// For each placement, a cost at the prices that no column with that placement is below.
pub fn least_with_each(week: &Week, prices: &[i64], multipliers: &[i64]) -> Vec<i64> {
    let mut outlook = Outlook::new(week, prices, &[]);
    outlook.update(multipliers);
    outlook.least_with_each()
}
