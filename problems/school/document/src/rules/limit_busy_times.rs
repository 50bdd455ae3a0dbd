//! A resource should be busy at so many times in each time group, or at none at all. Each group in
//! which it is busy has a deviation of its own.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use super::time_group_limit::TimeGroupLimit;
use crate::catalogue::{Catalogue, ResourceId, TimeGroupId};
use crate::dice::Dice;
use crate::point::{Point, Points};
use crate::primitives::{Measure, Primitive};
use crate::view::View;
use crate::words::{Outline, limit, range};

/// Charges for too many or too few lessons in a day, or in part of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LimitBusyTimes(pub TimeGroupLimit);

impl RuleKind for LimitBusyTimes {
    type Point = ResourceId;

    const MEANING: &str = "too many or too few lessons in a day, or in part of one";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.0.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let TimeGroupLimit { resources, groups, bounds } = &self.0;
        for &resource in resources {
            let times = groups.iter().map(|&group| &view.school.time_groups[group].members);
            let counts =
                times.map(|times| view.busy_count(resource, times)).filter(|&busy| busy > 0);
            let deviations: Vec<i64> = counts.map(|busy| bounds.deviation(busy)).collect();
            verdict(Point::Resource(resource), &deviations);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::BusyTimesInEach, school)]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let (noun, within) = outline.groups(groups);
        let periods = range(*bounds, outline.school.times.len(), "period");
        format!("has {periods} a {noun}{within}, or none")
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let busy = |&group: &TimeGroupId| (group, view.busy_times(resource, outline.times(group)));
        let mut wrong: Vec<_> = groups.iter().map(busy).collect();
        wrong.retain(|(_, times)| !times.is_empty() && bounds.deviation(times.len() as i64) > 0);
        let numbers: Vec<i64> = wrong.iter().map(|(_, times)| times.len() as i64).collect();
        Breach {
            words: format!(
                "has {}; {}",
                outline.by_group(&wrong, "period"),
                limit(*bounds, &numbers)
            ),
            times: wrong.into_iter().flat_map(|(_, times)| times).collect(),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.0.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self(TimeGroupLimit::arbitrary(dice))
    }
}
