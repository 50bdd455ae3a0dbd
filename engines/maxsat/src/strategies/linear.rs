//! Linear search from above: find a model, demand a cheaper one, and so on until there is none.

use std::convert::Infallible;

use super::ceiling::Ceiling;
use crate::Term;
use crate::session::{End, Session};
use crate::solvers::Answer;

/// Every model that is still wanted costs exactly `offset` plus the weight of its true `terms`.
pub fn descend(session: &mut Session<'_>, terms: &[Term], offset: u128) -> Result<Infallible, End> {
    session.raise(offset)?;
    let (mut ceiling, mut demanded) = (None, None);
    loop {
        session.listen()?;
        let room = session.upper.map(|upper| upper - offset);
        if let Some(room) = room.filter(|&room| demanded.replace(room) != Some(room)) {
            let formula = &mut session.formula;
            let cheaper = ceiling
                .get_or_insert_with(|| Ceiling::new(formula, terms, room))
                .below(formula, room);
            formula.clause([cheaper]);
        }
        if let Answer::Model(model) = session.solve(&[], session.settings.patience)? {
            session.offer(&model)?;
            session.follow(&model);
        }
    }
}
