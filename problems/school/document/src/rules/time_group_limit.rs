//! The fields that the three rules on a resource's busy times in time groups have in common.

use serde::{Deserialize, Serialize};

use crate::catalogue::{Catalogue, ResourceId, TimeGroupId};
use crate::cost_function::Bounds;
use crate::dice::Dice;
use crate::fits::Fits;
use crate::primitives::{List, Measure, Pattern, Primitive, members};

/// Limits on something that is counted in time groups, for each of some resources.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TimeGroupLimit {
    /// The resources, each of which is a point of application.
    pub resources: Vec<ResourceId>,
    /// The time groups, which are often the days.
    pub groups: Vec<TimeGroupId>,
    /// The limits on what is counted.
    pub bounds: Bounds,
}

impl TimeGroupLimit {
    pub(super) fn pattern<'a>(&'a self, measure: Measure, school: &'a Catalogue) -> Primitive<'a> {
        let groups = members(&school.time_groups, &self.groups);
        let pattern = Pattern { measure, groups, bounds: self.bounds };
        Primitive::Pattern { resources: List::from(&self.resources), pattern }
    }

    pub(super) fn fits(&self, school: &Catalogue) -> bool {
        self.resources.fits(school) && self.groups.fits(school) && self.bounds.fits(school)
    }

    pub(super) fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self { resources: dice.resources(0.5), groups: dice.time_groups(), bounds: dice.bounds() }
    }
}
