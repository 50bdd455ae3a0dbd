//! Ways to the cheapest model, a file each.

mod ceiling;
mod lazy;
mod linear;
mod oll;
mod windows;

use std::convert::Infallible;

pub(crate) use self::ceiling::Ceiling;
use self::oll::Oll;
pub use self::windows::by_windows;
use crate::session::{End, Session};
use slotwright_common::Limit;

use crate::{Backend, Formula, Observer, Start, Verdict};

/// How to search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Strategy {
    /// Asks for ever cheaper models, near the last one.
    Linear,
    /// Raises the lower bound by unsatisfiable cores.
    Cores,
    /// Cores first, then linear search on the objective that they leave (Berg, Demirović and
    /// Stuckey, 2019).
    Boosted,
    /// Linear search that adds a soft rule only once a model breaks it.
    Lazy,
}

impl Strategy {
    /// All, with their names.
    pub const NAMES: [(&str, Self); 4] = [
        ("linear", Self::Linear),
        ("cores", Self::Cores),
        ("boosted", Self::Boosted),
        ("lazy", Self::Lazy),
    ];
}

/// Searches for the formula's cheapest model until that is proved or the limit is reached.
pub fn minimise(
    formula: Formula,
    start: &Start,
    strategy: Strategy,
    backend: Backend,
    limit: &mut Limit,
    observer: &mut dyn Observer,
) -> Verdict {
    let mut session = Session::new(formula, start, backend, limit, observer);
    let Err(end) = search(&mut session, strategy);
    let exhausted = matches!(end, End::Exhausted);
    if let Some(upper) = session.upper.filter(|_| exhausted) {
        let _ = session.raise(upper);
    }
    Verdict {
        exhausted,
        overflowed: !exhausted && session.formula.has_overflowed(),
        conflicts: session.conflicts(),
    }
}

fn search(session: &mut Session<'_>, strategy: Strategy) -> Result<Infallible, End> {
    if session.formula.has_overflowed() {
        return Err(End::Stopped);
    }
    session.raise(session.formula.offset)?;
    match strategy {
        Strategy::Linear => {
            let (terms, offset) = (session.formula.objective.clone(), session.formula.offset);
            linear::descend(session, &terms, offset)
        }
        Strategy::Cores | Strategy::Boosted => {
            let used = session.limit.used();
            let until = if strategy == Strategy::Boosted {
                used + session.settings.boost * (1.0 - used)
            } else {
                f64::INFINITY
            };
            let mut oll = Oll::new(&session.formula, until);
            oll.run(session)?;
            let (terms, offset) = oll.remainder(&mut session.formula);
            linear::descend(session, &terms, offset)
        }
        Strategy::Lazy => lazy::search(session),
    }
}
