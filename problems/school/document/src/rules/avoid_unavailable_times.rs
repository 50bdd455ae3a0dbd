//! Be free at these times. The deviation is the number of them at which the resource is busy.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, ResourceId, TimeId};
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct AvoidUnavailableTimes {
    pub resources: Vec<ResourceId>,
    /// Ascending.
    pub times: Vec<TimeId>,
}

impl Kind for AvoidUnavailableTimes {
    const MEANING: &str = "lessons at times that should be free";
    const CHILDREN: &[&str] = &["TimeGroups", "Times"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { resources: fields.resources()?, times: fields.time_set()? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        let Self { resources, times } = self;
        vec![Primitive::Unavailable { resources: List::from(resources), times: List::from(times) }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            verdict(Point::Resource(resource), &[view.busy_count(resource, &self.times)]);
        }
    }
}
