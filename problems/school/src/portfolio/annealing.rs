//! A school's annealers, and how they share the time.

use school_document::Timetable;
use school_search::{FirmSettings, Mode, Part, Recipe};
use slotwright_common::{CooperationSettings, Monitor, Outcome, Overrides, Setting, Start, Task};
use slotwright_kit::{Anneal, Annealer, Coolings, Phase, Rigour};

use super::searched::Searched;

slotwright_common::settings! {
    /// The tunable numbers of a school's coolings.
    struct Settings {
        /// How annealing's time is shared out. The short coolings take what the others leave.
        phases: PhaseSettings {
            /// The part of annealing's time that goes to the long cooling.
            long: f64 = 0.74, 0.01..=1.0;
            /// The part of annealing's time that goes to reheating timetables of the pool.
            reheating: f64 = 0.09, 0.0..=1.0;
            /// The part of annealing's time that goes to polishing the best timetable.
            polish: f64 = 0.04, 0.0..=1.0;
            /// The part of the time of LNS that runs beside the long cooling and the reheating, and not in the polish.
            repairs_beside: f64 = 0.3, 0.0..=1.0;
            /// The seconds of the longest search in which maxSAT runs before the long cooling.
            early_proofs: f64 = 1800.0, 0.0..=1e9;
        }
        /// Where the annealers begin, if they have a timetable to begin from.
        heat: HeatSettings {
            /// The heat at which refine takes up the user's timetable, from cold (0) to hot (1).
            refine: f64 = 0.65, 0.0..=1.0;
            /// The heat at which reheat takes up a timetable of the pool.
            reheat: f64 = 0.8, 0.0..=1.0;
            /// The heat at which stir and relax take up the best timetable.
            stir: f64 = 0.55, 0.0..=1.0;
        }
        /// The smaller a school is, the more its walkers differ by luck, and the more a choice between
        /// several crews gains over one large crew.
        small_school: SmallSchoolSettings {
            /// A school is small if it has fewer events than this.
            events: usize = 500, 0..=1000000;
            /// The most lanes that walk as one crew in a small school.
            largest_crew: usize = 4, 1..=4096;
        }
    }
}

/// The annealer that improves a good timetable, and keeps its outline.
pub fn stir(overrides: &Overrides) -> Annealer {
    Annealer { rigour: Rigour::Firm, ..Annealer::stir(Settings::new(overrides).heat.stir) }
}

impl Anneal for Searched {
    fn settings() -> Vec<Setting> {
        [school_search::settings(), Settings::table()].concat()
    }

    fn coolings(overrides: &Overrides) -> Coolings {
        let Settings { phases, heat, .. } = Settings::new(overrides);
        // It keeps the outline of the user's timetable, where `cool` melts even that.
        let refine = Annealer {
            name: "refine",
            start: Start::Fresh,
            heat: heat.refine,
            rigour: Rigour::Firm,
        };
        let cool = Annealer::COOL;
        let reheat = Annealer { name: "reheat", start: Start::Pool, heat: heat.reheat, ..refine };
        let stir = stir(overrides);
        // These two are for a school that seems to have no valid timetable.
        let loosen = Annealer { name: "loosen", rigour: Rigour::Relaxed, ..cool };
        let relax = Annealer { name: "relax", rigour: Rigour::Relaxed, ..stir };
        let short = (1.0 - phases.long - phases.reheating - phases.polish).max(0.0);
        Coolings {
            short: Phase { part: short, annealers: vec![refine, cool] },
            long: Phase { part: phases.long, annealers: vec![refine, loosen, cool] },
            reheating: Phase { part: phases.reheating, annealers: vec![relax, reheat] },
            polish: Phase { part: phases.polish, annealers: vec![relax, stir] },
            early_proofs_up_to: Some(phases.early_proofs),
            repairs_beside: phases.repairs_beside,
            independent_walkers: 1,
        }
    }

    fn cooperation(&self, overrides: &Overrides) -> CooperationSettings {
        let small = Settings::new(overrides).small_school;
        let mut cooperation = CooperationSettings::new(overrides);
        if self.school.events.len() < small.events {
            cooperation.largest_crew = cooperation.largest_crew.min(small.largest_crew);
        }
        cooperation
    }

    fn parts() -> Vec<&'static str> {
        Part::ALL.map(|(name, _)| name).into()
    }

    fn anneal(
        &self,
        start: Timetable,
        Annealer { heat, rigour, .. }: Annealer,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let mode = match rigour {
            Rigour::Firm => Mode::Firm(FirmSettings::new(&task.overrides)),
            Rigour::Strict => Mode::Strict,
            Rigour::Relaxed => Mode::Relaxed,
        };
        let missing = task.strategy.without.as_deref();
        let without = Part::ALL.into_iter().find(|&(name, _)| Some(name) == missing);
        let recipe = Recipe { mode, heat, without: without.map(|(_, part)| part) };
        Ok(self.models.anneal(self.outset(&start, task), recipe, task, monitor))
    }
}
