//! The ways in which a school is searched.

mod annealers;
mod members;
mod plan;

pub use members::{ENGINES, default_portfolio, member};
pub use plan::plan;
use slotwright_common::{Monitor, Outcome, Solution, Strategy, Task};
use slotwright_kit::{ANNEAL, LNS, MAXSAT};

use self::annealers::Annealers;
use crate::exact::{Repairer, solve_whole};
use crate::model::School;
use crate::timetable::Timetable;

/// The strategy that mends a timetable, and keeps its outline.
pub fn repairing() -> Strategy {
    Strategy::new(ANNEAL, annealers::REFINE.name)
}

/// What a school's tasks share.
pub struct Portfolio {
    annealers: Annealers,
}

impl Portfolio {
    pub fn new(school: &School) -> Self {
        Self { annealers: Annealers::new(school) }
    }

    pub fn run(
        &self,
        school: &School,
        task: &Task,
        monitor: &mut dyn Monitor,
    ) -> Result<Outcome, String> {
        let unpack = |solution: &Solution| {
            let timetable: Timetable = solution.unpack().map_err(|fault| fault.0)?;
            timetable.check(school).map(|()| timetable)
        };
        let start = task.start.as_ref().map(unpack).transpose()?;
        let or_blank = |start: Option<Timetable>| start.unwrap_or_else(|| Timetable::blank(school));
        match task.strategy.engine.as_str() {
            ANNEAL => self.annealers.run(school, start.as_ref(), task, monitor),
            MAXSAT => {
                solve_whole(school, task.strategy.name.parse()?, or_blank(start), task, monitor)
            }
            LNS => {
                let other = task.other.as_ref().map(unpack).transpose()?;
                let mut repairer = Repairer::new(school, or_blank(start), other)?;
                Ok(slotwright_lns::search(&mut repairer, task, monitor))
            }
            other => Err(format!("schools have no engine {other:?}")),
        }
    }
}
