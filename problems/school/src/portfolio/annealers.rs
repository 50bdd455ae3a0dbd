//! The annealer's strategies.

use school_search::{Mode, Part};
use slotwright_common::{Start, Strategy};

use super::members::missing_part;

/// A strategy of the annealer.
pub struct Annealer {
    pub name: &'static str,
    pub start: Start,
    pub mode: Mode,
    /// Where it begins if it has a starting solution, from cold (0) to hot (1). Without one it
    /// begins hot.
    pub heat: f64,
}

/// Keeps the outline of the user's solution.
pub const REFINE: Annealer =
    Annealer { name: "refine", start: Start::Fresh, mode: Mode::Firm, heat: 0.65 };
/// Melts even the user's solution, and takes every wish at its own weight.
pub const COOL: Annealer = Annealer { name: "cool", mode: Mode::Strict, heat: 1.0, ..REFINE };
pub const LOOSEN: Annealer = Annealer { name: "loosen", mode: Mode::Relaxed, ..COOL };
pub const REHEAT: Annealer = Annealer { name: "reheat", start: Start::Pool, heat: 0.8, ..REFINE };
pub const STIR: Annealer = Annealer { name: "stir", start: Start::Best, heat: 0.55, ..REFINE };
pub const RELAX: Annealer = Annealer { name: "relax", mode: Mode::Relaxed, ..STIR };
const ANNEALERS: [&Annealer; 6] = [&REFINE, &COOL, &LOOSEN, &REHEAT, &STIR, &RELAX];

impl Annealer {
    /// Whether it is for schools that seem to have no valid timetable.
    pub fn is_relaxed(&self) -> bool {
        self.mode == Mode::Relaxed
    }
}

/// The strategy's annealer, and the part of the search that it leaves out.
pub fn named(strategy: &Strategy) -> Result<(&'static Annealer, Option<Part>), String> {
    let annealer = ANNEALERS.into_iter().find(|annealer| annealer.name == strategy.preset);
    let annealer = annealer.ok_or_else(|| format!("schools have no strategy \"{strategy}\""))?;
    Ok((annealer, missing_part(strategy)?))
}
