//! Linear search in one window of the formula after another, with one solver that stays warm.
//!
//! The decisions come in small parts. A window is two runs of neighbouring parts, and all other decisions that the
//! best model makes true are assumed. Since they are only assumed, what the solver learns in one window holds in the
//! next (Demirović and Musliu, 2017), and the formula is built and loaded only once.

use slotwright_common::{Limit, Random};

use super::linear::Descent;
use crate::session::{End, Session};
use crate::{Answer, Backend, Formula, Lit, Observer, Start, Verdict};

/// The windows that are tried.
const WINDOWS: usize = 12;
/// Each of a window's two runs has one in so many of the parts.
const PARTS_PER_RUN: usize = 5;
/// The conflicts that a window may take.
const PATIENCE: u64 = 500;

/// Searches windows around the model in [`Start::phases`]. The verdict counts as exhausted if about half of them, or
/// more, were searched to the end: it proves nothing.
pub fn by_windows(
    formula: Formula,
    start: &Start,
    parts: &[Vec<Lit>],
    limit: &mut Limit,
    observer: &mut dyn Observer,
) -> Verdict {
    let mut session = Session::new(formula, start, Backend::Batsat, limit, observer);
    let mut finished = 0;
    let end = search(&mut session, start, parts, &mut finished);
    let exhausted = matches!(end, Err(End::Exhausted)) || 2 * (finished + 1) >= WINDOWS;
    Verdict { exhausted, overflowed: false, conflicts: session.conflicts() }
}

fn search(
    session: &mut Session<'_>,
    start: &Start,
    parts: &[Vec<Lit>],
    finished: &mut usize,
) -> Result<(), End> {
    let (terms, count) = (session.formula.objective.clone(), parts.len().max(1));
    let offset = session.formula.offset;
    let mut descent = Descent::new(session, &terms, offset)?;
    let (mut best, mut random) = (start.phases.clone(), Random::new(start.seed));
    for _ in 0..WINDOWS {
        descent.demand_cheaper(session);
        let runs = [random.below(count), random.below(count)];
        let is_outside = |place: usize| {
            runs.iter().all(|first| (place + count - first) % count > count / PARTS_PER_RUN)
        };
        let outside =
            (0..parts.len()).filter(|&place| is_outside(place)).flat_map(|place| &parts[place]);
        let assumed: Vec<Lit> = outside.copied().filter(|&lit| best.holds(lit)).collect();
        match session.solve(&assumed, PATIENCE)? {
            Answer::Model(model) => best = session.offer(&model).map(|_| model)?,
            Answer::Core(_) => *finished += 1,
            Answer::Unknown => {}
        }
    }
    Ok(())
}
