//! Plain satisfiability, under assumptions.

use crate::session::{End, Session};
use slotwright_common::Limit;

use crate::{Answer, Assignment, Backend, Formula, Lit, Observer, Start};

struct Deaf;

impl Observer for Deaf {
    fn model(&mut self, _: &Assignment, _: u128) {}
}

/// Looks for a model in which the assumptions hold, whatever it costs. A core is solved again for as
/// long as that makes it smaller.
pub fn satisfy(formula: Formula, assumptions: &[Lit], limit: &mut Limit) -> Answer {
    if assumptions.contains(&Lit::FALSE) {
        return Answer::Core(vec![Lit::FALSE]);
    }
    let mut deaf = Deaf;
    let mut session = Session::new(formula, &Start::default(), Backend::Cadical, limit, &mut deaf);
    let mut assumptions: Vec<Lit> =
        assumptions.iter().copied().filter(|lit| !lit.is_constant()).collect();
    let mut answer = Answer::Unknown;
    loop {
        match session.solve(&assumptions, u64::MAX) {
            Ok(Answer::Core(core)) if core.len() < assumptions.len() => {
                assumptions = core.iter().rev().copied().collect();
                answer = Answer::Core(core);
            }
            Ok(last) => return last,
            Err(End::Exhausted) => return Answer::Core(Vec::new()),
            Err(End::Stopped) => return answer,
        }
    }
}
