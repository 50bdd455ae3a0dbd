//! One school, as the coordinator and the workers see it.

use std::sync::Arc;

use school_document::{Replanning, School, Timetable};
use school_exact as exact;
use school_formats::xhstt::{Original, read_school, replanning, write_archive};
use slotwright_common::{
    Agenda, Budget, Cancellation, Diagnosis, InputError, Instance, InvalidSolution, Monitor,
    Outcome, Plan, Replan, Score, Share, Solution, Source, Strategy, Task,
};
use slotwright_input::xml::Element;

use crate::diagnose::diagnose;
use crate::portfolio::{self, Portfolio};

/// It is cheap to clone.
#[derive(Clone)]
pub struct SchoolInstance {
    given: Arc<Given>,
    replanning: Option<Arc<Replanning>>,
    portfolio: Arc<Portfolio>,
}

/// What the user's file says.
struct Given {
    school: School,
    warnings: Vec<String>,
    /// The markup of a school that was read from XHSTT.
    original: Option<Original>,
}

impl SchoolInstance {
    /// Reads an XHSTT instance, with the replanning that a packed instance may have.
    pub fn read(element: Element<'_>, replanning: Option<Element<'_>>) -> Result<Self, InputError> {
        let (school, warnings) = read_school(element)?;
        let replanning = replanning.map(|it| replanning::read(it, &school)).transpose()?;
        let given = Given { school, warnings, original: Some(Original::of(element)) };
        Ok(Self::new(Arc::new(given), replanning))
    }

    /// A school from any other format.
    pub fn of(school: School) -> Self {
        Self::new(Arc::new(Given { school, warnings: Vec::new(), original: None }), None)
    }

    fn new(given: Arc<Given>, replanning: Option<Replanning>) -> Self {
        let portfolio = Arc::new(Portfolio::new(&given.school));
        Self { given, replanning: replanning.map(Arc::new), portfolio }
    }

    /// As the user gave it.
    pub fn school(&self) -> &School {
        &self.given.school
    }

    /// With the constraints of replanning, if there are any.
    fn searched(&self) -> &School {
        self.replanning.as_ref().map_or(self.school(), |replanning| &replanning.school)
    }
}

impl Instance for SchoolInstance {
    fn id(&self) -> &str {
        self.school().id.trim()
    }

    fn warnings(&self) -> &[String] {
        &self.given.warnings
    }

    fn caveat(&self) -> Option<&'static str> {
        self.replanning.as_deref().map(Replanning::caveat)
    }

    fn blank(&self) -> Solution {
        Solution::pack(&Timetable::blank(self.school()))
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        self.searched().score(&solution.unpack()?)
    }

    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        match (a.unpack::<Timetable>(), b.unpack()) {
            (Ok(a), Ok(b)) => a.distance(&b),
            _ => 1.0,
        }
    }

    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let timetable = solution.map(Solution::unpack).transpose()?;
        let replanning = self.replanning.iter().filter(|_| solution.is_none());
        write_archive(self.school(), self.given.original.as_ref(), timetable.as_ref(), |xml| {
            replanning.for_each(|it| replanning::write(it, xml))
        })
        .map(String::into_bytes)
        .map_err(InvalidSolution)
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        crate::agenda::agenda(self.school(), &solution.unpack()?)
    }

    fn replan(&self, earlier: &Solution, replan: &Replan) -> Result<Arc<dyn Instance>, String> {
        let replanning = Replanning::new(
            self.school(),
            earlier.unpack().map_err(|fault| fault.0)?,
            replan.clone(),
        )?;
        Ok(Arc::new(Self::new(self.given.clone(), Some(replanning))))
    }

    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis {
        let start = start.and_then(|start| start.unpack::<Timetable>().ok());
        let start = start.filter(|start| start.check(self.school()).is_ok());
        diagnose(self.searched(), start, budget, stop)
    }

    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] =
            [base, changed, onto].map(|solution| solution.unpack::<Timetable>().ok());
        Some(Solution::pack(&onto?.patched(&base?, &changed?)))
    }

    fn export(&self, extension: &str) -> Result<Vec<u8>, String> {
        exact::export(self.searched(), extension).map(String::into_bytes)
    }

    fn circuit(&self, member: Option<&str>, start: Option<&Solution>) -> Result<String, String> {
        self.portfolio.circuit(self.searched(), member, start)
    }

    fn import(&self, answer: &Source) -> Result<Solution, InputError> {
        exact::import(self.searched(), answer).map(|timetable| Solution::pack(&timetable))
    }

    fn admit(&self, member: &Strategy) -> Result<(), String> {
        self.portfolio.admit(self.searched(), member)
    }

    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan {
        portfolio::plan(self.searched(), portfolio, seconds)
    }

    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String> {
        self.portfolio.run(self.searched(), task, monitor)
    }
}
