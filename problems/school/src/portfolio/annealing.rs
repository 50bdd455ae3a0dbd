//! A school's annealers, and how they share the time.

use school_document::Timetable;
use school_search::{Mode, Part, Recipe};
use slotwright_common::{Monitor, Outcome, Start, Task};
use slotwright_kit::{Anneal, Annealer, Coolings, Phase, Rigour};

use super::searched::Searched;

/// Keeps the outline of the user's timetable, if there is one.
const REFINE: Annealer =
    Annealer { name: "refine", start: Start::Fresh, heat: 0.65, rigour: Rigour::Firm };
/// Melts even the user's timetable, and takes every wish at its own weight.
const COOL: Annealer = Annealer::COOL;
/// Cools a school that seems to have no valid timetable.
const LOOSEN: Annealer = Annealer { name: "loosen", rigour: Rigour::Relaxed, ..COOL };
/// Cools a timetable of the pool again.
const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.8, ..REFINE };
/// Polishes the best timetable.
const STIR: Annealer = Annealer { rigour: Rigour::Firm, ..Annealer::stir(0.55) };
/// Polishes the best timetable of a school that seems to have no valid one.
const RELAX: Annealer = Annealer { name: "relax", rigour: Rigour::Relaxed, ..STIR };

/// The part of annealing's share that goes to the long cooling. The short coolings take what the others leave.
const LONG: f64 = 0.74;
/// The part that goes to reheating.
const REHEATING: f64 = 0.09;
/// The part that goes to the polish.
const POLISH: f64 = 0.04;
/// In a search of more seconds, maxSAT waits for the long cooling.
const LONG_SEARCH: f64 = 1800.0;

impl Anneal for Searched {
    fn coolings() -> Coolings {
        Coolings {
            short: Phase { part: 1.0 - LONG - REHEATING - POLISH, annealers: vec![REFINE, COOL] },
            long: Phase { part: LONG, annealers: vec![REFINE, LOOSEN, COOL] },
            reheating: Phase { part: REHEATING, annealers: vec![RELAX, REHEAT] },
            polish: Phase { part: POLISH, annealers: vec![RELAX, STIR] },
            early_proofs_up_to: Some(LONG_SEARCH),
        }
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
            Rigour::Firm => Mode::Firm,
            Rigour::Strict => Mode::Strict,
            Rigour::Relaxed => Mode::Relaxed,
        };
        let missing = task.strategy.without.as_deref();
        let without = Part::ALL.into_iter().find(|&(name, _)| Some(name) == missing);
        let recipe = Recipe { mode, heat, without: without.map(|(_, part)| part) };
        Ok(self.models.anneal(self.outset(&start, task), recipe, task, monitor))
    }
}
