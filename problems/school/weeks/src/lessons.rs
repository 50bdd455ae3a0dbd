//! The events of a school, gathered into the lessons that weeks are made of.
//!
//! Events that have to run together are one lesson, and so are events that nothing tells apart. The pieces of
//! a lesson all have times, and never overlap. An event of which that cannot be said is in no lesson.

use std::collections::BTreeMap;

use index_vec::{IndexVec, define_index_type, index_vec};
use school_document::primitives::Starts;
use school_document::{Bounds, EventId, Lowered, Primitive, ResourceId, TimeId};
use school_exact::Domains;
use slotwright_bound::NEVER;

use crate::tariff::{Tariff, add, repeated};

define_index_type! {
    /// A lesson.
    pub struct LessonId = u32;
}

/// A piece that a lesson may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Shape {
    pub start: usize,
    pub length: usize,
    /// What the piece costs, whatever other pieces there are.
    pub cost: i64,
}

/// A rule on how many of a lesson's pieces have certain lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct CutRule {
    /// The length of the pieces that count, or `None` if all do.
    pub length: Option<usize>,
    pub bounds: Bounds,
    pub tariff: Tariff,
}

/// An open slot, as far as the rules on it can be charged time by time.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Vacancy {
    /// The resources that it may hold, ascending, each with its cost for one time.
    pub holders: Vec<(ResourceId, i64)>,
    /// The cost of leaving it empty for one time, which may be [`NEVER`].
    pub empty: i64,
}

/// All that the relaxation knows of a lesson. Two lessons that are equal in this are interchangeable.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Traits {
    /// The preassigned resources that may not clash, ascending.
    pub resources: Vec<ResourceId>,
    pub shapes: Vec<Shape>,
    pub cuts: Vec<CutRule>,
    pub vacancies: Vec<Vacancy>,
    /// The numbers of the [`Spread`]s that count its pieces, once for each event that they count.
    pub spreads: Vec<usize>,
}

pub struct Lesson {
    pub traits: Traits,
    /// The total length of its pieces.
    pub duration: usize,
    /// The events whose pieces are the lesson's own. Those in one list run together.
    pub bundles: Vec<Vec<EventId>>,
}

/// One point of a rule on when the pieces of some events start.
pub struct Spread {
    pub tariff: Tariff,
    /// Ascending lists of times, each with the limits on the pieces that start at them.
    pub limits: Vec<(Vec<usize>, Bounds)>,
}

pub struct Lessons {
    pub lessons: IndexVec<LessonId, Lesson>,
    pub spreads: Vec<Spread>,
    /// The events that are in no lesson.
    pub left_out: Vec<EventId>,
}

/// Events that run together.
struct Bundle {
    /// The events that are cut in the same way. The first is the leader, whose pieces stand for all.
    alike: Vec<EventId>,
    /// The events that only cover the same times. The rules on their pieces are left out.
    others: Vec<EventId>,
    duration: usize,
    traits: Traits,
}

impl Lessons {
    pub fn new(domains: &Domains<'_>) -> Self {
        let school = domains.school;
        let (bundles, left_out) = bundles(domains);
        let mut builder = Builder::new(school, bundles);
        for (constraint, primitive) in school.weighted() {
            builder.price(Tariff::of(constraint), primitive);
        }
        builder.add_vacancies(domains);
        let (mut lessons, mut known) = (IndexVec::<LessonId, Lesson>::new(), BTreeMap::new());
        for mut bundle in builder.bundles {
            bundle.traits.shapes.retain(|shape| shape.cost < NEVER);
            let is_mergeable = bundle.is_one_piece() && !bundle.traits.resources.is_empty();
            let Bundle { alike: events, duration, traits, .. } = bundle;
            let id = lessons.next_idx();
            let first = if is_mergeable { *known.entry(traits.clone()).or_insert(id) } else { id };
            if first == id {
                lessons.push(Lesson { traits, duration, bundles: vec![events] });
            } else {
                lessons[first].duration += duration;
                lessons[first].bundles.push(events);
            }
        }
        Self { lessons, spreads: builder.spreads, left_out }
    }
}

impl Lesson {
    /// The events of all its bundles.
    pub fn events(&self) -> impl Iterator<Item = &EventId> {
        self.bundles.iter().flatten()
    }

    /// The length of its longest shape, or 1 if it has none.
    pub fn longest(&self) -> usize {
        self.traits.shapes.iter().map(|shape| shape.length).max().unwrap_or(1)
    }

    /// The fewest pieces that the lesson can have.
    pub fn fewest_pieces(&self) -> usize {
        self.duration.div_ceil(self.longest())
    }

    /// The most pieces of this length, or of any, that the lesson can have.
    pub fn most_pieces(&self, length: Option<usize>) -> usize {
        let shortest = length.or(self.traits.shapes.iter().map(|shape| shape.length).min());
        shortest.map_or(0, |shortest| self.duration / shortest.max(1))
    }
}

/// The bundles of a school, and the events that are in none.
fn bundles(domains: &Domains<'_>) -> (Vec<Bundle>, Vec<EventId>) {
    let (mut bundles, mut left_out) = (Vec::new(), Vec::new());
    for mut events in linked_events(domains.school) {
        let can_lead =
            |&event: &EventId| domains.must_be_timed(event) && !domains.may_overlap(event);
        // An event that covers as many times as it lasts has no untimed or overlapping piece either.
        match events.iter().position(can_lead) {
            Some(leader) => {
                events.swap(0, leader);
                bundles.push(Bundle::new(&events, domains));
            }
            None => left_out.extend(events),
        }
    }
    (bundles, left_out)
}

/// The classes of events of one duration that required rules link.
fn linked_events(school: &Lowered<'_>) -> Vec<Vec<EventId>> {
    let mut class: IndexVec<EventId, usize> = (0..school.events.len()).collect();
    let mut classes: Vec<Vec<EventId>> = school.events.indices().map(|event| vec![event]).collect();
    for primitive in school.required() {
        let Primitive::Link { groups } = primitive else { continue };
        for pair in groups.iter().flat_map(|events| events.windows(2)) {
            let mut joined = [class[pair[0]], class[pair[1]]];
            joined.sort_by_key(|&class| classes[class].len());
            if joined[0] != joined[1]
                && school.events[pair[0]].duration == school.events[pair[1]].duration
            {
                let moved = std::mem::take(&mut classes[joined[0]]);
                moved.iter().for_each(|&event| class[event] = joined[1]);
                classes[joined[1]].extend(moved);
            }
        }
    }
    classes.retain(|events| !events.is_empty());
    classes
}

impl Bundle {
    fn new(events: &[EventId], domains: &Domains<'_>) -> Self {
        let school = domains.school;
        let timed = |event: EventId| -> Vec<Shape> {
            let shapes = domains.shapes(event).filter_map(|it| Some((it.start?, it.duration)));
            let mut shapes: Vec<Shape> = shapes
                .map(|(start, length)| Shape {
                    start: start.index(),
                    length: length as usize,
                    cost: 0,
                })
                .collect();
            shapes.sort_unstable();
            shapes
        };
        // If all pieces have one length, the times that are covered say where they start.
        let only_length = |shapes: &[Shape]| {
            shapes
                .first()
                .map(|it| it.length)
                .filter(|&first| shapes.iter().all(|it| it.length == first))
        };
        let (mut shapes, mut alike, mut others) = (timed(events[0]), vec![events[0]], Vec::new());
        for &event in &events[1..] {
            let own = timed(event);
            if only_length(&own).is_some() && only_length(&own) == only_length(&shapes) {
                shapes.retain(|shape| own.binary_search(shape).is_ok());
                alike.push(event);
            } else {
                others.push(event);
            }
        }
        let slots = events.iter().flat_map(|&event| &school.events[event].preassigned);
        let mut resources: Vec<ResourceId> = slots.map(|slot| slot.resource).collect();
        shapes.retain(|shape| {
            let start = Some(TimeId::new(shape.start));
            resources.iter().all(|&it| domains.is_free(it, start, shape.length as u32))
        });
        resources.retain(|&resource| domains.exclusive[resource]);
        resources.sort_unstable();
        resources.dedup();
        let duration = school.events[events[0]].duration as usize;
        Self { alike, others, duration, traits: Traits { resources, shapes, ..Traits::default() } }
    }

    fn is_one_piece(&self) -> bool {
        self.traits.shapes.iter().all(|shape| shape.length == self.duration)
    }

    /// Adds to each shape the cost of the deviation that it brings. That is exact if the bundle is one piece.
    fn charge(&mut self, tariff: Tariff, deviation: impl Fn(&Shape) -> i64) {
        let is_exact = self.is_one_piece();
        for shape in &mut self.traits.shapes {
            let units = deviation(shape);
            let cost = if is_exact { tariff.cost(units) } else { repeated(tariff.rate(), units) };
            shape.cost = add(shape.cost, cost);
        }
    }

    fn limit(&mut self, rule: CutRule) {
        if self.is_one_piece() {
            let counts = |shape: &Shape| rule.length.is_none_or(|length| length == shape.length);
            self.charge(rule.tariff, |shape| rule.bounds.deviation(counts(shape).into()));
        } else {
            self.traits.cuts.push(rule);
        }
    }
}

/// Gives the bundles the costs of the rules.
struct Builder<'a> {
    school: &'a Lowered<'a>,
    bundles: Vec<Bundle>,
    /// The bundle whose pieces are an event's own.
    of_event: IndexVec<EventId, Option<usize>>,
    of_resource: IndexVec<ResourceId, Vec<usize>>,
    spreads: Vec<Spread>,
}

impl<'a> Builder<'a> {
    fn new(school: &'a Lowered<'a>, bundles: Vec<Bundle>) -> Self {
        let mut of_event = index_vec![None; school.events.len()];
        let mut of_resource = index_vec![Vec::new(); school.resources.len()];
        for (index, bundle) in bundles.iter().enumerate() {
            bundle.alike.iter().for_each(|&event| of_event[event] = Some(index));
            bundle.traits.resources.iter().for_each(|&resource| of_resource[resource].push(index));
        }
        Self { school, bundles, of_event, of_resource, spreads: Vec::new() }
    }

    fn price(&mut self, tariff: Tariff, primitive: &Primitive<'_>) {
        match primitive {
            Primitive::Misplaced { events, starts } => {
                self.each(events, |bundle| bundle.charge(tariff, |shape| misplaced(starts, shape)))
            }
            &Primitive::Cut { ref events, duration, amount } => self.each(events, |bundle| {
                let wrong = |shape: &Shape| i64::from(duration.deviation(shape.length as i64) > 0);
                if bundle.is_one_piece() {
                    bundle.charge(tariff, |shape| wrong(shape) + amount.deviation(1));
                } else {
                    bundle.charge(tariff, wrong);
                    bundle.limit(CutRule { length: None, bounds: amount, tariff });
                }
            }),
            Primitive::Count { events, tallies } if tariff.adds_deviations(tallies.len()) => {
                for tally in tallies.iter().filter(|tally| tally.is_by_length_alone()) {
                    let rule = CutRule {
                        length: Some(tally.duration as usize),
                        bounds: tally.bounds,
                        tariff,
                    };
                    self.each(events, |bundle| bundle.limit(rule));
                }
            }
            Primitive::Spread { groups, limits } if tariff.adds_deviations(limits.len()) => {
                let numbers = |times: &[TimeId]| times.iter().map(|time| time.index()).collect();
                let limits: Vec<_> =
                    limits.iter().map(|(times, bounds)| (numbers(times), *bounds)).collect();
                groups.iter().for_each(|events| self.spread(events, tariff, &limits));
            }
            Primitive::Unavailable { resources, times } if !tariff.required => {
                for &index in resources.iter().flat_map(|&resource| &self.of_resource[resource]) {
                    for shape in &mut self.bundles[index].traits.shapes {
                        let covered = shape.start..shape.start + shape.length;
                        let busy =
                            covered.filter(|&time| times.binary_search(&TimeId::new(time)).is_ok());
                        shape.cost = add(shape.cost, repeated(tariff.rate(), busy.count() as i64));
                    }
                }
            }
            // The bundles, their shapes and their vacancies, or the weeks, take care of these.
            Primitive::Untimed { .. }
            | Primitive::Link { .. }
            | Primitive::Clashes { .. }
            | Primitive::Unavailable { .. }
            | Primitive::Empty { .. }
            | Primitive::Unsuitable { .. }
            | Primitive::Pattern { .. } => {}
            // These are relaxed.
            Primitive::Count { .. }
            | Primitive::Spread { .. }
            | Primitive::Holders { .. }
            | Primitive::Order { .. }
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

    fn each(&mut self, events: &[EventId], mut change: impl FnMut(&mut Bundle)) {
        let indices = events.iter().filter_map(|&event| self.of_event[event]);
        indices.for_each(|index| change(&mut self.bundles[index]));
    }

    /// A spread is kept only if the pieces of all its events are known.
    fn spread(&mut self, events: &[EventId], tariff: Tariff, limits: &[(Vec<usize>, Bounds)]) {
        if events.iter().all(|&event| self.of_event[event].is_some()) {
            let number = self.spreads.len();
            self.each(events, |bundle| bundle.traits.spreads.push(number));
            self.spreads.push(Spread { tariff, limits: limits.to_vec() });
        }
    }

    fn add_vacancies(&mut self, domains: &Domains<'_>) {
        let vacancy = |event, slot| Vacancy {
            holders: domains.domain(event, slot).into_iter().map(|holder| (holder, 0)).collect(),
            empty: 0,
        };
        let mut vacancies: IndexVec<EventId, Vec<Vacancy>> = (self.school.events.iter_enumerated())
            .map(|(id, event)| (0..event.open.len()).map(|slot| vacancy(id, slot)).collect())
            .collect();
        for (constraint, primitive) in self.school.weighted() {
            let rate = Tariff::of(constraint).rate();
            if let Primitive::Empty { slots } = primitive {
                for &(event, slot) in slots {
                    vacancies[event][slot].empty = add(vacancies[event][slot].empty, rate);
                }
            } else if let Primitive::Unsuitable { slots, suitable } = primitive {
                for &(event, slot) in slots {
                    let holders = vacancies[event][slot].holders.iter_mut();
                    let unsuitable =
                        holders.filter(|(holder, _)| suitable.binary_search(holder).is_err());
                    unsuitable.for_each(|(_, cost)| *cost = add(*cost, rate));
                }
            }
        }
        for Bundle { alike, others, traits, .. } in &mut self.bundles {
            let events = alike.iter().chain(&*others);
            traits
                .vacancies
                .extend(events.flat_map(|&event| std::mem::take(&mut vacancies[event])));
            traits.vacancies.sort_unstable();
        }
    }
}

fn misplaced(starts: &Starts<'_>, shape: &Shape) -> i64 {
    if starts.allow(TimeId::new(shape.start), shape.length as u32) {
        0
    } else {
        shape.length as i64
    }
}
