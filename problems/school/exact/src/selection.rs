//! The kinds of neighbourhood: which pieces are freed, and where they may go.
//!
//! Each kind picks some times, and then frees one resource's pieces after another's at those times until the
//! neighbourhood is large enough: a class's week is packed, so lone lessons have nowhere to go.

use std::collections::BTreeSet;

use index_vec::{IndexVec, index_vec};
use school_document::primitives::List;
use school_document::{
    EventId, Lowered, Piece, Point, Primitive, ResourceId, ResourceTypeId, School, Slot, TimeId,
    Timetable,
};
use slotwright_common::Random;

use super::encode::Domains;
use super::partial::{Partial, Remains};

/// The length of a day, in a school that marks none.
const DAY: usize = 8;
/// The least duration that is freed.
const SMALLEST: usize = 4;
/// How many resources a slot is offered beside its own, when times move too.
const CHOICES_WITH_TIMES: usize = 2;
/// How many it is offered when the neighbourhood is about who holds the slots.
const CHOICES_ALONE: usize = 12;

#[derive(Clone, Copy)]
enum NeighbourhoodKind {
    /// Any resources, all week.
    Resources,
    /// Resources that share events, all week.
    Connected,
    /// Those around a point that costs something, all week.
    Violated,
    /// Those around a point that costs something, on two days or more.
    Days,
    /// Connected resources in a stretch of times.
    Window,
    /// Connected pieces that another good timetable does not have.
    Difference,
    /// The resources whose weeks lose the most against the bound, all week.
    Regret,
    /// Whole courses, with their times, of resources of this type that could stand in for each other.
    Courses(ResourceTypeId),
    /// No times: only who holds the open slots of this type.
    Seats(ResourceTypeId),
}

/// Where something is wrong.
#[derive(Clone, Copy)]
pub struct Focus {
    pub point: Option<Point>,
    /// Whether every kind has to begin there.
    pub is_needed: bool,
}

/// A piece, by its place among its event's.
type PieceRef = (EventId, usize);

pub struct Selector<'a> {
    school: &'a School,
    /// Another good timetable.
    other: Option<Timetable>,
    kinds: Vec<NeighbourhoodKind>,
    days: Vec<Vec<TimeId>>,
    /// For each event, the groups that link it.
    links: IndexVec<EventId, Vec<List<'a, EventId>>>,
    /// For each event, the open slots' types and the events that should have the same holder there.
    courses: Courses,
    /// For each event, the resources that its courses may be given to.
    stand_ins: IndexVec<EventId, Vec<ResourceId>>,
    /// Resources, each with the regret of its week.
    regrets: Vec<(ResourceId, f64)>,
    pub total_duration: usize,
}

/// A neighbourhood as it grows.
struct Growth<'a, 't> {
    selector: &'a Selector<'a>,
    timetable: &'t Timetable,
    times: Vec<bool>,
    /// If set, only pieces with an open slot of this type are freed.
    seats: Option<ResourceTypeId>,
    /// If set, a piece is freed with its whole course of this type.
    courses: Option<ResourceTypeId>,
    /// The pieces that this timetable has too are not freed.
    spared: Option<&'a Timetable>,
    freed: BTreeSet<PieceRef>,
    /// The events of the freed pieces, in the order in which they were reached.
    reached: Vec<EventId>,
    size: usize,
    /// The total duration that is to be freed.
    wanted: usize,
    /// The resources of the freed pieces, with repeats.
    frontier: Vec<ResourceId>,
}

impl<'a> Selector<'a> {
    pub fn new(
        school: &'a School,
        lowered: &Lowered<'a>,
        other: Option<Timetable>,
        regrets: Vec<(ResourceId, f64)>,
    ) -> Self {
        let mut links = index_vec![Vec::new(); school.events.len()];
        for primitive in lowered.constraints.iter().flat_map(|it| &it.primitives) {
            let Primitive::Link { groups } = primitive else { continue };
            for events in groups {
                events.iter().for_each(|&event| links[event].push(events.clone()));
            }
        }
        let mut days: Vec<Vec<TimeId>> =
            school.days.iter().map(|&day| school.time_groups[day].members.clone()).collect();
        if days.is_empty() {
            days = school.times.indices().collect::<Vec<_>>().chunks(DAY).map(Vec::from).collect();
        }
        let open: BTreeSet<ResourceTypeId> =
            school.events.iter().flat_map(|event| &event.open).map(|slot| slot.kind).collect();
        let (courses, stand_ins) = courses(school, lowered);
        let shared: BTreeSet<ResourceTypeId> =
            courses.iter().flatten().map(|&(kind, _)| kind).collect();
        let kinds = [
            NeighbourhoodKind::Resources,
            NeighbourhoodKind::Connected,
            NeighbourhoodKind::Violated,
            NeighbourhoodKind::Days,
            NeighbourhoodKind::Window,
        ]
        .into_iter()
        .chain(other.as_ref().map(|_| NeighbourhoodKind::Difference))
        .chain(regrets.first().map(|_| NeighbourhoodKind::Regret))
        .chain(shared.into_iter().map(NeighbourhoodKind::Courses))
        .chain(open.into_iter().map(NeighbourhoodKind::Seats));
        let total_duration = school.events.iter().map(|event| event.duration as usize).sum();
        Self {
            school,
            other,
            kinds: kinds.collect(),
            days,
            links,
            courses,
            stand_ins,
            regrets,
            total_duration,
        }
    }

    pub fn names(&self) -> Vec<String> {
        let name = |kind: &NeighbourhoodKind| match kind {
            NeighbourhoodKind::Resources => "resources".into(),
            NeighbourhoodKind::Connected => "connected".into(),
            NeighbourhoodKind::Violated => "violated".into(),
            NeighbourhoodKind::Days => "days".into(),
            NeighbourhoodKind::Window => "window".into(),
            NeighbourhoodKind::Difference => "difference".into(),
            NeighbourhoodKind::Regret => "regret".into(),
            NeighbourhoodKind::Courses(kind) => {
                format!("{} and times", self.school.resource_types[*kind].label.id)
            }
            NeighbourhoodKind::Seats(kind) => {
                format!("{} only", self.school.resource_types[*kind].label.id)
            }
        };
        self.kinds.iter().map(name).collect()
    }

    /// Frees about the share `difficulty` of the timetable. No constraint is enforced yet. The open events are also
    /// returned, with neighbours next to each other.
    pub fn select<'t>(
        &self,
        kind: usize,
        difficulty: f64,
        timetable: &'t Timetable,
        focus: Focus,
        random: &mut Random,
    ) -> (Partial<'t>, Vec<EventId>) {
        let (school, kind) = (self.school, self.kinds[kind]);
        let seats = if let NeighbourhoodKind::Seats(kind) = kind { Some(kind) } else { None };
        let courses = if let NeighbourhoodKind::Courses(kind) = kind { Some(kind) } else { seats };
        let times = self.times(kind, difficulty, random);
        let mut growth = Growth {
            selector: self,
            timetable,
            times,
            seats,
            courses,
            reached: Vec::new(),
            spared: self.other.as_ref().filter(|_| matches!(kind, NeighbourhoodKind::Difference)),
            freed: BTreeSet::new(),
            size: 0,
            wanted: ((difficulty * self.total_duration as f64) as usize).max(SMALLEST),
            frontier: Vec::new(),
        };
        let mut attended: IndexVec<ResourceId, Vec<PieceRef>> =
            index_vec![Vec::new(); school.resources.len()];
        for (event, pieces) in timetable.events.iter_enumerated() {
            for (place, piece) in pieces.iter().enumerate() {
                resources(school, event, piece)
                    .for_each(|resource| attended[resource].push((event, place)));
            }
        }
        let is_around = !matches!(
            kind,
            NeighbourhoodKind::Resources
                | NeighbourhoodKind::Connected
                | NeighbourhoodKind::Window
                | NeighbourhoodKind::Regret
        );
        match focus.point.filter(|_| is_around || focus.is_needed) {
            Some(Point::Resource(resource)) => {
                growth.free(std::mem::take(&mut attended[resource]), random)
            }
            Some(Point::Event(event)) => growth.free_events(&[event], random),
            Some(Point::EventGroup(group)) => {
                growth.free_events(&school.event_groups[group].members, random)
            }
            None => {}
        }
        let mut strangers: Vec<ResourceId> = school.resources.indices().collect();
        random.shuffle(&mut strangers);
        if let NeighbourhoodKind::Regret = kind {
            // The last come first, and are drawn in proportion to their regret.
            let mut drawn: Vec<_> = self
                .regrets
                .iter()
                .map(|&(it, regret)| (random.unit().ln() / regret, it))
                .collect();
            drawn.sort_by(|a, b| a.0.total_cmp(&b.0));
            strangers.extend(drawn.into_iter().map(|(_, resource)| resource));
        }
        while growth.size < growth.wanted {
            let connected =
                !matches!(kind, NeighbourhoodKind::Resources | NeighbourhoodKind::Regret)
                    && !growth.frontier.is_empty();
            let neighbour =
                connected.then(|| growth.frontier.swap_remove(random.below(growth.frontier.len())));
            let Some(resource) = neighbour.or_else(|| strangers.pop()) else {
                // What is left has no resource at all.
                growth.free_events(&school.events.indices().collect::<Vec<_>>(), random);
                break;
            };
            growth.free(std::mem::take(&mut attended[resource]), random);
        }
        let reached = std::mem::take(&mut growth.reached);
        (growth.finish(random), reached)
    }

    fn times(&self, kind: NeighbourhoodKind, difficulty: f64, random: &mut Random) -> Vec<bool> {
        let count = self.school.times.len();
        let mut times =
            vec![!matches!(kind, NeighbourhoodKind::Days | NeighbourhoodKind::Window); count];
        if let NeighbourhoodKind::Days = kind {
            let mut days: Vec<&Vec<TimeId>> = self.days.iter().collect();
            random.shuffle(&mut days);
            days.truncate(((difficulty * days.len() as f64).ceil() as usize).max(2));
            days.into_iter().flatten().for_each(|time| times[time.index()] = true);
        } else if let NeighbourhoodKind::Window = kind {
            let length = ((difficulty * count as f64) as usize + 2 + random.below(DAY)).min(count);
            times[random.below(count - length + 1)..][..length].fill(true);
        }
        times
    }
}

type Courses = IndexVec<EventId, Vec<(ResourceTypeId, Vec<EventId>)>>;

/// The fields [`Selector::courses`] and [`Selector::stand_ins`].
fn courses(
    school: &School,
    lowered: &Lowered<'_>,
) -> (Courses, IndexVec<EventId, Vec<ResourceId>>) {
    let whole = Partial::whole(school, true);
    let domains = Domains::new(lowered, &whole);
    let (mut courses, mut stand_ins) =
        (index_vec![Vec::new(); school.events.len()], index_vec![Vec::new(); school.events.len()]);
    for (_, primitive) in lowered.weighted() {
        let Primitive::Holders { groups } = primitive else { continue };
        for slots in groups {
            for &(event, slot) in slots {
                let Slot::Open(slot) = slot else { continue };
                courses[event].push((
                    school.events[event].open[slot].kind,
                    slots.iter().map(|it| it.0).collect(),
                ));
                stand_ins[event].extend(domains.domain(event, slot));
            }
        }
    }
    (courses, stand_ins)
}

fn resources(school: &School, event: EventId, piece: &Piece) -> impl Iterator<Item = ResourceId> {
    school.events[event].attendees(&piece.resources)
}

impl<'t> Growth<'_, 't> {
    fn free_events(&mut self, events: &[EventId], random: &mut Random) {
        let pieces = |&event: &EventId| {
            (0..self.timetable.events[event].len()).map(move |place| (event, place))
        };
        self.free(events.iter().flat_map(pieces).collect(), random);
    }

    /// Frees as many of the pieces as are wanted.
    fn free(&mut self, mut pieces: Vec<PieceRef>, random: &mut Random) {
        random.shuffle(&mut pieces);
        while let Some(piece) = pieces.pop().filter(|_| self.size < self.wanted) {
            self.free_linked(piece);
        }
    }

    /// Frees a piece if it is within reach, with the linked pieces that run with it and, in some kinds, its course.
    fn free_linked(&mut self, first: PieceRef) {
        let (school, mut pieces) = (self.selector.school, vec![first]);
        while let Some((event, place)) = pieces.pop() {
            let piece = &self.timetable.events[event][place];
            let has_seat = self
                .seats
                .is_none_or(|kind| school.events[event].open.iter().any(|slot| slot.kind == kind));
            if !has_seat
                || self.spared.is_some_and(|other| other.events[event].contains(piece))
                || !piece.times().all(|time| self.times[time.index()])
                || !self.freed.insert((event, place))
            {
                continue;
            }
            self.size += piece.duration as usize;
            if !self.reached.contains(&event) {
                self.reached.push(event);
            }
            let courses =
                self.selector.courses[event].iter().filter(|it| Some(it.0) == self.courses);
            for &sibling in courses.clone().flat_map(|(_, events)| events) {
                pieces.extend(
                    (0..self.timetable.events[sibling].len()).map(|place| (sibling, place)),
                );
            }
            if courses.count() == 0 {
                self.frontier.extend(resources(school, event, piece));
            } else if (event, place) == first {
                self.frontier.extend(&self.selector.stand_ins[event]);
            }
            let links = self.selector.links[event].iter().filter(|_| self.seats.is_none());
            for &partner in links.flat_map(|events| events.iter()) {
                let theirs = self.timetable.events[partner].iter().enumerate();
                let together = theirs.filter(|(_, other)| {
                    other.start == piece.start
                        || other.times().any(|a| piece.times().any(|b| a == b))
                });
                pieces.extend(together.map(|(place, _)| (partner, place)));
            }
        }
    }

    fn finish(self, random: &mut Random) -> Partial<'t> {
        let remains = |(event, pieces): (EventId, &'t Vec<Piece>)| {
            let mut remains = Remains::default();
            for (place, piece) in pieces.iter().enumerate() {
                match (self.freed.contains(&(event, place)), self.seats) {
                    (false, _) => remains.kept.push(piece),
                    (true, Some(_)) => remains.unseated.push(piece),
                    (true, None) => remains.free += piece.duration,
                }
            }
            remains
        };
        Partial {
            events: self.timetable.events.iter_enumerated().map(remains).collect(),
            few_choices: Some((
                self.timetable,
                if self.courses.is_some() { CHOICES_ALONE } else { CHOICES_WITH_TIMES },
            )),
            times: self.times,
            hopeless: None,
            pools: None,
            enforced: Vec::new(),
            salt: random.bits() as u32 as usize,
            counts_all: false,
            names_broken: false,
        }
    }
}
