//! The ways in which a school is searched.

mod annealers;
mod plan;

pub use plan::plan;
use slotwright_common::{Monitor, Outcome, Solution, Task};

use self::annealers::Annealers;
use crate::exact::{Repairer, solve_whole};
use crate::model::School;
use crate::timetable::Timetable;

const ANNEAL: &str = "anneal";
const MAXSAT: &str = "maxsat";
const LNS: &str = "lns";
pub const ENGINES: [&str; 3] = [ANNEAL, MAXSAT, LNS];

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
        let start: Option<Timetable> =
            task.start.as_ref().map(Solution::unpack).transpose().map_err(|fault| fault.0)?;
        start.iter().try_for_each(|start| start.check(school))?;
        let or_blank = |start: Option<Timetable>| start.unwrap_or_else(|| Timetable::blank(school));
        match task.strategy.engine.as_str() {
            ANNEAL => self.annealers.run(school, start.as_ref(), task, monitor),
            MAXSAT => {
                solve_whole(school, task.strategy.name.parse()?, or_blank(start), task, monitor)
            }
            LNS => Ok(slotwright_lns::search(
                &mut Repairer::new(school, or_blank(start))?,
                task,
                monitor,
            )),
            other => Err(format!("schools have no engine {other:?}")),
        }
    }
}
