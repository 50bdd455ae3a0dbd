//! The engine `exact`: a method of a problem's own that proves bounds, such as branch and bound.

use slotwright_common::{Duty, Engine, Strategy};

use crate::adapter::{Adapter, Run};
use crate::rules::Rules;

/// The name of the engine, and of its only member.
pub const EXACT: &str = "exact";

/// The adapter of a problem whose exact method is `run`.
pub const fn adapter<R: Rules>(run: Run<R>) -> Adapter<R> {
    Adapter::new(&Exact, run)
}

struct Exact;

impl Engine for Exact {
    fn name(&self) -> &'static str {
        EXACT
    }

    fn duty(&self, _: &Strategy) -> Duty {
        Duty::Proof
    }
}
