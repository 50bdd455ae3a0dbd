//! What the hard terms weigh in the energy.
//!
//! A term's *urgency* grows while it is broken and fades afterwards, as in the breakout method
//! (Morris, 1993). When soft terms count too, the level of all hard weights is steered to keep a
//! few terms broken.

use slotwright_anneal::SteeredWeight;

use super::tallies::Tallies;
use crate::terms::{Measure, Term};

/// The terms that should be broken at the start.
const BROKEN: f64 = 1.0;
/// The range of the level, in temperatures.
const LOWEST: f64 = 2.0;
const HIGHEST: f64 = 30.0;
/// At each adjustment a broken term's urgency grows by the one, and all fade by the other.
const GROWTH: f64 = 0.01;
const FADE: f64 = 0.001;

/// The two factors by which a hard term's weight differs from the level.
struct Factors {
    /// This one is fixed by the term's kind.
    unit: f32,
    /// This one is learnt, and at least 1.
    urgency: f32,
}

pub struct Weights {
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
    pub fn new(hard_terms: &[Term], is_steered: bool) -> Self {
        let unit = |term: &Term| match term.measure {
            Measure::Runs(..) => (term.point.teams.count_ones().max(1) as f32).sqrt().recip(),
            _ => 1.0,
        };
        let terms =
            hard_terms.iter().map(|term| Factors { unit: unit(term), urgency: 1.0 }).collect();
        let level = is_steered.then(|| SteeredWeight::new(f64::INFINITY, BROKEN));
        Self { level, terms, broken: Vec::new(), heaviest: 0.0 }
    }

    pub fn adjust(&mut self, tallies: &mut Tallies<'_>, progress: f64, temperature: f64) {
        let level = self.level.as_mut().map_or(1.0, |level| {
            level.steer(
                self.broken.len() as f64,
                progress,
                LOWEST * temperature..=HIGHEST * temperature,
            );
            level.weight() as f32
        });
        self.broken.clear();
        self.heaviest = 0.0;
        for (term, (Factors { unit, urgency }, tally)) in
            self.terms.iter_mut().zip(&mut tallies.all).enumerate()
        {
            *urgency += FADE as f32 * (1.0 - *urgency);
            tally.weight = level * *unit * *urgency;
            if tally.deviation(tally.count) > 0 {
                *urgency += GROWTH as f32;
                self.broken.push(term);
                self.heaviest = self.heaviest.max(tally.weight);
            }
        }
    }
}
