//! Small random schools for the property tests. They have two rules of every kind, and every oddity
//! that a school may have: limits that cross, points that repeat, and events that cannot fit.

use slotwright_common::{Pin, Pinned, Random, Restraints, Stay};

use crate::catalogue::*;
use crate::constraint::Constraint;
use crate::cost_function::CostFunction;
use crate::dice::Dice;
use crate::rules::Rule;
use crate::school::School;
use crate::timetable::Timetable;
use crate::words::Outline;

const EVENT_GROUPS: usize = 6;
const RESOURCE_TYPES: usize = 3;

/// How large a generated school is.
#[derive(Clone, Copy)]
pub struct Size {
    times: usize,
    events: usize,
    is_tiny: bool,
}

impl Size {
    /// Ten events and nine resources in a week of so many times.
    pub fn small(times: usize) -> Self {
        Self { times, events: 10, is_tiny: false }
    }

    /// A tiny school has few enough timetables to try them all, and is often feasible.
    pub fn tiny(seed: u64) -> Self {
        let (times, events) = [(2, 3), (3, 2), (4, 2), (3, 3)][seed as usize % 4];
        Self { times, events, is_tiny: true }
    }
}

/// A random school. Resource `i` is called `r{i}` and has the type `i % 3`, and event `i` is in the
/// event group `i / 2`.
pub fn school(seed: u64, size: Size) -> School {
    let (random, mut school) = (&mut Random::new(seed), School::default());
    school.id = "generated".into();
    add_times(&mut school, size, random);
    add_resources(&mut school, if size.is_tiny { 5 } else { 9 });
    school.event_groups = (0..EVENT_GROUPS).map(|id| Group::empty(label("g", id))).collect();
    for _ in 0..size.events {
        let event = event(size, &mut Dice { random, school: &school });
        let id = school.events.push(event);
        for group in
            [id.index() / 2].into_iter().chain(random.chance(0.3).then_some(EVENT_GROUPS - 1))
        {
            school.event_groups[group].join(id);
        }
    }
    for (id, arbitrary) in Rule::ARBITRARY.iter().flat_map(|it| [it, it]).enumerate() {
        let rule = arbitrary(&mut Dice { random, school: &school });
        school.constraints.push(constraint(label("c", id), rule, size, random));
    }
    school.checked().expect("a generated school is sound")
}

/// A random timetable, with overlapping and untimed pieces and empty slots.
pub fn timetable(school: &School, random: &mut Random) -> Timetable {
    let mut dice = Dice { random, school };
    Timetable { events: school.events.indices().map(|event| dice.pieces(event)).collect() }
}

/// The school with a cost for leaving a timetable, and with one of its resources pinned.
pub fn replanned(school: &School, earlier: Timetable, random: &mut Random) -> School {
    let name = format!("r{}", random.below(5));
    let owner = Outline::new(school).frame.owners.iter().position(|owner| owner.name == name);
    let pins = vec![Pin { name, pinned: Pinned::Owner(owner.unwrap()) }];
    school.restrained(&earlier, &Restraints { pins, stay: Some(Stay::Points(7)) })
}

fn label(prefix: &str, number: usize) -> Label {
    Label::new(format!("{prefix}{number}"))
}

/// The time groups are the days, and then one that is scattered over the week.
fn add_times(school: &mut Catalogue, size: Size, random: &mut Random) {
    let day = [3, 5, 8, 15][random.below(4)];
    let day = if size.is_tiny { 2 + day % 2 } else { day };
    let days = size.times.div_ceil(day);
    school.time_groups = (0..=days).map(|id| Group::empty(label("d", id))).collect();
    for time in 0..size.times {
        let id = school.times.push(Time::new(label("t", time)));
        for group in [time / day].into_iter().chain(random.chance(0.3).then_some(days)) {
            school.time_groups[group].join(id);
        }
    }
}

fn add_resources(school: &mut Catalogue, count: usize) {
    school.resource_types = (0..RESOURCE_TYPES).map(|id| Group::empty(label("k", id))).collect();
    for id in 0..count {
        school.add_resource(label("r", id), ResourceTypeId::new(id % RESOURCE_TYPES));
    }
}

/// The school's next event.
fn event(size: Size, dice: &mut Dice<'_>) -> Event {
    let (id, random) = (dice.school.events.len(), &mut *dice.random);
    let usual = if random.chance(0.7) { 1 + id / 2 % 4 } else { 1 + random.below(5) };
    let duration = if size.is_tiny {
        1 + random.below([3, 2, 1][id + size.events - 2 - usize::from(id == 2)])
    } else {
        usual
    };
    let mut event = Event::new(label("e", id), duration as u32);
    if duration <= size.times && random.chance(0.1) {
        event.time = Some(TimeId::new(random.below(size.times + 1 - duration)));
    }
    let workload = if random.chance(0.4) { random.below(6) } else { duration } as u32;
    let mut slots = Slots { event: &mut event, workload };
    if size.is_tiny {
        slots.add_few(dice)
    } else {
        slots.add_many(random)
    }
    event
}

/// Gives an event its slots.
struct Slots<'a> {
    event: &'a mut Event,
    workload: u32,
}

impl Slots<'_> {
    fn add_few(&mut self, dice: &mut Dice<'_>) {
        for resource in dice.some::<ResourceId>(dice.school.resources.len(), 0.25) {
            self.preassign(resource.index(), None);
        }
        if dice.random.chance(0.4) {
            self.open(0, Dice::COMMON_ROLE)
        } else {
            self.preassign(0, Some(Dice::COMMON_ROLE))
        }
    }

    fn add_many(&mut self, random: &mut Random) {
        if random.chance(0.4) {
            Dice::TWINS.into_iter().for_each(|twin| self.preassign(twin, None));
        }
        if random.chance(0.6) {
            self.preassign([0, 1, 3, 4, 8, 8][random.below(6)], None);
        }
        let roles = [Dice::COMMON_ROLE, Dice::RARE_ROLE].into_iter();
        for (kind, role) in roles.enumerate().take(1 + random.below(2)) {
            if random.chance(0.7) {
                self.open(kind, role)
            } else {
                self.preassign(6 + kind, Some(role))
            }
        }
    }

    fn preassign(&mut self, resource: usize, role: Option<&str>) {
        let (resource, role) = (ResourceId::new(resource), role.map(String::from));
        self.event.preassigned.push(PreassignedSlot { resource, role, workload: self.workload });
    }

    fn open(&mut self, kind: usize, role: &str) {
        let (kind, role) = (ResourceTypeId::new(kind), role.into());
        self.event.open.push(OpenSlot { kind, role, workload: self.workload });
    }
}

fn constraint(label: Label, rule: Rule, size: Size, random: &mut Random) -> Constraint {
    let is_basic = matches!(rule, Rule::AvoidClashes(_) | Rule::AssignTime(_));
    let required =
        random.chance(if is_basic { 0.7 } else { 0.3 }) && (!size.is_tiny || random.chance(0.45));
    let weight = [0, 1, 1, 2, 7, 1000][random.below(6)];
    let (_, function) = CostFunction::KEYWORDS[random.below(CostFunction::KEYWORDS.len())];
    Constraint { required, function, ..Constraint::linear(label, Some(weight), rule) }
}
