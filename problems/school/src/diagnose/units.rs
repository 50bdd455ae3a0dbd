//! The required rules, cut into what each asks of one person or lesson.
//!
//! Two kinds are no units, and always hold: that nobody is in two places at once, and whom a slot may
//! choose from. Without the second, any teacher could fill a gap by taking any other's lesson. Only a
//! [restriction](Purpose::Restriction) of these kinds is a unit.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use index_vec::{IndexVec, index_vec};
use school_document::{
    Constraint, Event, EventId, EventSlot, Lowered, LoweredConstraint, Outline, Point, Primitive,
    Purpose, ResourceId, School, Timetable, View,
};

/// Places in [`Units::all`].
pub type Set = BTreeSet<usize>;

/// One constraint at one point.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Part {
    /// The constraint's place in the school's list.
    pub constraint: usize,
    pub point: Point,
}

/// What one of the user's rules asks of one person or lesson.
pub struct Unit<'a> {
    /// The Id of the user's rule.
    pub family: &'a str,
    pub purpose: Purpose,
    /// What it is made of.
    pub parts: Vec<Part>,
    /// The events and the resources that it is on.
    pub events: Vec<EventId>,
    pub resources: Vec<ResourceId>,
    /// Whether it says that a lesson needs a time, a teacher or a room at all.
    pub is_basic: bool,
}

pub struct Units<'a> {
    pub school: &'a School,
    pub lowered: Lowered<'a>,
    pub all: Vec<Unit<'a>>,
    places: HashMap<Part, usize>,
    /// For each event, who attends it or may be chosen for it.
    pub staff: IndexVec<EventId, Vec<ResourceId>>,
    /// For each resource, the events that it attends or may be chosen for.
    pub lessons: IndexVec<ResourceId, Vec<EventId>>,
}

/// The constraints that have to hold, with their places.
pub fn required(school: &School) -> impl Iterator<Item = (usize, &Constraint)> + Clone {
    school
        .constraints
        .iter()
        .enumerate()
        .filter(|(_, constraint)| constraint.required && constraint.weight > 0)
}

/// Whether a constraint always holds, and so makes no units.
pub fn is_background(purpose: Purpose, constraint: &LoweredConstraint<'_>) -> bool {
    let is_background = |it: &Primitive<'_>| {
        matches!(
            it,
            Primitive::Clashes { .. } | Primitive::Unsuitable { .. } | Primitive::Mismatched { .. }
        )
    };
    purpose != Purpose::Restriction && constraint.primitives.iter().all(is_background)
}

impl<'a> Units<'a> {
    pub fn new(school: &'a School, outline: &Outline<'_>) -> Self {
        let lowered = school.lower();
        let (mut all, mut places, mut keys) =
            (Vec::<Unit<'a>>::new(), HashMap::new(), HashMap::new());
        for (place, constraint) in required(school) {
            if is_background(constraint.purpose, &lowered.constraints[place]) {
                continue;
            }
            let is_basic = (lowered.constraints[place].primitives.iter())
                .any(|it| matches!(it, Primitive::Untimed { .. } | Primitive::Empty { .. }));
            let (family, mut tied) = (constraint.family.as_str(), BTreeMap::<_, Vec<_>>::new());
            for (point, event) in constraint.rule.clone().events_mut() {
                tied.entry(point)
                    .or_default()
                    .extend((point != Point::Event(*event)).then_some(*event));
            }
            for point in constraint.rule.points().into_iter().collect::<BTreeSet<_>>() {
                let key = match point.simplified(school) {
                    Point::Resource(resource) => Ok(outline.owners[resource]),
                    other => Err(other),
                };
                let unit = *keys.entry((family, key)).or_insert(all.len());
                if unit == all.len() {
                    all.push(Unit {
                        family,
                        purpose: constraint.purpose,
                        parts: Vec::new(),
                        events: Vec::new(),
                        resources: Vec::new(),
                        is_basic: false,
                    });
                }
                let part = Part { constraint: place, point };
                all[unit].parts.push(part);
                all[unit].events.extend(
                    point.events(school).iter().chain(tied.get(&point).into_iter().flatten()),
                );
                all[unit].resources.extend(point.resource());
                all[unit].is_basic |= is_basic;
                places.insert(part, unit);
            }
        }
        let staff = staff(school, &lowered);
        let mut lessons = index_vec![Vec::new(); school.resources.len()];
        for (event, resources) in staff.iter_enumerated() {
            resources.iter().for_each(|&resource| lessons[resource].push(event));
        }
        Self { school, lowered, all, places, staff, lessons }
    }

    pub fn is_background(&self, place: usize) -> bool {
        is_background(self.school.constraints[place].purpose, &self.lowered.constraints[place])
    }

    pub fn everything(&self) -> Set {
        (0..self.all.len()).collect()
    }

    pub fn at(&self, constraint: usize, point: Point) -> Option<usize> {
        self.places.get(&Part { constraint, point }).copied()
    }

    /// The units that a timetable breaks, by the plain evaluator, and whether it keeps the other rules.
    pub fn broken(&self, timetable: &Timetable) -> (Set, bool) {
        let Ok(view) = View::new(self.school, timetable) else { return (self.everything(), false) };
        let (mut broken, mut is_sound) = (Set::new(), true);
        for (place, constraint) in required(self.school) {
            for (point, _) in constraint.charges(&view) {
                is_sound &= !self.is_background(place);
                broken.extend(self.at(place, point));
            }
        }
        (broken, is_sound)
    }

    /// The units on some events, on those that are tied to them, and on all who may take part.
    pub fn around(&self, events: impl IntoIterator<Item = EventId>) -> Set {
        let mut events: BTreeSet<EventId> = events.into_iter().collect();
        let touching =
            self.all.iter().filter(|unit| unit.events.iter().any(|event| events.contains(event)));
        let tied: Vec<EventId> = touching.flat_map(|unit| &unit.events).copied().collect();
        events.extend(tied);
        let resources: BTreeSet<ResourceId> =
            events.iter().flat_map(|&event| &self.staff[event]).copied().collect();
        let is_inside = |unit: &Unit<'_>| match &unit.events[..] {
            [] => {
                unit.resources.is_empty()
                    || unit.resources.iter().any(|resource| resources.contains(resource))
            }
            own => own.iter().all(|event| events.contains(event)),
        };
        (0..self.all.len()).filter(|&unit| is_inside(&self.all[unit])).collect()
    }
}

fn staff(school: &School, lowered: &Lowered<'_>) -> IndexVec<EventId, Vec<ResourceId>> {
    let mut choices: HashMap<EventSlot, &[ResourceId]> = HashMap::new();
    let given = required(school).filter(|(_, it)| it.purpose != Purpose::Restriction);
    for primitive in given.flat_map(|(place, _)| &lowered.constraints[place].primitives) {
        if let Primitive::Unsuitable { slots, suitable } = primitive {
            choices.extend(slots.iter().map(|&slot| (slot, &suitable[..])));
        }
    }
    let of_event = |(id, event): (EventId, &Event)| {
        let open = event.open.iter().enumerate().flat_map(|(slot, open)| {
            choices.get(&(id, slot)).copied().unwrap_or(&school.resource_types[open.kind].members)
        });
        event.attendees(&[]).chain(open.copied()).collect::<BTreeSet<_>>().into_iter().collect()
    };
    school.events.iter_enumerated().map(of_event).collect()
}
