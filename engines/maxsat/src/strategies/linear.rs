//! Linear search from above: find a model, demand a cheaper one, and so on until there is none.

use std::convert::Infallible;

use super::ceiling::Ceiling;
use crate::Term;
use crate::session::{End, Session};
use crate::solvers::Answer;

/// Every model that is still wanted costs exactly `offset` plus the weight of its true `terms`.
pub fn descend(session: &mut Session<'_>, terms: &[Term], offset: u128) -> Result<Infallible, End> {
    let mut descent = Descent::new(session, terms, offset)?;
    loop {
        session.listen()?;
        descent.demand_cheaper(session);
        if let Answer::Model(model) = session.solve(&[], session.settings.patience)? {
            session.offer(&model)?;
            session.follow(&model);
        }
    }
}

/// The falling ceiling on an objective.
pub struct Descent<'a> {
    terms: &'a [Term],
    offset: u128,
    ceiling: Option<Ceiling>,
    /// The terms already have to weigh less than this.
    demanded: Option<u128>,
}

impl<'a> Descent<'a> {
    pub fn new(session: &mut Session<'_>, terms: &'a [Term], offset: u128) -> Result<Self, End> {
        session.raise(offset)?;
        Ok(Self { terms, offset, ceiling: None, demanded: None })
    }

    /// Rules out the models that cost as much as the session's upper limit.
    pub fn demand_cheaper(&mut self, session: &mut Session<'_>) {
        let room = session.upper.map(|upper| upper - self.offset);
        if let Some(room) = room.filter(|&room| self.demanded.replace(room) != Some(room)) {
            let formula = &mut session.formula;
            let ceiling =
                self.ceiling.get_or_insert_with(|| Ceiling::new(formula, self.terms, room));
            let cheaper = ceiling.below(formula, room);
            formula.clause([cheaper]);
        }
    }
}
