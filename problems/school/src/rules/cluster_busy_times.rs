//! Come in on so many days: the limits apply to the number of time groups in which the resource is
//! busy at all.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::cost_function::Bounds;
use crate::evaluate::{Point, View};
use crate::model::{ResourceId, TimeGroupId};
use crate::read::Fields;

#[derive(Debug)]
pub struct ClusterBusyTimes {
    pub resources: Vec<ResourceId>,
    pub groups: Vec<TimeGroupId>,
    pub bounds: Bounds,
}

impl Kind for ClusterBusyTimes {
    const MEANING: &str = "coming in on too many or too few days";
    const CHILDREN: &[&str] = &["TimeGroups", "Minimum", "Maximum"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let groups = fields.time_groups()?;
        Ok(Self {
            resources: fields.resources()?,
            groups,
            bounds: fields.bounds("Minimum", "Maximum")?,
        })
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let times = self.groups.iter().map(|&group| &view.school.time_groups[group].members);
            let used = times.filter(|times| view.busy_count(resource, times) > 0);
            verdict(Point::Resource(resource), &[self.bounds.deviation(used.count() as i64)]);
        }
    }
}
