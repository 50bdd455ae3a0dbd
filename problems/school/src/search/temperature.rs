//! The range of temperatures in which a school's soft cost takes shape, from its weights alone.

use super::costs::Deviation;
use super::model::Model;
use super::settings::tune;

#[derive(Clone, Copy, Debug)]
pub struct Temperatures {
    pub hot: f64,
    pub cold: f64,
}

impl Temperatures {
    pub fn of<const W: usize>(model: &Model<W>) -> Self {
        let terms = model.terms.iter().filter(|term| !term.price.required && !matches!(term.deviation, Deviation::Cut(b, _) if !model.blocks[b].flexible));
        let mut weights: Vec<i64> = terms.map(|term| term.price.weight).collect();
        for resource in &model.resources {
            weights.extend(resource.profile.soft_weights.iter().map(|weight| weight * resource.profile.copies));
        }
        weights.sort_unstable();
        let quantile = |share: f64| weights.get((share * weights.len() as f64) as usize).map_or(1.0, |&weight| weight as f64);
        let t = Self { hot: tune("hot", 1.5) * quantile(tune("hotq", 0.9)), cold: tune("cold", 0.15) * quantile(0.05) };
        if std::env::var("V").is_ok() { eprintln!("{t:?} {:?} blocks {} pieces {} terms {}", [0.05,0.25,0.5,0.75,0.9,0.99].map(quantile), model.blocks.len(), model.pieces, model.terms.len()); }
        t
    }

    /// The temperature at a share of the way from cold to hot.
    pub fn at(self, heat: f64) -> f64 {
        self.cold * (self.hot / self.cold).powf(heat)
    }
}
