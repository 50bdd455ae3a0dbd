//! Be in one place at a time. Each time has a deviation: the attendances after the first.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, ResourceId};
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct AvoidClashes {
    pub resources: Vec<ResourceId>,
}

impl Kind for AvoidClashes {
    const MEANING: &str = "being in two lessons at once";
    const CHILDREN: &[&str] = &[];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { resources: fields.resources()? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Clashes { resources: List::from(&self.resources) }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let extra = |time| i64::from(view.attendance(resource, time).saturating_sub(1));
            let deviations: Vec<i64> = view.school.times.indices().map(extra).collect();
            verdict(Point::Resource(resource), &deviations);
        }
    }
}
