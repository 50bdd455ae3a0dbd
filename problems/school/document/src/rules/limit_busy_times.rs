//! Have so many lessons in each time group, or none at all.

use slotwright_common::InputError;

use super::{Kind, TimeGroupLimit, Verdict};
use crate::catalogue::Catalogue;
use crate::point::Point;
use crate::primitives::{Measure, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct LimitBusyTimes(pub TimeGroupLimit);

impl Kind for LimitBusyTimes {
    const MEANING: &str = "too many or too few lessons in a day, or in part of one";
    const CHILDREN: &[&str] = TimeGroupLimit::CHILDREN;

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        TimeGroupLimit::read(fields).map(Self)
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![self.0.pattern(Measure::BusyTimesInEach, school)]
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
}
