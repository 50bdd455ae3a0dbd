//! A resource should come in on so many days. The limits apply to the number of time groups in which
//! it is busy at all.

use serde::{Deserialize, Serialize};
use slotwright_common::count;

use super::kind::{Breach, RuleKind, Verdict};
use super::time_group_limit::TimeGroupLimit;
use crate::catalogue::{Catalogue, ResourceId, TimeId};
use crate::dice::Dice;
use crate::point::{Point, Points};
use crate::primitives::{Measure, Primitive};
use crate::view::View;
use crate::words::{Outline, limit, on, range};

/// Charges for lessons on too many or too few days, or periods of the day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClusterBusyTimes(pub TimeGroupLimit);

impl RuleKind for ClusterBusyTimes {
    type Point = ResourceId;

    const MEANING: &str = "lessons on too many or too few days, or periods of the day";

    fn points(&mut self) -> &mut dyn Points {
        &mut self.0.resources
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let TimeGroupLimit { resources, groups, bounds } = &self.0;
        for &resource in resources {
            let times = groups.iter().map(|&group| &view.school.time_groups[group].members);
            let used = times.filter(|times| view.busy_count(resource, times) > 0);
            verdict(Point::Resource(resource), &[bounds.deviation(used.count() as i64)]);
        }
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::UsedGroups, school)]
    }

    fn demand(&self, _: ResourceId, outline: &Outline<'_>) -> String {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let (noun, within) = outline.groups(groups);
        format!("has lessons{within} {} {}", on(noun), range(*bounds, groups.len(), noun))
    }

    fn breach(&self, resource: ResourceId, view: &View<'_>, outline: &Outline<'_>) -> Breach {
        let TimeGroupLimit { groups, bounds, .. } = &self.0;
        let busy = groups.iter().map(|&group| view.busy_times(resource, outline.times(group)));
        let used: Vec<Vec<TimeId>> = busy.filter(|times| !times.is_empty()).collect();
        let ((noun, within), number) = (outline.groups(groups), used.len() as i64);
        let (days, limit) = (count(number, noun), limit(*bounds, &[number]));
        // Of too many days, the lightest is the one to clear.
        let lightest = used.into_iter().min_by_key(Vec::len).filter(|_| number > bounds.max);
        Breach {
            words: format!("has lessons{within} {} {days}; {limit}", on(noun)),
            times: lightest.unwrap_or_default(),
        }
    }

    fn fits(&self, school: &Catalogue) -> bool {
        self.0.fits(school)
    }

    fn arbitrary(dice: &mut Dice<'_>) -> Self {
        Self(TimeGroupLimit::arbitrary(dice))
    }
}
