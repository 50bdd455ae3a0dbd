//! Have so many lessons in each time group, or none at all.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::cost_function::Bounds;
use crate::evaluate::{Point, View};
use crate::model::{ResourceId, TimeGroupId};
use crate::read::Fields;

#[derive(Debug)]
pub struct LimitBusyTimes {
    pub resources: Vec<ResourceId>,
    pub groups: Vec<TimeGroupId>,
    pub bounds: Bounds,
}

impl Kind for LimitBusyTimes {
    const MEANING: &str = "too many or too few lessons in a day";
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
            let counts =
                times.map(|times| view.busy_count(resource, times)).filter(|&busy| busy > 0);
            let deviations: Vec<i64> = counts.map(|busy| self.bounds.deviation(busy)).collect();
            verdict(Point::Resource(resource), &deviations);
        }
    }
}
