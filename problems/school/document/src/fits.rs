//! Whether the parts of a rule or an event are sound: every index is in the catalogue, and every
//! number within its limit. The evaluator and the engines rely on this, and do not check it again.

use std::collections::HashSet;

use crate::catalogue::*;
use crate::cost_function::Bounds;
use crate::limits;

/// Something that may refer to a catalogue.
pub trait Fits {
    fn fits(&self, school: &Catalogue) -> bool;
}

macro_rules! index_fits {
    ($($id:ty: $list:ident),*) => {$(
        impl Fits for $id {
            fn fits(&self, school: &Catalogue) -> bool {
                self.index() < school.$list.len()
            }
        }
    )*};
}

index_fits!(TimeId: times, TimeGroupId: time_groups, ResourceTypeId: resource_types);
index_fits!(ResourceId: resources, EventId: events, EventGroupId: event_groups);

impl<T: Fits> Fits for [T] {
    fn fits(&self, school: &Catalogue) -> bool {
        self.iter().all(|item| item.fits(school))
    }
}

impl Fits for Bounds {
    fn fits(&self, _: &Catalogue) -> bool {
        (0..=limits::AMOUNT.into()).contains(&self.min) && u32::try_from(self.max).is_ok()
    }
}

impl Fits for Event {
    fn fits(&self, school: &Catalogue) -> bool {
        let preassigned = self
            .preassigned
            .iter()
            .map(|it| (it.resource.fits(school), it.role.as_ref(), it.workload));
        let open = self.open.iter().map(|it| (it.kind.fits(school), Some(&it.role), it.workload));
        let mut roles = HashSet::new();
        (1..=limits::TIMES).contains(&self.duration)
            && self.course.as_slice().fits(school)
            && self.preassigned_times().end <= school.times.len()
            && preassigned.chain(open).all(|(fits, role, workload)| {
                fits && workload <= limits::AMOUNT && role.is_none_or(|role| roles.insert(role))
            })
    }
}

/// Whether a list fits, and ascends without repeats.
pub fn is_set<T: Fits + Ord>(items: &[T], school: &Catalogue) -> bool {
    items.fits(school) && items.is_sorted_by(|a, b| a < b)
}
