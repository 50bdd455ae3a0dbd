//! Large neighbourhood search as an engine of the portfolio.

use slotwright_common::{Duty, Engine, Setting, Strategy};

use crate::settings::LnsSettings;

/// The engine `lns`, whose only member has the same name.
pub struct Lns;

impl Engine for Lns {
    fn name(&self) -> &'static str {
        "lns"
    }

    fn settings(&self) -> Vec<Setting> {
        LnsSettings::table()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Repair
    }
}
