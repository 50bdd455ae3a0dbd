//! Run these events at the same times. The deviation is the number of times at which some of them
//! run, but not all.

use std::collections::BTreeSet;

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, EventId, TimeId};
use crate::point::Point;
use crate::primitives::{Primitive, members};
use crate::read::Fields;
use crate::timetable::Piece;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct LinkEvents {
    pub groups: Vec<EventGroupId>,
}

impl Kind for LinkEvents {
    const MEANING: &str = "lessons that should run together but do not";
    const CHILDREN: &[&str] = &[];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { groups: fields.event_groups()? })
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Link { groups: members(&school.event_groups, &self.groups) }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &group in &self.groups {
            let covered =
                |&event: &EventId| view.pieces(event).iter().flat_map(Piece::times).collect();
            let sets: Vec<BTreeSet<TimeId>> =
                view.school.event_groups[group].members.iter().map(covered).collect();
            let any: BTreeSet<&TimeId> = sets.iter().flatten().collect();
            let partial = any.iter().filter(|time| !sets.iter().all(|set| set.contains(time)));
            verdict(Point::EventGroup(group), &[partial.count() as i64]);
        }
    }
}
