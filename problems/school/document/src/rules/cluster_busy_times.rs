//! Come in on so many days: the limits apply to the number of time groups in which the resource is
//! busy at all.

use slotwright_common::InputError;

use super::{Kind, TimeGroupLimit, Verdict};
use crate::catalogue::Catalogue;
use crate::point::Point;
use crate::primitives::{Measure, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct ClusterBusyTimes(pub TimeGroupLimit);

impl Kind for ClusterBusyTimes {
    const MEANING: &str = "lessons on too many or too few days, or periods of the day";
    const CHILDREN: &[&str] = TimeGroupLimit::CHILDREN;

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        TimeGroupLimit::read(fields).map(Self)
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::UsedGroups, school)]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let TimeGroupLimit { resources, groups, bounds } = &self.0;
        for &resource in resources {
            let times = groups.iter().map(|&group| &view.school.time_groups[group].members);
            let used = times.filter(|times| view.busy_count(resource, times) > 0);
            verdict(Point::Resource(resource), &[bounds.deviation(used.count() as i64)]);
        }
    }
}
