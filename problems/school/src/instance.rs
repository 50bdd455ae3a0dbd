//! One school, as the coordinator and the workers see it.

use std::sync::Arc;

use school_document::{NOUNS, Replanning, School, Timetable};
use school_formats::fet::{self, Locked, Packed};
use school_formats::xhstt::{self, Original, read_school, replanning, write_archive};
use school_formats::{serial, workbook};
use slotwright_common::{
    Ability, Agenda, Budget, Cancellation, Certifying, Combining, Conversion, Diagnosing,
    Diagnosis, Exchanging, InputError, Instance, InvalidSolution, Replan, Score, Scoring, Solution,
    Solving, Source, Writing,
};
use slotwright_input::xml::Element;
use slotwright_kit::{Rules, Solver};

use crate::diagnose::diagnose;
use crate::portfolio::Searched;

/// A school as the user gave it, with its replanning if there is one. It is cheap to clone.
#[derive(Clone)]
pub struct SchoolInstance {
    given: Arc<Given>,
    replanning: Option<Arc<Replanning>>,
    solver: Arc<Solver<Searched>>,
    /// Whether XHSTT can say the given school.
    fits_xhstt: bool,
}

/// What the user's file says.
struct Given {
    school: Arc<School>,
    warnings: Vec<String>,
    file: File,
}

/// What is kept of the file that a school was read from, so that it can be written back as it was.
enum File {
    Xhstt(Original),
    Fet(Box<fet::Original>),
    Other,
}

impl SchoolInstance {
    /// Reads an XHSTT instance, with the replanning that a packed instance may have.
    pub fn read(element: Element<'_>, replanning: Option<Element<'_>>) -> Result<Self, InputError> {
        let (school, warnings) = read_school(element)?;
        let own = Self::new(Given {
            school: Arc::new(school),
            warnings,
            file: File::Xhstt(Original::of(element)),
        });
        let Some(element) = replanning else { return Ok(own) };
        own.restrained(replanning::read(element, own.school())?)
            .map_err(|cause| element.error(cause))
    }

    /// Reads the serial form.
    pub fn unpack(source: &Source) -> Result<Self, InputError> {
        let (school, replanning) = serial::read(source)?;
        let own = Self::of(school);
        let Some(replanning) = replanning else { return Ok(own) };
        own.restrained(replanning).map_err(|cause| InputError::new(&source.path, cause))
    }

    /// Reads a FET file, or the form that it is packed in.
    pub fn read_fet(source: &Source) -> Result<Self, InputError> {
        let read = |source: &Source, id: &str| {
            let (school, original, warnings) = fet::read(source, id)?;
            Ok(Self::new(Given {
                school: Arc::new(school),
                warnings,
                file: File::Fet(original.into()),
            }))
        };
        if !Packed::is_in(source) {
            return read(source, &source.stem_or(NOUNS.instance));
        }
        let Packed { id, file, replanning, .. } = Packed::read(source)?;
        let own = read(&Source::new(&source.path, file.into_owned().into_bytes()), &id)?;
        let Some(replanning) = replanning else { return Ok(own) };
        own.restrained(replanning.into_owned())
            .map_err(|cause| InputError::new(&source.path, cause))
    }

    /// A school from any other format.
    pub fn of(school: School) -> Self {
        Self::new(Given { school: Arc::new(school), warnings: Vec::new(), file: File::Other })
    }

    fn new(given: Given) -> Self {
        let solver = Arc::new(Solver::new(Searched::new(given.school.clone())));
        let fits_xhstt = xhstt::keeps_all(&given.school);
        Self { given: Arc::new(given), replanning: None, solver, fits_xhstt }
    }

    /// The given school, kept close to an earlier timetable.
    fn restrained(&self, replanning: Replanning) -> Result<Self, String> {
        replanning.earlier.check(self.school())?;
        let own = Searched::new(self.given.school.clone());
        let searched =
            slotwright_kit::replan::replan(&own, &replanning.earlier, &replanning.replan)?;
        Ok(Self {
            replanning: Some(Arc::new(replanning)),
            solver: Arc::new(Solver::new(searched)),
            ..self.clone()
        })
    }

    /// The school as the user gave it.
    pub fn school(&self) -> &School {
        &self.given.school
    }

    /// What is kept of the school's file, if that is FET's.
    fn fet(&self) -> Option<&fet::Original> {
        if let File::Fet(original) = &self.given.file { Some(original) } else { None }
    }

    /// The locks in the school's own file.
    pub fn locks(&self) -> &[Locked] {
        self.fet().map_or(&[], fet::Original::locks)
    }

    /// What is kept of the school's file, if that is XHSTT.
    fn xhstt(&self) -> Option<&Original> {
        if let File::Xhstt(original) = &self.given.file { Some(original) } else { None }
    }

    /// The school with the constraints of replanning, if there are any.
    fn searched(&self) -> &School {
        &self.solver.instance.school
    }
}

impl Instance for SchoolInstance {
    fn id(&self) -> &str {
        self.solver.instance.id()
    }

    fn warnings(&self) -> &[String] {
        &self.given.warnings
    }

    fn replanned(&self) -> Option<&Replan> {
        self.replanning.as_ref().map(|replanning| &replanning.replan)
    }

    fn solving(&self) -> &dyn Solving {
        &*self.solver
    }

    fn exchanging(&self) -> &dyn Exchanging {
        &*self.solver
    }

    fn certifying(&self) -> Option<&dyn Certifying> {
        Some(&self.solver.instance)
    }

    fn diagnosing(&self) -> Option<&dyn Diagnosing> {
        Some(self)
    }

    fn replanning(&self) -> Option<&dyn slotwright_common::Replanning> {
        Some(self)
    }
}

impl Scoring for SchoolInstance {
    fn blank(&self) -> Solution {
        Solution::pack(&Timetable::blank(self.school()))
    }

    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution> {
        let mut score = self.searched().score(&solution.unpack()?)?;
        score.figures.extend(self.fet().map(|original| original.conflicts(self.school(), &score)));
        Ok(score)
    }
}

impl Combining for SchoolInstance {
    fn distance(&self, a: &Solution, b: &Solution) -> f64 {
        match (a.unpack::<Timetable>(), b.unpack()) {
            (Ok(a), Ok(b)) => a.distance(&b),
            _ => 1.0,
        }
    }

    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution> {
        let [base, changed, onto] =
            [base, changed, onto].map(|solution| solution.unpack::<Timetable>().ok());
        Some(Solution::pack(&onto?.patched(&base?, &changed?)))
    }
}

impl Writing for SchoolInstance {
    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution> {
        let timetable = solution.map(Solution::unpack).transpose()?;
        if let Some(original) = self.fet() {
            let text = timetable
                .map_or_else(|| Ok(original.text()), |it| original.write(self.school(), &it));
            return text.map(String::into_bytes).map_err(InvalidSolution);
        }
        let replanning = self.replanning.iter().filter(|_| solution.is_none());
        write_archive(self.school(), self.xhstt(), timetable.as_ref(), |xml| {
            replanning.for_each(|it| replanning::write(it, self.school(), xml))
        })
        .map(String::into_bytes)
        .map_err(InvalidSolution)
    }

    fn own_format(&self) -> Option<&'static str> {
        self.fet().map(|_| fet::EXTENSION)
    }

    /// A school that was read from XHSTT or from FET is written as it was given.
    fn objection(&self) -> Option<String> {
        matches!(self.given.file, File::Other).then(|| xhstt::objection(self.school()))?
    }

    /// FET's own file, or else XHSTT if that can say the school, or else the serial form.
    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        if let Some(original) = self.fet() {
            Ok(Packed::write(self.id(), &original.text(), self.replanning.as_deref()))
        } else if self.fits_xhstt {
            self.write(None)
        } else {
            Ok(serial::write(self.school(), self.replanning.as_deref()))
        }
    }

    fn needed_to_unpack(&self) -> Option<Ability> {
        self.fet()
            .map(|_| Ability::FetSchools)
            .or((!self.fits_xhstt).then_some(Ability::SerialSchools))
    }

    fn workbook(&self) -> Result<Conversion, String> {
        workbook::convert(self.school())
    }

    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution> {
        crate::agenda::agenda(self.school(), &solution.unpack()?)
    }
}

impl slotwright_common::Replanning for SchoolInstance {
    fn replan(&self, earlier: &Solution, replan: &Replan) -> Result<Arc<dyn Instance>, String> {
        let earlier = earlier.unpack().map_err(|fault| fault.0)?;
        let replan =
            slotwright_kit::replan::spell_out(&Searched::new(self.given.school.clone()), replan);
        Ok(Arc::new(self.restrained(Replanning { earlier, replan })?))
    }
}

impl Diagnosing for SchoolInstance {
    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis {
        let start = start.and_then(|start| self.solver.instance.unpack(start).ok());
        diagnose(self.searched(), start, budget, stop)
    }
}

#[cfg(test)]
mod tests {
    use school_document::generate::{self, Size};
    use slotwright_common::{Problem, Random};

    use super::*;
    use crate::Schools;

    #[test]
    fn a_school_that_xhstt_cannot_say_costs_the_same_after_packing() {
        let school = generate::school(3, Size::small(10));
        let solution = Solution::pack(&generate::timetable(&school, &mut Random::new(3)));
        let instance = SchoolInstance::of(school);
        assert!(instance.write(None).is_err());
        assert_eq!(instance.needed_to_unpack(), Some(Ability::SerialSchools));
        let packed = Source::new("packed", instance.pack().unwrap());
        assert!(Schools.recognises(&packed));
        let opened = Schools.open(&packed).unwrap().instance(instance.id()).unwrap();
        assert_eq!(opened.score(&solution), instance.score(&solution));
    }
}
