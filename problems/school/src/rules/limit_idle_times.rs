//! Have few gaps. A free time is idle if the resource is busy before and after it in the same time
//! group. The limits apply to the idle times of all the groups together.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::cost_function::Bounds;
use crate::evaluate::{Point, View};
use crate::model::{ResourceId, TimeGroupId};
use crate::read::Fields;

#[derive(Debug)]
pub struct LimitIdleTimes {
    pub resources: Vec<ResourceId>,
    pub groups: Vec<TimeGroupId>,
    pub bounds: Bounds,
}

impl Kind for LimitIdleTimes {
    const MEANING: &str = "gaps between lessons";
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
            let idle = |&group: &TimeGroupId| {
                let times = &view.school.time_groups[group].members;
                let first = times.iter().position(|&time| view.is_busy(resource, time))?;
                let last = times.iter().rposition(|&time| view.is_busy(resource, time))?;
                Some((last + 1 - first) as i64 - view.busy_count(resource, times))
            };
            let total = self.groups.iter().filter_map(idle).sum();
            verdict(Point::Resource(resource), &[self.bounds.deviation(total)]);
        }
    }
}
