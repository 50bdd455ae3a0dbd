//! Spread these events over the week: each time group limits how many pieces start in it.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, EventGroupId, TimeGroupId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::primitives::{List, Primitive, members};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct SpreadEvents {
    pub groups: Vec<EventGroupId>,
    pub limits: Vec<(TimeGroupId, Bounds)>,
}

impl Kind for SpreadEvents {
    const MEANING: &str = "lessons badly spread over the week";
    const CHILDREN: &[&str] = &["TimeGroups"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        let limits = fields.limited_time_groups()?;
        Ok(Self { groups: fields.event_groups()?, limits })
    }

    fn lower<'a>(&'a self, school: &'a Catalogue) -> Vec<Primitive<'a>> {
        let limits = self
            .limits
            .iter()
            .map(|&(times, bounds)| (List::from(&school.time_groups[times].members), bounds));
        vec![Primitive::Spread {
            groups: members(&school.event_groups, &self.groups),
            limits: limits.collect(),
        }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &group in &self.groups {
            let events = &view.school.event_groups[group].members;
            let starts =
                events.iter().flat_map(|&event| view.pieces(event)).filter_map(|piece| piece.start);
            let deviations = self.limits.iter().map(|&(times, bounds)| {
                let times = &view.school.time_groups[times].members;
                let inside = starts.clone().filter(|start| times.binary_search(start).is_ok());
                bounds.deviation(inside.count() as i64)
            });
            verdict(Point::EventGroup(group), &deviations.collect::<Vec<_>>());
        }
    }
}
