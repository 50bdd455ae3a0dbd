//! The ways in which a school is searched.

mod annealers;
mod members;
mod plan;

pub use members::{ENGINES, default_portfolio, member};
pub use plan::plan;
use school_document::{School, Timetable};
use school_exact::{repairer, solve_whole};
use school_search::{Models, Recipe};
use slotwright_common::{Monitor, Outcome, Solution, Strategy, Task};
use slotwright_kit::{self as kit, ANNEAL, LNS, MAXSAT, QAOA, QAOA_LNS, QEA};
use slotwright_qaoa as qaoa;

/// The strategy that mends a timetable, and keeps its outline.
pub fn repairing() -> Strategy {
    Strategy::new(ANNEAL, annealers::REFINE.name)
}

/// What a school's tasks share.
pub struct Portfolio {
    models: Box<dyn Models>,
}

fn unpack(school: &School, solution: Option<&Solution>) -> Result<Option<Timetable>, String> {
    let unpack = |solution: &Solution| {
        let timetable: Timetable = solution.unpack().map_err(|fault| fault.0)?;
        timetable.check(school).map(|()| timetable)
    };
    solution.map(unpack).transpose()
}

impl Portfolio {
    pub fn new(school: &School) -> Self {
        Self { models: school_search::for_school(school) }
    }

    /// Refuses a circuit that is too large.
    pub fn admit(&self, school: &School, member: &Strategy) -> Result<(), String> {
        if member.engine != QAOA || member.preset == QAOA_LNS {
            return Ok(());
        }
        qaoa::admit(&*self.models.colouring((school, None)), member.preset.parse()?)
    }

    pub fn circuit(
        &self,
        school: &School,
        member: Option<&str>,
        start: Option<&Solution>,
    ) -> Result<String, String> {
        let settings = member.map(str::parse).transpose()?.unwrap_or_default();
        let start = unpack(school, start)?;
        qaoa::export(&mut *self.models.colouring((school, start.as_ref())), settings)
    }

    pub fn run(
        &self,
        school: &School,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let (start, Strategy { engine, preset: name, .. }) =
            (unpack(school, task.start.as_ref())?, &task.strategy);
        let (models, outset) = (&self.models, (school, start.as_ref()));
        let or_blank = |start: Option<Timetable>| start.unwrap_or_else(|| Timetable::blank(school));
        match engine.as_str() {
            ANNEAL => {
                let (annealer, without) = annealers::named(&task.strategy)?;
                let recipe = Recipe { mode: annealer.mode, heat: annealer.heat, without };
                Ok(models.anneal(outset, recipe, task, monitor))
            }
            MAXSAT => solve_whole(school, name.parse()?, or_blank(start), task, monitor),
            LNS => {
                let other = unpack(school, task.other.as_ref())?;
                let mut repairer = repairer(school, or_blank(start), other)?;
                Ok(slotwright_lns::search(&mut repairer, task, monitor))
            }
            QEA => Ok(models.evolve(outset, kit::rotation(&task.strategy), task, monitor)),
            QAOA if name == QAOA_LNS => {
                Ok(qaoa::search_neighbourhoods(&mut *models.colouring(outset), task, monitor))
            }
            QAOA => Ok(qaoa::run(&mut *models.colouring(outset), name.parse()?, task, monitor)),
            other => Err(format!("schools have no engine {other:?}")),
        }
    }
}
