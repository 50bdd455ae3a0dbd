//! Carry so much work in all. Each piece, timed or not, brings its share of its slot's workload;
//! only the deviation is rounded, upwards.

use slotwright_common::InputError;

use super::{Kind, Verdict};
use crate::catalogue::{Catalogue, ResourceId};
use crate::cost_function::Bounds;
use crate::point::Point;
use crate::primitives::{List, Primitive};
use crate::read::Fields;
use crate::view::View;

#[derive(Clone, Debug)]
pub struct LimitWorkload {
    pub resources: Vec<ResourceId>,
    pub bounds: Bounds,
}

impl Kind for LimitWorkload {
    const MEANING: &str = "too much or too little work";
    const CHILDREN: &[&str] = &["Minimum", "Maximum"];

    fn read(fields: &Fields<'_>) -> Result<Self, InputError> {
        Ok(Self { resources: fields.resources()?, bounds: fields.bounds("Minimum", "Maximum")? })
    }

    fn lower<'a>(&'a self, _: &'a Catalogue) -> Vec<Primitive<'a>> {
        vec![Primitive::Workload { resources: List::from(&self.resources), bounds: self.bounds }]
    }

    fn judge(&self, view: &View<'_>, verdict: &mut Verdict<'_>) {
        for &resource in &self.resources {
            let (load, parts) = (view.workload(resource), view.school.workload_parts);
            verdict(Point::Resource(resource), &[self.bounds.fractional_deviation(load, parts)]);
        }
    }
}
