//! What LimitIdleTimes, ClusterBusyTimes and LimitBusyTimes are made of.

use slotwright_common::InputError;

use crate::catalogue::{Catalogue, ResourceId, TimeGroupId};
use crate::cost_function::Bounds;
use crate::primitives::{List, Measure, Pattern, Primitive, members};
use crate::read::Fields;

/// Limits on something that is counted in time groups, for each of some resources.
#[derive(Clone, Debug)]
pub struct TimeGroupLimit {
    pub resources: Vec<ResourceId>,
    pub groups: Vec<TimeGroupId>,
    pub bounds: Bounds,
}

impl TimeGroupLimit {
    pub(super) const CHILDREN: &[&str] = &["TimeGroups", "Minimum", "Maximum"];

    pub(super) fn pattern<'a>(&'a self, measure: Measure, school: &'a Catalogue) -> Primitive<'a> {
        let groups = members(&school.time_groups, &self.groups);
        let pattern = Pattern { measure, groups, bounds: self.bounds };
        Primitive::Pattern { resources: List::from(&self.resources), pattern }
    }

    pub(super) fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let groups = fields.time_groups()?;
        Ok(Self {
            resources: fields.resources()?,
            groups,
            bounds: fields.bounds("Minimum", "Maximum")?,
        })
    }
}
