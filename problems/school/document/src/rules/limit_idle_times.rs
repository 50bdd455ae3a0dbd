//! Have few gaps. A free time is idle if the resource is busy before and after it in the same time
//! group. The limits apply to the idle times of all the groups together.

use slotwright_common::InputError;

use super::{Kind, TimeGroupLimit, Verdict};
use crate::catalogue::Catalogue;
use crate::point::Point;
use crate::primitives::{Measure, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct LimitIdleTimes(pub TimeGroupLimit);

impl Kind for LimitIdleTimes {
    const MEANING: &str = "gaps between lessons";
    const CHILDREN: &[&str] = TimeGroupLimit::CHILDREN;

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        TimeGroupLimit::read(fields).map(Self)
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::IdleTimes, school)]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        let TimeGroupLimit { resources, groups, bounds } = &self.0;
        for &resource in resources {
            let times = groups.iter().map(|&group| &view.school.time_groups[group].members);
            let total = times.map(|times| view.idle_times(resource, times).count() as i64).sum();
            verdict(Point::Resource(resource), &[bounds.deviation(total)]);
        }
    }
}
