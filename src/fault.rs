//! Why a solution costs what it does, in sentences.

use slotwright_common::Agenda;

/// What one rule charges in one place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The rule's name.
    pub rule: String,
    /// The cell that the rule is in, such as `Rules!A7`, if it comes from a workbook.
    pub cell: Option<String>,
    /// Whether it is a hard rule.
    pub required: bool,
    /// The charge.
    pub cost: i64,
    /// What is wrong, without a full stop: `Class 7A has 3 gaps on Tuesday; the limit is 1`.
    pub sentence: String,
    /// Whom it concerns: `Class 7A`.
    pub people: Vec<String>,
}

pub(crate) fn faults(agenda: &Agenda) -> Vec<Fault> {
    let fault = |fault: &slotwright_common::Fault| Fault {
        rule: fault.rule.clone(),
        cell: fault.cell.clone(),
        required: fault.required,
        cost: fault.cost,
        sentence: fault.sentence.clone(),
        people: fault.owners.iter().map(|&owner| agenda.heading(owner)).collect(),
    };
    agenda.faults.iter().map(fault).collect()
}
