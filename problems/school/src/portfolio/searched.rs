//! A school as the framework sees it: the one that is searched, with the rules of replanning if there are any.

use std::sync::{Arc, OnceLock};

use school_document::{NOUNS, Outline, School, Timetable};
use school_search::{Models, Outset};
use school_weeks::Relaxation;
use slotwright_common::{Agenda, Cost, Nouns, Restraints, Score, Task};
use slotwright_kit::Rules;
use slotwright_kit::replan::{Item, Pinnable, Replannable};

/// A school, with the presolved models that its tasks share.
pub struct Searched {
    pub school: Arc<School>,
    pub models: Models,
    relaxation: OnceLock<Option<Relaxation>>,
}

impl Searched {
    pub fn new(school: Arc<School>) -> Self {
        Self { models: Models::new(&school), school, relaxation: OnceLock::new() }
    }

    /// The school's weeks, unless it is too large for them.
    pub fn relaxation(&self) -> Option<&Relaxation> {
        self.relaxation.get_or_init(|| Relaxation::new(&self.school)).as_ref()
    }

    /// Where a task of local search begins. It builds a timetable of its own if the task has no start.
    pub fn outset<'a>(&'a self, start: &'a Timetable, task: &Task) -> Outset<'a> {
        (&self.school, task.start.as_ref().map(|_| start))
    }
}

impl Rules for Searched {
    type Solution = Timetable;

    const NOUNS: Nouns = NOUNS;

    fn id(&self) -> &str {
        self.school.id.trim()
    }

    fn blank(&self) -> Timetable {
        Timetable::blank(&self.school)
    }

    fn fits(&self, timetable: &Timetable) -> bool {
        timetable.check(&self.school).is_ok()
    }

    /// To an engine, a timetable whose cost does not fit 64 bits is as bad as can be.
    fn score(&self, timetable: &Timetable) -> Score {
        self.school.score(timetable).unwrap_or_else(|_| Score::of(Cost::new(i64::MAX, i64::MAX)))
    }
}

impl Replannable for Searched {
    fn pinnable(&self) -> Pinnable {
        let outline = Outline::new(&*self.school);
        let (parties, Outline { frame, lessons, .. }) = (outline.parties(), outline);
        let frame = Agenda { parties, ..frame };
        let items = lessons.into_iter().map(|it| Item { name: it.name, subject: Some(it.subject) });
        Pinnable {
            nouns: "teacher, class, room, year, team, day or lesson",
            frame,
            items: items.collect(),
        }
    }

    fn restrained(&self, earlier: &Timetable, restraints: &Restraints) -> Self {
        Self::new(Arc::new(self.school.restrained(earlier, restraints)))
    }
}
