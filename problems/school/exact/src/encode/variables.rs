//! The variables of a formula that its primitives are encoded over.

use index_vec::IndexVec;
use school_document::{EventId, Lowered, ResourceId};

use super::attendance::Attendance;
use super::candidates::Candidates;
use super::pricing::Pricer;
use crate::partial::Partial;

/// The decisions, and the attendances that follow from them.
pub struct Variables<'a> {
    pub school: &'a Lowered<'a>,
    pub partial: &'a Partial<'a>,
    pub events: IndexVec<EventId, Candidates>,
    /// When each resource attends. It is left out for the resources that nothing open can change, unless all points count.
    pub resources: IndexVec<ResourceId, Option<Attendance>>,
}

/// Encodes the points of one constraint.
pub struct Points<'a, 'p> {
    pub variables: &'a Variables<'a>,
    pub pricer: &'a mut Pricer<'p>,
}
