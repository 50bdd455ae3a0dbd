//! The sampler as an engine of the portfolio.

use slotwright_common::{Duty, Engine, Setting, Start, Strategy};

use crate::SamplerSettings;

/// The engine `qubo`, whose only member has the same name and runs only if it is asked for.
pub struct Sampler;

impl Engine for Sampler {
    fn name(&self) -> &'static str {
        "qubo"
    }

    fn members_on_request(&self) -> &'static [&'static str] {
        &["qubo"]
    }

    fn settings(&self) -> Vec<Setting> {
        SamplerSettings::table()
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Search(Start::Best)
    }
}
