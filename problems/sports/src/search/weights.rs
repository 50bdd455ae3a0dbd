//! What the hard terms weigh in the energy.
//!
//! A term's *urgency* grows while it is broken and fades afterwards, as in the breakout method
//! (Morris, 1993). When soft terms count too, the level of all hard weights is steered to keep a
//! few terms broken.

use slotwright_anneal::{Memory, SteeredWeight};
use slotwright_common::Overrides;

use super::settings::WeightSettings;
use super::tallies::Tallies;
use crate::terms::{Measure, Term};

/// The two factors by which a hard term's weight differs from the level.
struct Factors {
    /// This one is fixed by the term's kind.
    unit: f32,
    /// This one is learnt, and at least 1.
    urgency: f32,
}

pub struct Weights {
    settings: WeightSettings,
    /// The weight of a term that is not urgent. Without soft terms it is 1.
    level: Option<SteeredWeight>,
    terms: Vec<Factors>,
    /// The hard terms that were broken at the last adjustment.
    pub broken: Vec<usize>,
    /// The greatest weight among those.
    pub heaviest: f32,
}

impl Weights {
    /// A term on the breaks of many teams gets a lower weight. Such breaks are so many that they
    /// would freeze the venues before the other terms are met.
    pub fn new(hard_terms: &[Term], is_steered: bool, overrides: &Overrides) -> Self {
        let settings = WeightSettings::new(overrides);
        let unit = |term: &Term| match term.measure {
            Measure::Runs(..) => (term.point.teams.count_ones().max(1) as f32).sqrt().recip(),
            _ => 1.0,
        };
        let terms =
            hard_terms.iter().map(|term| Factors { unit: unit(term), urgency: 1.0 }).collect();
        let level =
            is_steered.then(|| SteeredWeight::new(f64::INFINITY, settings.broken, overrides));
        Self { settings, level, terms, broken: Vec::new(), heaviest: 0.0 }
    }

    /// Packs or unpacks the level and the urgencies. The weights follow at the next adjustment.
    pub fn recall(&mut self, memory: &mut Memory) {
        self.level.iter_mut().for_each(|level| level.recall(memory));
        self.terms.iter_mut().for_each(|term| memory.weight(&mut term.urgency));
    }

    pub fn adjust(&mut self, tallies: &mut Tallies<'_>, progress: f64, temperature: f64) {
        let WeightSettings { least, most, growth, fade, .. } = self.settings;
        let level = self.level.as_mut().map_or(1.0, |level| {
            level.steer(
                self.broken.len() as f64,
                progress,
                least * temperature..=most * temperature,
            );
            level.weight() as f32
        });
        self.broken.clear();
        self.heaviest = 0.0;
        for (term, (Factors { unit, urgency }, tally)) in
            self.terms.iter_mut().zip(&mut tallies.all).enumerate()
        {
            *urgency += fade as f32 * (1.0 - *urgency);
            tally.weight = level * *unit * *urgency;
            if tally.deviation(tally.count) > 0 {
                *urgency += growth as f32;
                self.broken.push(term);
                self.heaviest = self.heaviest.max(tally.weight);
            }
        }
    }
}
