//! Column generation as an engine of the portfolio.

use slotwright_common::{Duty, Engine, Setting, Strategy};

use crate::settings::BoundSettings;

/// The engine `bound`, whose only member has the same name.
pub struct Bound;

impl Engine for Bound {
    fn name(&self) -> &'static str {
        "bound"
    }

    fn settings(&self) -> Vec<Setting> {
        BoundSettings::table()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Certify
    }
}
