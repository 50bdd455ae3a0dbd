//! The `Constraints` of an instance: what all kinds have in common.

use std::cell::Cell;

use num_integer::lcm;
use slotwright_common::InputError;
use slotwright_input::xml::Element;
use slotwright_input::{Ids, did_you_mean};

use super::{Fields, Reader, define};
use crate::constraint::Constraint;
use crate::cost_function::CostFunction;
use crate::limits;
use crate::rules::Rule;

impl Reader {
    pub(super) fn constraints(&mut self, constraints: Element<'_>) -> Result<(), InputError> {
        let mut ids = Ids::new("constraint");
        let size = Cell::new(0);
        for element in constraints.children() {
            let fields = Fields::new(element, &self.school, &self.names, &size);
            let rule =
                Rule::read(element.name(), &fields).ok_or_else(|| unknown_kind(element))??;
            let warnings = fields.into_warnings();
            self.warnings.extend(warnings);
            self.school.constraints.push(Constraint {
                label: define(&mut ids, element, ())?,
                required: element
                    .required("Required")?
                    .keyword(&[("true", true), ("false", false)])?,
                weight: element.required("Weight")?.number(0..=limits::WEIGHT)?,
                function: element.required("CostFunction")?.keyword(&CostFunction::KEYWORDS)?,
                rule,
            });
            let count = self.school.constraints.len();
            limits::enforce(element, count, limits::CONSTRAINTS, "constraints")?;
        }
        constraints.only(Rule::TAGS)?;
        self.school.workload_parts = self.workload_parts().ok_or_else(|| {
            constraints.error(
                "workloads are shared out over durations whose least common multiple is past the \
                 limit of 2^64",
            )
        })?;
        Ok(())
    }

    fn workload_parts(&self) -> Option<i128> {
        if !self.school.constraints.iter().any(|c| matches!(c.rule, Rule::LimitWorkload(_))) {
            return Some(1);
        }
        let mut shared_out = (self.school.events.iter())
            .filter(|event| event.open.iter().any(|slot| slot.workload % event.duration != 0));
        shared_out.try_fold(1, |parts, event| {
            Some(lcm(parts, event.duration.into())).filter(|&parts| parts <= limits::WORKLOAD_PARTS)
        })
    }
}

fn unknown_kind(element: Element<'_>) -> InputError {
    let (kind, hint) = (element.name(), did_you_mean(element.name(), Rule::TAGS.iter().copied()));
    element.error(format!(
        "the constraint kind <{kind}> is not one of the 16 of XHSTT, and costs would be wrong \
         without it{hint}"
    ))
}
