//! The range of temperatures in which a school's soft cost takes shape, from its weights alone.

use super::costs::{Deviation, Price, Term};
use super::model::Model;
use super::settings::SETTINGS;

#[derive(Clone, Copy, Debug)]
pub struct Temperatures {
    pub hot: f64,
    pub cold: f64,
    /// About the most that one time of one lesson can cost at one soft point.
    pub steepest: f64,
}

impl Temperatures {
    pub fn of<const W: usize>(model: &Model<W>) -> Self {
        let can_change = |term: &Term<W>| !matches!(term.deviation, Deviation::Cut(block, _) if !model.blocks[block].flexible);
        let terms = model.terms.iter().filter(|term| !term.price.required && can_change(term));
        let mut prices: Vec<Price> = terms.map(|term| term.price).collect();
        for profile in model.resources.iter().map(|resource| &resource.profile) {
            prices.extend(
                profile
                    .soft_prices
                    .iter()
                    .map(|&price| Price { weight: price.weight * profile.copies, ..price }),
            );
        }
        prices.sort_unstable_by_key(|price| price.weight);
        let quantile = |share: f64| {
            prices
                .get((share * prices.len() as f64) as usize)
                .map_or(1.0, |price| price.weight as f64)
        };
        // A square rises fastest at its largest deviation, for which the week's length stands.
        let week = model.times.max(1) as i64;
        let step = |price: &Price| (price.cost(week) - price.cost(week - 1)).soft.max(price.weight);
        let settings = &SETTINGS.temperature;
        Self {
            hot: settings.hot * quantile(settings.heavy),
            cold: settings.cold * quantile(settings.light),
            steepest: prices.iter().map(step).max().unwrap_or(0) as f64,
        }
    }

    /// The temperature at a share of the way from cold to hot.
    pub fn at(self, heat: f64) -> f64 {
        self.cold * (self.hot / self.cold).powf(heat)
    }
}
