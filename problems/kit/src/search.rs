//! Which engines search a problem, and what is known of an instance without a search.

use slotwright_common::Strategy;

use crate::adapter::{Adapter, Format};
use crate::annealing::Anneal;

/// A problem's own part in the search.
pub trait Search: Anneal {
    /// The engines that can search it, beginning with [annealing](crate::annealing::adapter).
    const ENGINES: &'static [Adapter<Self>];
    /// The default members, with their shares. One with the share 0 runs only if its engine is asked for.
    const PORTFOLIO: &'static [(&'static str, f64)];
    /// The default portfolios of earlier releases. `solve --state` still takes up their searches.
    const EARLIER_PORTFOLIOS: &'static [&'static [(&'static str, f64)]] = &[];
    /// The formats for other solvers that belong to none of its engines.
    const FORMATS: &'static [Format<Self>] = &[];

    /// Hard rules that a simple count shows cannot all hold, if there are any.
    fn count(&self) -> Option<Count> {
        None
    }

    /// A soft cost that no valid solution is below.
    fn bound(&self) -> i64 {
        0
    }

    /// The factor on the share of a member that searches the whole instance in one task. It is 0 if the member is
    /// not worth the time that it takes from annealing. This is not asked of a portfolio that does not anneal.
    fn worth(&self, _member: &Strategy) -> f64 {
        1.0
    }
}

/// What shows by counting that no solution is valid.
pub struct Count {
    /// The sums, as sentences.
    pub sums: Vec<String>,
    /// [Demands](crate::single::Encode::demands) that cannot all be met, though any fewer of them can. There
    /// may be none.
    pub demands: Vec<usize>,
}

impl Count {
    /// These sums, if there are any.
    pub fn of(sums: Vec<String>) -> Option<Self> {
        (!sums.is_empty()).then_some(Self { sums, demands: Vec::new() })
    }
}
