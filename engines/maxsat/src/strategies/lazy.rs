//! Lazy soft constraints (Demirović, 2017): solve to the optimum with only the soft rules that an
//! earlier model broke. Each such optimum is a lower bound, and each model an upper one.

use std::convert::Infallible;

use super::ceiling::Ceiling;
use crate::formula::SoftRule;
use crate::session::{End, Session};
use crate::solvers::Answer;
use crate::{Assignment, Lit, Term};

pub fn search(session: &mut Session<'_>) -> Result<Infallible, End> {
    let is_separable = session.formula.shared.is_none();
    let mut withheld = if is_separable { session.formula.rules.clone() } else { Vec::new() };
    let mut is_active = vec![true; session.formula.objective.len()];
    for rule in &withheld {
        session.withhold(rule.literals.clone())?;
        is_active[rule.terms.clone()].fill(false);
    }
    let objective = session.formula.objective.iter().zip(is_active);
    let mut active: Vec<Term> =
        objective.filter_map(|(&term, is_active)| is_active.then_some(term)).collect();
    loop {
        session.listen()?;
        let model = relaxed_optimum(session, &active, &withheld)?;
        session.raise(session.formula.offset + model.weight(&active))?;
        // Had the model broken no withheld rule, the bound would have met its cost.
        let is_broken =
            |rule: &mut SoftRule| model.weight(&session.formula.objective[rule.terms.clone()]) > 0;
        for rule in withheld.extract_if(.., is_broken).collect::<Vec<_>>() {
            session.load(rule.literals)?;
            active.extend(&session.formula.objective[rule.terms]);
        }
    }
}

/// The model whose active terms weigh least, with the values of the withheld rules worked out.
/// Its demands are assumptions, so that the solver and what it has learnt outlive them.
fn relaxed_optimum(
    session: &mut Session<'_>,
    active: &[Term],
    withheld: &[SoftRule],
) -> Result<Assignment, End> {
    let mut room = session.upper.map(|upper| upper - session.formula.offset);
    let (mut ceiling, mut best) = (None, None);
    while room != Some(0) {
        let formula = &mut session.formula;
        let cheaper = room.map_or(Lit::TRUE, |room| {
            ceiling.get_or_insert_with(|| Ceiling::new(formula, active, room)).below(formula, room)
        });
        let mut model = match session.solve(&[cheaper], u64::MAX)? {
            Answer::Model(model) => model,
            Answer::Core(_) => break,
            Answer::Unknown => return Err(End::Stopped),
        };
        for rule in withheld {
            model.forget(rule.variables.clone());
            session.formula.propagate(rule.literals.clone(), &mut model);
        }
        if session.offer(&model)? {
            session.follow(&model);
        }
        room = Some(model.weight(active));
        best = Some(model);
    }
    best.ok_or(End::Exhausted)
}
