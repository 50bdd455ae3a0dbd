//! The school as a document, and its plain evaluation.

use std::ops::{Deref, DerefMut};

use slotwright_common::{InvalidSolution, Score};

use crate::catalogue::Catalogue;
use crate::constraint::Constraint;
use crate::primitives::Lowered;
use crate::timetable::Timetable;
use crate::view::View;

/// A school: what it has, and what it asks of a timetable. Every format is read into this type.
///
/// A school dereferences to its [`Catalogue`], so `school.events` are its events.
#[derive(Clone, Debug, Default)]
pub struct School {
    /// Its times, resources and events.
    pub catalogue: Catalogue,
    /// Its rules, each with a price.
    pub constraints: Vec<Constraint>,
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

impl School {
    /// The school as the engines see it.
    pub fn lower(&self) -> Lowered<'_> {
        let constraints = self.constraints.iter().map(|it| it.lower(self)).collect();
        Lowered { catalogue: self, constraints }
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
