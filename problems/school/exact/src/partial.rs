//! A timetable of which some parts are to be decided.

use index_vec::IndexVec;
use school_document::{EventId, Piece, ResourceId, School, Timetable};

use crate::pools::Pools;

/// For each event, the starts and lengths, ascending, of pieces that no timetable of interest has.
pub type Hopeless = IndexVec<EventId, Vec<(usize, usize)>>;

/// What a formula takes as given, and what it leaves to the solver.
pub struct Partial<'a> {
    /// What is decided of each event.
    pub events: IndexVec<EventId, Remains<'a>>,
    /// For each time, whether a new piece may cover it.
    pub times: Vec<bool>,
    /// New pieces that are not offered.
    pub hopeless: Option<&'a Hopeless>,
    /// If set, the first resource of each pool stands for all of it.
    pub pools: Option<&'a Pools>,
    /// For each constraint, whether it must hold. The other required ones are priced.
    pub enforced: Vec<bool>,
    /// If set, a slot is offered only a few resources: those that it has in this timetable, and so
    /// many more.
    pub few_choices: Option<(&'a Timetable, usize)>,
    /// A random number, by which those few resources vary from one neighbourhood to the next.
    pub salt: usize,
    /// Whether the formula's cost has to include the points that nothing open can change.
    pub counts_all: bool,
    /// Whether each constraint gets a literal that says it is broken, in place of a cost.
    pub names_broken: bool,
}

/// What is decided of an event.
#[derive(Default)]
pub struct Remains<'a> {
    pub kept: Vec<&'a Piece>,
    /// Pieces that keep their time, but not their resources.
    pub unseated: Vec<&'a Piece>,
    /// The duration that has to be cut into new pieces.
    pub free: u32,
}

impl Remains<'_> {
    pub fn is_open(&self) -> bool {
        self.free > 0 || !self.unseated.is_empty()
    }
}

impl Partial<'_> {
    /// The resource that stands for this one in the formula.
    pub(crate) fn pooled(&self, resource: ResourceId) -> ResourceId {
        self.pools.map_or(resource, |pools| pools.first(resource))
    }

    /// In how many lessons at once a resource can be in the formula without a clash.
    pub(crate) fn capacity(&self, resource: ResourceId) -> usize {
        self.pools.map_or(1, |pools| pools.size(resource))
    }

    /// Nothing is decided. The required constraints are all enforced, or all priced.
    pub fn whole(school: &School, enforce: bool) -> Self {
        Self {
            events: school
                .events
                .iter()
                .map(|event| Remains { free: event.duration, ..Remains::default() })
                .collect(),
            times: vec![true; school.times.len()],
            enforced: school
                .constraints
                .iter()
                .map(|c| enforce && c.required && c.weight > 0)
                .collect(),
            hopeless: None,
            pools: None,
            few_choices: None,
            salt: 0,
            counts_all: true,
            names_broken: false,
        }
    }
}
