//! One school, as the coordinator and the workers see it.

use slotwright_common::{
    InputError, Instance, InvalidSolution, Monitor, Outcome, Plan, Score, Share, Solution, Source,
    Task,
};
use slotwright_input::xml::Element;

use crate::evaluate::View;
use crate::exact;
use crate::model::School;
use crate::portfolio::{self, Portfolio};
use crate::read::{Names, read_school};
use crate::timetable::Timetable;
use crate::write::{Original, write_archive};

pub struct SchoolInstance {
    pub school: School,
    pub names: Names,
    original: Original,
    portfolio: Portfolio,
}

impl SchoolInstance {
    pub fn read(element: Element<'_>) -> Result<Self, InputError> {
        let (school, names) = read_school(element)?;
        let portfolio = Portfolio::new(&school);
        Ok(Self { school, names, original: Original::of(element), portfolio })
    }
}

impl Instance for SchoolInstance {
    fn id(&self) -> &str {
        self.school.id.trim()
    }

    fn warnings(&self) -> &[String] {
        &self.school.warnings
    }

    fn blank(&self) -> Solution {
        Solution::pack(&Timetable::blank(&self.school))
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        View::new(&self.school, &solution.unpack()?)?.score()
    }

    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        match (a.unpack::<Timetable>(), b.unpack()) {
            (Ok(a), Ok(b)) => a.distance(&b),
            _ => 1.0,
        }
    }

    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let timetable = solution.map(Solution::unpack).transpose()?;
        write_archive(&self.school, &self.original, timetable.as_ref()).map(String::into_bytes)
    }

    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] =
            [base, changed, onto].map(|solution| solution.unpack::<Timetable>().ok());
        Some(Solution::pack(&onto?.patched(&base?, &changed?)))
    }

    fn export(&self, extension: &str) -> Result<Vec<u8>, String> {
        exact::export(&self.school, extension).map(String::into_bytes)
    }

    fn import(&self, answer: &Source) -> Result<Solution, InputError> {
        exact::import(&self.school, answer).map(|timetable| Solution::pack(&timetable))
    }

    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan {
        portfolio::plan(&self.school, portfolio, seconds)
    }

    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String> {
        self.portfolio.run(&self.school, task, monitor)
    }
}
