//! The range of temperatures in which a school's soft cost takes shape, from its weights alone.

use super::costs::{Deviation, Term};
use super::model::Model;
use super::settings::SETTINGS;

#[derive(Clone, Copy, Debug)]
pub struct Temperatures {
    pub hot: f64,
    pub cold: f64,
}

impl Temperatures {
    pub fn of<const W: usize>(model: &Model<W>) -> Self {
        let can_change = |term: &Term<W>| !matches!(term.deviation, Deviation::Cut(block, _) if !model.blocks[block].flexible);
        let terms = model.terms.iter().filter(|term| !term.price.required && can_change(term));
        let mut weights: Vec<i64> = terms.map(|term| term.price.weight).collect();
        for profile in model.resources.iter().map(|resource| &resource.profile) {
            weights.extend(profile.soft_weights.iter().map(|weight| weight * profile.copies));
        }
        weights.sort_unstable();
        let quantile = |share: f64| {
            weights
                .get((share * weights.len() as f64) as usize)
                .map_or(1.0, |&weight| weight as f64)
        };
        let settings = &SETTINGS.temperature;
        Self {
            hot: settings.hot * quantile(settings.heavy),
            cold: settings.cold * quantile(settings.light),
        }
    }

    /// The temperature at a share of the way from cold to hot.
    pub fn at(self, heat: f64) -> f64 {
        self.cold * (self.hot / self.cold).powf(heat)
    }
}
