//! The range of temperatures in which a school's soft cost takes shape.
//!
//! A wish starts to hold at a temperature near its weight. So the range follows from the school's
//! weights, and from how many resources a lesson takes, and no school needs tuning of its own.

use slotwright_anneal::TemperatureRange;

use super::costs::{Deviation, Price, Term};
use super::model::{Block, Model};
use super::settings::TemperatureSettings;

/// The scales of a school's soft cost.
#[derive(Clone, Copy, Debug)]
pub struct Temperatures {
    /// From cold to hot.
    pub range: TemperatureRange,
    /// A heavy weight, among those of the wishes that are not firm.
    pub heavy: f64,
    /// An estimate of the most that one time of one lesson can cost at one soft point.
    pub steepest: f64,
}

impl Temperatures {
    pub fn of<const W: usize>(model: &Model<W>, settings: &TemperatureSettings) -> Self {
        let can_change = |term: &Term<W>| !matches!(term.deviation, Deviation::Cut(block, _) if !model.blocks[block].flexible);
        let mut prices: Vec<Price> =
            model.terms.iter().filter(|term| can_change(term)).map(|term| term.price).collect();
        for profile in model.resources.iter().map(|resource| &resource.profile) {
            let copied = |&price: &Price| Price { weight: price.weight * profile.copies, ..price };
            prices.extend(profile.prices.iter().map(copied));
        }
        // A square is steepest at its largest deviation, for which the week's length stands.
        let week = model.times.max(1) as i64;
        let step = |price: &Price| {
            let delta = (price.cost(week) - price.cost(week - 1)).max(price.cost(1));
            price.real(delta).soft
        };
        let steepest = prices.iter().map(step).max().unwrap_or(0) as f64;
        prices.retain(|price| !price.required);
        prices.sort_unstable_by_key(|price| price.weight);
        let quantile = |share: f64| {
            prices
                .get((share * prices.len() as f64) as usize)
                .map_or(1.0, |price| price.weight as f64)
        };
        let heavy = quantile(settings.heavy);
        let hot =
            heavy * (settings.hot * breadth(model)).max(settings.least_hot).min(settings.most_hot);
        let cold = settings.cold * quantile(settings.light);
        Self { range: TemperatureRange::between(cold, hot), heavy, steepest }
    }
}

/// The mean number of resources whose cost can change when a block moves.
fn breadth<const W: usize>(model: &Model<W>) -> f64 {
    let minding = |block: &Block<W>| {
        block.resources.len() + block.slots.iter().filter(|slot| slot.particular).count()
    };
    model.blocks.iter().map(minding).sum::<usize>() as f64 / model.blocks.len().max(1) as f64
}
