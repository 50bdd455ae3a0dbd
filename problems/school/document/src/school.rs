//! The school as a document, and its plain evaluation.

use std::ops::{Deref, DerefMut};

use num_integer::lcm;
use serde::{Deserialize, Serialize};
use slotwright_common::{InvalidSolution, Score};

use crate::catalogue::{Catalogue, Event};
use crate::constraint::Constraint;
use crate::limits;
use crate::origins::{Origin, Origins};
use crate::point::Point;
use crate::primitives::{Lowered, Primitive};

use crate::timetable::Timetable;
use crate::view::View;

/// A school: what it has, and what it asks of a timetable. Every format is read into this type.
///
/// A school dereferences to its [`Catalogue`], so `school.events` are its events.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct School {
    /// A line on where it comes from, for the files that are written from it.
    pub description: String,
    /// Its times, resources and events.
    pub catalogue: Catalogue,
    /// Its rules, each with a price.
    pub constraints: Vec<Constraint>,
    /// Where its rules come from, if its format has places that mean something to people.
    pub origins: Origins,
}

impl Deref for School {
    type Target = Catalogue;

    fn deref(&self) -> &Catalogue {
        &self.catalogue
    }
}

impl DerefMut for School {
    fn deref_mut(&mut self) -> &mut Catalogue {
        &mut self.catalogue
    }
}

impl<'a> From<&'a School> for Lowered<'a> {
    fn from(school: &'a School) -> Self {
        school.lower()
    }
}

impl School {
    /// Sets [`Catalogue::workload_parts`]. A reader calls this once it has all events and constraints.
    pub fn find_workload_parts(&mut self) -> Result<(), &'static str> {
        let mut primitives = self.constraints.iter().flat_map(|it| it.lower(self).primitives);
        let counts = primitives.any(|it| matches!(it, Primitive::Workload { .. }));
        let is_shared_out = |event: &&Event| {
            counts && event.open.iter().any(|slot| slot.workload % event.duration != 0)
        };
        let parts = self.events.iter().filter(is_shared_out).try_fold(1, |parts, event| {
            Some(lcm(parts, event.duration.into())).filter(|&parts| parts <= limits::WORKLOAD_PARTS)
        });
        self.workload_parts = parts.ok_or(
            "workloads are shared out over durations whose least common multiple is past the \
             limit of 2^64",
        )?;
        Ok(())
    }

    /// The school as the engines see it.
    pub fn lower(&self) -> Lowered<'_> {
        let constraints = self.constraints.iter().map(|it| it.lower(self)).collect();
        Lowered { catalogue: self, constraints }
    }

    /// Where the user asked for a constraint at a point, if that is known.
    pub fn origin(&self, constraint: &Constraint, point: Point) -> Option<&Origin> {
        self.origins.get(&constraint.family, &point.simplified(self).label(self).id)
    }

    /// The cost of a timetable by the plain evaluator. This is the truth against which the costs of
    /// all engines are tested.
    pub fn score(&self, timetable: &Timetable) -> Result<Score, InvalidSolution> {
        let view = View::new(self, timetable)?;
        let costs = self.constraints.iter().map(|constraint| constraint.cost(&view));
        costs.collect::<Option<_>>().and_then(Score::total).ok_or_else(|| {
            InvalidSolution("the cost does not fit 64 bits: use smaller weights or minimums".into())
        })
    }
}
