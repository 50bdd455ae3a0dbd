//! A problem's annealers, and how they share a campaign's time. This is data, which the planner lays out.
//!
//! Every problem anneals in the same phases. Short coolings come first, each much longer than the last: they
//! give an early solution, and finish easy instances. One long cooling follows, which earns the most. Some
//! problems then reheat the solutions of the pool. A polish of the best solution ends the campaign, beside the
//! engines that repair it. The parts of the phases add up to 1.

use slotwright_common::{Overrides, Setting, Start};

/// The heat at which a solution melts completely. Cold is 0.
pub(crate) const HOT: f64 = 1.0;

slotwright_common::settings! {
    /// How the phase of short coolings is cut up.
    pub struct ShortCoolingSettings in short_coolings {
        /// The factor by which each short cooling is longer than the one before.
        growth: f64 = 8.0, 1.1..=100.0;
        /// The seconds below which no further short cooling is added. There are at least two.
        least_seconds: f64 = 0.1, 0.0..=3600.0;
    }
}

/// One way to anneal.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Annealer {
    /// The preset of its strategies, under which its work is reported.
    pub name: &'static str,
    /// The solution at which its tasks begin.
    pub start: Start,
    /// The temperature at which it begins, from cold (0) to hot (1). A task with no solution to begin at
    /// always begins hot.
    pub heat: f64,
    /// Which rules it treats as hard.
    pub rigour: Rigour,
}

impl Annealer {
    /// Melts any solution that it is given, and takes every rule as it is.
    pub const COOL: Self =
        Self { name: "cool", start: Start::Fresh, heat: HOT, rigour: Rigour::Strict };

    /// Cools the best solution again from this heat.
    pub const fn stir(heat: f64) -> Self {
        Self { name: "stir", start: Start::Best, heat, ..Self::COOL }
    }
}

/// Which rules an annealer treats as hard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rigour {
    /// The hard rules, and the heaviest wishes too.
    Firm,
    /// Just the hard rules.
    Strict,
    /// Even the hard rules may be traded against each other. Such an annealer runs only while no valid
    /// solution is known, and takes its time from the others of its phase.
    Relaxed,
}

/// A part of a campaign's annealing.
#[derive(Clone, Debug, Default)]
pub struct Phase {
    /// Its part of annealing's share, from 0 to 1.
    pub part: f64,
    /// The annealers, which share that part evenly. On few lanes only the first of them run.
    pub annealers: Vec<Annealer>,
}

/// The phases of a problem's annealing. Annealers of the same name differ at most in their start.
#[derive(Clone, Debug)]
pub struct Coolings {
    /// All short coolings together. Its first annealer also opens a search that does not anneal otherwise.
    pub short: Phase,
    /// The long cooling. If it has several annealers, the last short cooling tries them, and one gets all lanes.
    pub long: Phase,
    /// The reheating, which may have no annealers.
    pub reheating: Phase,
    /// The polish, which runs in short batches.
    pub polish: Phase,
    /// In a search of up to so many seconds, the members that search the whole instance in one task run beside
    /// the last short cooling, so that an early proof saves the long one. Otherwise they run beside the long
    /// cooling, where on many lanes they can take as long as a hard proof needs.
    pub early_proofs_up_to: Option<f64>,
    /// The part of the share of the members that repair which they take beside the long cooling and the reheating. They
    /// take the rest in the polish.
    pub repairs_beside: f64,
    /// Up to so many lanes walk independently. Where coolings differ more by luck than by their length,
    /// the better of two gains more than one that is half as long again.
    pub independent_walkers: usize,
}

impl Coolings {
    /// The annealer that makes a first solution.
    pub(crate) fn opening(&self) -> Annealer {
        self.short.annealers[0]
    }

    /// The annealer of this name, if there is one.
    pub(crate) fn annealer(&self, name: &str) -> Option<Annealer> {
        let phases = [&self.short, &self.long, &self.reheating, &self.polish];
        phases.into_iter().flat_map(|phase| &phase.annealers).find(|it| it.name == name).copied()
    }
}

/// The [`Coolings`] of a problem that only [cools](Annealer::COOL) and [stirs](Annealer::stir). The long
/// cooling takes what the other phases leave. The fields are the problem's defaults for three settings.
pub struct SimpleCoolings {
    /// The part for the short coolings.
    pub short: f64,
    /// The part for the polish.
    pub polish: f64,
    /// The heat at which the polish begins.
    pub warm: f64,
}

impl SimpleCoolings {
    /// The rows of its three settings.
    pub fn table(&self) -> [Setting; 3] {
        let short = "The part of annealing's time that goes to the short coolings.";
        let polish = "The part of annealing's time that goes to polishing the best solution.";
        let warm = "The heat at which the polish begins, from cold (0) to hot (1).";
        [
            Setting::new("phases.short", short, self.short, 0.0..=0.49, false),
            Setting::new("phases.polish", polish, self.polish, 0.0..=0.49, false),
            Setting::new("heat.stir", warm, self.warm, 0.0..=1.0, false),
        ]
    }

    /// The phases, with a user's changes.
    pub fn with(&self, overrides: &Overrides) -> Coolings {
        let [short, polish, warm] = self.table().map(|row| overrides.value(&row));
        let phase = |part, annealer| Phase { part, annealers: vec![annealer] };
        Coolings {
            short: phase(short, Annealer::COOL),
            long: phase(1.0 - short - polish, Annealer::COOL),
            reheating: Phase::default(),
            polish: phase(polish, Annealer::stir(warm)),
            early_proofs_up_to: None,
            repairs_beside: 0.0,
            independent_walkers: 2,
        }
    }
}
