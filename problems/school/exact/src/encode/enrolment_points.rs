//! The primitive on the sets that a pupil is put in.

use school_document::primitives::{Enrolment, set_of};
use school_document::{Bounds, EventId};
use slotwright_maxsat::Lit;

use super::variables::Points;

impl Points<'_, '_> {
    pub fn enrolment(&mut self, Enrolment { certain, choices, .. }: &Enrolment<'_>) {
        let of_choices = choices.iter().flat_map(|&((choice, _), sets)| {
            sets.iter().map(|&(_, lessons)| lessons).chain([choice])
        });
        if !self.enter(&of_choices.chain(certain.iter().copied()).collect::<Vec<EventId>>()) {
            return;
        }
        let (events, times) = (&self.variables.events, self.variables.school.times.len());
        self.pricer.point_with_entries(|pricer| {
            let formula = &mut *pricer.formula;
            let mut own = vec![Vec::new(); times];
            for &(time, present) in certain.iter().flat_map(|&event| &events[event].presence) {
                own[time].push(present);
            }
            let mut lessons: Vec<Vec<Lit>> =
                own.into_iter().map(|it| vec![formula.any(it)]).collect();
            for &((choice, slot), sets) in choices {
                let seats = || events[choice].pieces.iter().flat_map(|piece| &piece.seats[slot]);
                let mut attended = vec![Vec::new(); times];
                for holder in school_document::into_set(seats().map(|it| it.0).collect()) {
                    let Some(set) = set_of(sets, holder) else { continue };
                    let is_in = formula.any(seats().filter(|it| it.0 == holder).map(|it| it.1));
                    for &(time, present) in &events[set].presence {
                        attended[time].push(formula.all([is_in, present]));
                    }
                }
                lessons.iter_mut().zip(attended).for_each(|(all, it)| all.push(formula.any(it)));
            }
            lessons.iter().map(|all| pricer.outside(all, Bounds { min: 0, max: 1 })).collect()
        });
    }
}
