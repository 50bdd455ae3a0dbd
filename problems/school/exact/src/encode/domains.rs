//! The starts, lengths and resources that the enforced constraints and the kept pieces leave open.

use index_vec::{IndexVec, index_vec};
use school_document::primitives::Starts;
use school_document::{Bounds, EventId, Lowered, Primitive, ResourceId, TimeId};

use crate::partial::Partial;

/// The choices that are left to each event. No timetable that keeps the enforced constraints is lost.
pub struct Domains<'a> {
    /// The school.
    pub school: &'a Lowered<'a>,
    /// What is decided already, and which constraints are enforced.
    pub partial: &'a Partial<'a>,
    events: IndexVec<EventId, EventDomain<'a>>,
    /// Whether a resource may never clash.
    pub exclusive: IndexVec<ResourceId, bool>,
    /// By resource, then time: whether no new attendance is possible.
    blocked: Vec<bool>,
}

#[derive(Clone)]
struct EventDomain<'a> {
    must_be_timed: bool,
    lengths: Bounds,
    most_pieces: i64,
    starts: Vec<&'a Starts<'a>>,
    /// Open slots, each with resources that it has to choose from.
    resources: Vec<(usize, &'a [ResourceId])>,
}

/// A piece that an event may have, up to `copies` times.
pub struct Shape {
    pub start: Option<TimeId>,
    pub duration: u32,
    pub copies: u32,
}

impl<'a> Domains<'a> {
    /// Narrows the choices by the enforced constraints and the kept pieces.
    pub fn new(school: &'a Lowered<'a>, partial: &'a Partial<'a>) -> Self {
        let lengths = Bounds { min: 1, max: i64::MAX };
        let free = EventDomain {
            must_be_timed: false,
            lengths,
            most_pieces: i64::MAX,
            starts: Vec::new(),
            resources: Vec::new(),
        };
        let mut domains = Self {
            school,
            partial,
            events: index_vec![free; school.events.len()],
            exclusive: index_vec![false; school.resources.len()],
            blocked: vec![false; school.resources.len() * school.times.len()],
        };
        let enforced =
            school.constraints.iter().zip(&partial.enforced).filter(|&(_, &enforced)| enforced);
        enforced
            .flat_map(|(it, _)| &it.primitives)
            .for_each(|primitive| domains.enforce(primitive));
        let mut attendances = vec![0u32; domains.blocked.len()];
        for (event, remains) in school.events.iter().zip(&partial.events) {
            let preassigned = event.preassigned.iter().map(|slot| slot.resource);
            let kept = remains.kept.iter().map(|piece| (piece, piece.resources.as_slice()));
            for (piece, seated) in kept.chain(remains.unseated.iter().map(|piece| (piece, &[][..])))
            {
                for resource in preassigned.clone().chain(seated.iter().flatten().copied()) {
                    let resource = partial.pooled(resource);
                    for time in piece.times().filter(|_| domains.exclusive[resource]) {
                        let cell = resource.index() * school.times.len() + time.index();
                        attendances[cell] += 1;
                        domains.blocked[cell] |=
                            attendances[cell] as usize >= partial.capacity(resource);
                    }
                }
            }
        }
        domains
    }

    fn enforce(&mut self, primitive: &'a Primitive<'a>) {
        let open = |events: &'a [EventId]| {
            events.iter().copied().filter(|&event| self.partial.events[event].is_open())
        };
        match primitive {
            Primitive::Untimed { events } => {
                events.iter().for_each(|&event| self.events[event].must_be_timed = true)
            }
            Primitive::Misplaced { events, starts } => {
                open(events).for_each(|event| self.events[event].starts.push(starts))
            }
            Primitive::Unsuitable { slots, suitable } => {
                for &(event, slot) in slots {
                    self.events[event].resources.push((slot, suitable));
                }
            }
            Primitive::Cut { events, duration, amount } => {
                for event in open(events) {
                    let EventDomain { lengths, most_pieces, .. } = &mut self.events[event];
                    lengths.min = lengths.min.max(duration.min);
                    lengths.max = lengths.max.min(duration.max);
                    *most_pieces = amount.max.min(*most_pieces);
                }
            }
            Primitive::Clashes { resources } => {
                resources.iter().for_each(|&resource| self.exclusive[resource] = true)
            }
            Primitive::Unavailable { resources, times } => {
                resources.iter().for_each(|&resource| self.block(resource, times.iter().copied()))
            }
            // These rule out no single start, length or resource.
            Primitive::Count { .. }
            | Primitive::Empty { .. }
            | Primitive::Holders { .. }
            | Primitive::Spread { .. }
            | Primitive::Link { .. }
            | Primitive::Order { .. }
            | Primitive::Pattern { .. }
            | Primitive::Workload { .. }
            | Primitive::Motifs { .. }
            | Primitive::Pairs { .. }
            | Primitive::Census { .. }
            | Primitive::Changes { .. }
            | Primitive::Mismatched { .. }
            | Primitive::Positions { .. }
            | Primitive::Shares { .. }
            | Primitive::Enrolments { .. } => {}
        }
    }

    fn block(&mut self, resource: ResourceId, times: impl Iterator<Item = TimeId>) {
        times.for_each(|time| {
            self.blocked[resource.index() * self.school.times.len() + time.index()] = true
        });
    }

    /// Whether the resource can take a new piece then.
    pub fn is_free(&self, resource: ResourceId, start: Option<TimeId>, duration: u32) -> bool {
        let first = start.map(|start| resource.index() * self.school.times.len() + start.index());
        first.is_none_or(|first| !self.blocked[first..][..duration as usize].contains(&true))
    }

    /// Whether every piece of the event has to have a time.
    pub fn must_be_timed(&self, event: EventId) -> bool {
        self.events[event].must_be_timed || self.school.events[event].time.is_some()
    }

    /// Whether two of its pieces can be at one time, as XHSTT allows where no clash forbids it.
    pub fn may_overlap(&self, event: EventId) -> bool {
        let splittable =
            self.school.events[event].duration > 1 && self.events[event].most_pieces > 1;
        splittable
            && !self.school.events[event]
                .preassigned
                .iter()
                .any(|slot| self.exclusive[slot.resource])
    }

    /// The new pieces that the event may have.
    pub fn shapes(&self, id: EventId) -> impl Iterator<Item = Shape> {
        let (event, domain, free) =
            (&self.school.events[id], &self.events[id], self.partial.events[id].free);
        let shortest = if domain.most_pieces <= 1 { free.max(1) } else { 1 };
        let durations =
            (shortest..=free).filter(|&duration| domain.lengths.deviation(duration.into()) == 0);
        let may_overlap = self.may_overlap(id);
        durations.flat_map(move |duration| {
            let most = i64::from(free / duration).min(domain.most_pieces) as u32;
            let timed = self.school.times.indices().filter(move |&start| {
                event.time.is_none_or(|time| time == start) && self.allows(id, start, duration)
            });
            let timed = timed.map(move |start| Shape {
                start: Some(start),
                duration,
                copies: if may_overlap { most } else { 1 },
            });
            timed.chain((!self.must_be_timed(id)).then_some(Shape {
                start: None,
                duration,
                copies: most,
            }))
        })
    }

    fn allows(&self, event: EventId, start: TimeId, duration: u32) -> bool {
        self.partial
            .times
            .get(start.index()..start.index() + duration as usize)
            .is_some_and(|times| !times.contains(&false))
            && self.partial.hopeless.is_none_or(|it| {
                it[event].binary_search(&(start.index(), duration as usize)).is_err()
            })
            && self.events[event].starts.iter().all(|starts| starts.allow(start, duration))
            && self.school.events[event]
                .preassigned
                .iter()
                .all(|slot| self.is_free(slot.resource, Some(start), duration))
    }

    /// The resources that a slot may hold at some time.
    pub fn domain(&self, event: EventId, slot: usize) -> Vec<ResourceId> {
        let mut domain =
            self.school.resource_types[self.school.events[event].open[slot].kind].members.clone();
        domain.retain(|&resource| self.partial.pooled(resource) == resource);
        for (_, suitable) in
            self.events[event].resources.iter().filter(|&&(other, _)| other == slot)
        {
            domain.retain(|resource| suitable.binary_search(resource).is_ok());
        }
        domain
    }

    /// Those of a slot's domain that a piece is offered.
    pub fn choices(
        &self,
        event: EventId,
        slot: usize,
        domain: &[ResourceId],
        start: Option<TimeId>,
        duration: u32,
    ) -> Vec<ResourceId> {
        let mut free: Vec<ResourceId> = domain
            .iter()
            .copied()
            .filter(|&resource| self.is_free(resource, start, duration))
            .collect();
        if let Some((timetable, more)) =
            self.partial.few_choices.filter(|&(_, more)| free.len() > more)
        {
            let is_held = |resource| {
                timetable.events[event].iter().any(|piece| {
                    piece.resources[slot].is_some_and(|held| self.partial.pooled(held) == resource)
                })
            };
            let (turn, mut others) =
                ((self.partial.salt + 7 * event.index() + 3 * slot) % free.len(), 0..more);
            free.rotate_left(turn);
            free.retain(|&resource| is_held(resource) || others.next().is_some());
        }
        free
    }

    /// About the least that the formula of a whole school will have, found without building it.
    /// It stops counting once past `room`.
    pub fn least_size(&self, room: usize) -> usize {
        const LITERALS_PER_DECISION: usize = 20;
        const ENOUGH_SHAPES: usize = 1 << 16;
        if self.partial.few_choices.is_some() {
            return 0;
        }
        let size = |event: EventId| {
            let seats: usize = (0..self.school.events[event].open.len())
                .map(|slot| self.domain(event, slot).len())
                .sum();
            let covers = self
                .shapes(event)
                .take(ENOUGH_SHAPES)
                .map(|shape| (shape.copies * shape.duration) as usize);
            covers.sum::<usize>().saturating_mul((1 + seats) * LITERALS_PER_DECISION)
        };
        let add = |total: usize, event| {
            Some(total.saturating_add(size(event))).filter(|&total| total <= room)
        };
        self.school.events.indices().try_fold(0, add).unwrap_or(usize::MAX)
    }
}
