//! The `Constraints` of an instance: what all kinds have in common.

use std::cell::Cell;

use school_document::{Constraint, CostFunction, limits};
use slotwright_common::InputError;
use slotwright_input::xml::Element;
use slotwright_input::{Ids, did_you_mean};

use super::fields::Fields;
use super::reader::{Reader, define, enforce};
use super::rules::KINDS;

impl Reader {
    pub(super) fn constraints(&mut self, constraints: Element<'_>) -> Result<(), InputError> {
        let mut ids = Ids::new("constraint");
        let size = Cell::new(0);
        for element in constraints.children() {
            let fields = Fields::new(element, &self.school, &self.names, &size);
            let kind = KINDS.iter().find(|kind| kind.tag == element.name());
            let kind = kind.ok_or_else(|| unknown_kind(element))?;
            let rule = (kind.read)(fields.only(kind.children)?)?;
            let warnings = fields.into_warnings();
            self.warnings.extend(warnings);
            let label = define(&mut ids, element, ())?;
            let required =
                element.required("Required")?.keyword(&[("true", true), ("false", false)])?;
            let weight = element.required("Weight")?.number(0..=limits::WEIGHT)?;
            let function = element.required("CostFunction")?.keyword(&CostFunction::KEYWORDS)?;
            let linear = Constraint::linear(label, Some(weight), rule);
            self.school.constraints.push(Constraint { required, function, ..linear });
            let count = self.school.constraints.len();
            enforce(element, count, limits::CONSTRAINTS, "constraints")?;
        }
        constraints.only(&KINDS.map(|kind| kind.tag))?;
        self.school.find_workload_parts().map_err(|cause| constraints.error(cause))
    }
}

fn unknown_kind(element: Element<'_>) -> InputError {
    let (kind, hint) = (element.name(), did_you_mean(element.name(), KINDS.map(|kind| kind.tag)));
    element.error(format!(
        "the constraint kind <{kind}> is not one of the 16 of XHSTT, and costs would be wrong \
         without it{hint}"
    ))
}
