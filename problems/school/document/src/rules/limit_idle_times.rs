//! A resource should have few gaps. A free time is idle if the resource is busy before and after it
//! in the same time group. The limits apply to the idle times of all the groups together.

use serde::{Deserialize, Serialize};

use super::kind::{Breach, RuleKind, Verdict};
use super::time_group_limit::TimeGroupLimit;
use crate::catalogue::{Catalogue, ResourceId, TimeGroupId, TimeId};
use crate::dice::Dice;
use crate::point::{Point, Points};
use crate::primitives::{Measure, Primitive};
use crate::view::View;
use crate::words::{Outline, limit, range};

/// Charges for gaps between lessons.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LimitIdleTimes(pub TimeGroupLimit);

impl RuleKind for LimitIdleTimes {
    type Point = ResourceId;

    const MEANING: &str = "gaps between lessons";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.0.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let TimeGroupLimit { resources, groups, bounds } = &self.0;
        for &resource in resources {
            let times = groups.iter().map(|&group| &view.school.time_groups[group].members);
            let total = times.map(|times| view.idle_times(resource, times).count() as i64).sum();
            verdict(Point::Resource(resource), &[bounds.deviation(total)]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::IdleTimes, school)]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let (_, within) = outline.groups(groups);
        format!("has {}{within}", range(*bounds, outline.school.times.len(), "gap"))
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let idle = |&group: &TimeGroupId| {
            (group, view.idle_times(resource, outline.times(group)).collect())
        };
        let mut gaps: Vec<(TimeGroupId, Vec<TimeId>)> = groups.iter().map(idle).collect();
        gaps.retain(|(_, times)| !times.is_empty());
        let total = gaps.iter().map(|(_, times)| times.len() as i64).sum();
        let in_all = if groups.len() > 1 && bounds.max > 0 { " in all" } else { "" };
        Breach {
            words: format!(
                "has {}; {}{in_all}",
                outline.by_group(&gaps, "gap"),
                limit(*bounds, &[total])
            ),
            times: gaps.into_iter().flat_map(|(_, times)| times).collect(),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.0.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self(TimeGroupLimit::arbitrary(dice))
    }
}
