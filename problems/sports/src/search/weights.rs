//! What the hard terms weigh in the energy.
//!
//! A term's urgency grows while it is broken and fades afterwards, as in the breakout method (Morris, 1993).
//! Beside soft terms, the level of all is steered to keep a few broken.

use slotwright_anneal::Level;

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

pub struct Weights {
    /// The weight of a term that is not urgent. Without soft terms it is 1.
    level: Option<Level>,
    /// For each hard term, its share of the level, and its urgency, which is at least 1.
    terms: Vec<(f32, f32)>,
    /// The hard terms that were broken at the last adjustment, and the greatest weight among them.
    pub broken: Vec<usize>,
    pub heaviest: f32,
}

impl Weights {
    /// The breaks of many teams weigh less each. They are so many that they would freeze the venues before
    /// the other terms are met.
    pub fn new(hard_terms: &[Term], is_steered: bool) -> Self {
        let unit = |term: &Term| match term.measure {
            Measure::Runs(..) => (term.point.teams.count_ones().max(1) as f32).sqrt().recip(),
            _ => 1.0,
        };
        let terms = hard_terms.iter().map(|term| (unit(term), 1.0)).collect();
        let level = is_steered.then(|| Level::new(f64::INFINITY, BROKEN));
        Self { level, terms, broken: Vec::new(), heaviest: 0.0 }
    }

    pub fn adjust(&mut self, tallies: &mut Tallies<'_>, progress: f64, temperature: f64) {
        let level = self.level.as_mut().map_or(1.0, |level| {
            level.steer(
                self.broken.len() as f64,
                progress,
                (LOWEST * temperature, HIGHEST * temperature),
            );
            level.weight() as f32
        });
        self.broken.clear();
        self.heaviest = 0.0;
        for (term, (&mut (unit, ref mut urgency), tally)) in
            self.terms.iter_mut().zip(&mut tallies.all).enumerate()
        {
            *urgency += FADE as f32 * (1.0 - *urgency);
            tally.weight = level * unit * *urgency;
            if tally.deviation(tally.count) > 0 {
                *urgency += GROWTH as f32;
                self.broken.push(term);
                self.heaviest = self.heaviest.max(tally.weight);
            }
        }
    }
}
