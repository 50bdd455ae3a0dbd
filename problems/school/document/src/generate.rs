//! Random small schools that use all 16 constraints, with every oddity that the format allows.

use std::fmt::Write;

use slotwright_common::{Random, Replan, Source, Stay};
use slotwright_input::xml::Document;

use crate::catalogue::TimeId;
use crate::cost_function::CostFunction;
use crate::read::read_school;
use crate::replan::Replanning;
use crate::rules::Rule;
use crate::school::School;
use crate::timetable::{Piece, Timetable};

const GROUPS: usize = 6;

#[derive(Clone, Copy)]
pub struct Size {
    times: usize,
    events: usize,
    /// A tiny school has few enough timetables to try them all, and is often feasible.
    tiny: bool,
}

impl Size {
    pub fn small(times: usize) -> Self {
        Self { times, events: 10, tiny: false }
    }

    pub fn tiny(seed: u64) -> Self {
        let (times, events) = [(2, 3), (3, 2), (4, 2), (3, 3)][seed as usize % 4];
        Self { times, events, tiny: true }
    }
}

pub fn school(seed: u64, size: Size) -> School {
    let document = Document::parse(&Source::from_text("generated", &instance(seed, size))).unwrap();
    read_school(document.root()).unwrap().0
}

/// Any that the format allows, with overlapping and untimed pieces and empty slots.
pub fn timetable(school: &School, random: &mut Random) -> Timetable {
    let mut timetable = Timetable::blank(school);
    for (event, pieces) in school.events.iter().zip(&mut timetable.events) {
        pieces.clear();
        let mut left = event.duration as usize;
        while left > 0 {
            let duration = 1 + random.below(left);
            let starts = (school.times.len() + 1).saturating_sub(duration);
            let start =
                (starts > 0 && random.chance(0.9)).then(|| TimeId::new(random.below(starts)));
            let held = event.open.iter().map(|slot| {
                random
                    .pick(&school.resource_types[slot.kind].members)
                    .filter(|_| random.chance(0.8))
            });
            pieces.push(Piece {
                start: event.time.or(start),
                duration: duration as u32,
                resources: held.collect(),
            });
            left -= duration;
        }
    }
    timetable
}

/// The school with a cost for leaving a timetable, and with one of its resources pinned.
pub fn replanned(school: &School, earlier: Timetable, random: &mut Random) -> School {
    let replan =
        Replan { pins: vec![format!("r{}", random.below(5))], stay: Some(Stay::Points(7)) };
    Replanning::new(school, earlier, replan).unwrap().school
}

struct Generator {
    random: Random,
    times: usize,
    day: usize,
    events: usize,
    resources: usize,
    tiny: bool,
}

/// An `Instance` element. Resource `i` is of type `i % 3`, and event `i` is in group `i / 2`.
/// Every event has a slot with the role `A`, and some have one with the role `B`.
fn instance(seed: u64, Size { times, events, tiny }: Size) -> String {
    let mut random = Random::new(seed);
    let day = random.pick(&[3, 5, 8, 15]).unwrap();
    let mut generator = Generator {
        random,
        times,
        day: if tiny { 2 + day % 2 } else { day },
        events,
        resources: if tiny { 5 } else { 9 },
        tiny,
    };
    let (times, resources) = (generator.times(), generator.resources());
    let events: String = (0..events).map(|event| generator.event(event)).collect();
    let groups: String = (0..GROUPS).map(|group| format!("<EventGroup Id='g{group}'/>")).collect();
    let constraints = generator.constraints();
    format!(
        "<Instance Id='i'><Times>{times}</Times><Resources>{resources}</Resources><Events>\
         <EventGroups>{groups}</EventGroups>{events}</Events>\
         <Constraints>{constraints}</Constraints></Instance>"
    )
}

fn list(tag: &str, prefix: &str, ids: impl IntoIterator<Item = usize>) -> String {
    let items: String =
        ids.into_iter().map(|id| format!("<{tag} Reference='{prefix}{id}'/>")).collect();
    format!("<{tag}s>{items}</{tag}s>")
}

impl Generator {
    fn days(&self) -> usize {
        self.times.div_ceil(self.day)
    }

    fn some(&mut self, count: usize, share: f64) -> Vec<usize> {
        let mut ids: Vec<usize> = (0..count).filter(|_| self.random.chance(share)).collect();
        if self.random.chance(0.2) {
            ids.extend(ids.first().copied());
        }
        ids
    }

    /// The time groups are the days, then one that is scattered over the week.
    fn times(&mut self) -> String {
        let groups: String =
            (0..=self.days()).map(|day| format!("<TimeGroup Id='d{day}'/>")).collect();
        let mut xml = format!("<TimeGroups>{groups}</TimeGroups>");
        for time in 0..self.times {
            let scattered = self.random.chance(0.3).then_some(self.days());
            let groups = list("TimeGroup", "d", [time / self.day].into_iter().chain(scattered));
            write!(xml, "<Time Id='t{time}'>{groups}</Time>").unwrap();
        }
        xml
    }

    fn resources(&self) -> String {
        let kinds: String = (0..3).map(|kind| format!("<ResourceType Id='k{kind}'/>")).collect();
        let resource =
            |id| format!("<Resource Id='r{id}'><ResourceType Reference='k{}'/></Resource>", id % 3);
        format!(
            "<ResourceTypes>{kinds}</ResourceTypes>{}",
            (0..self.resources).map(resource).collect::<String>()
        )
    }

    fn event(&mut self, id: usize) -> String {
        let duration =
            if self.random.chance(0.7) { 1 + id / 2 % 4 } else { 1 + self.random.below(5) };
        let duration = if self.tiny {
            1 + self.random.below([3, 2, 1][id + self.events - 2 - usize::from(id == 2)])
        } else {
            duration
        };
        let mut xml = format!("<Event Id='e{id}'><Duration>{duration}</Duration>");
        if duration <= self.times && self.random.chance(0.1) {
            write!(xml, "<Time Reference='t{}'/>", self.random.below(self.times + 1 - duration))
                .unwrap();
        }
        if self.random.chance(0.4) {
            write!(xml, "<Workload>{}</Workload>", self.random.below(6)).unwrap();
        }
        let slots = if self.tiny { self.tiny_slots() } else { self.slots() };
        let groups = [id / 2].into_iter().chain(self.random.chance(0.3).then_some(GROUPS - 1));
        format!("{xml}<Resources>{slots}</Resources>{}</Event>", list("EventGroup", "g", groups))
    }

    fn tiny_slots(&mut self) -> String {
        let attending = list("Resource", "r", self.some(self.resources, 0.25))
            .replace("<Resources>", "")
            .replace("</Resources>", "");
        if self.random.chance(0.4) {
            attending + "<Resource><Role>A</Role><ResourceType Reference='k0'/></Resource>"
        } else {
            attending + "<Resource Reference='r0'><Role>A</Role></Resource>"
        }
    }

    fn slots(&mut self) -> String {
        let mut xml = String::new();
        // Resources 2 and 5 are never in open slots, and mostly attend together, as students do.
        if self.random.chance(0.4) {
            xml += "<Resource Reference='r2'/><Resource Reference='r5'/>";
        }
        if self.random.chance(0.6) {
            write!(
                xml,
                "<Resource Reference='r{}'/>",
                self.random.pick(&[0, 1, 3, 4, 8, 8]).unwrap()
            )
            .unwrap();
        }
        for (kind, role) in ["A", "B"].into_iter().enumerate().take(1 + self.random.below(2)) {
            if self.random.chance(0.7) {
                write!(
                    xml,
                    "<Resource><Role>{role}</Role><ResourceType Reference='k{kind}'/></Resource>"
                )
                .unwrap();
            } else {
                write!(xml, "<Resource Reference='r{}'><Role>{role}</Role></Resource>", 6 + kind)
                    .unwrap();
            }
        }
        xml
    }

    fn constraints(&mut self) -> String {
        let mut xml = String::new();
        for (id, tag) in Rule::TAGS.iter().flat_map(|tag| [tag, tag]).enumerate() {
            let usually_hard = ["AvoidClashesConstraint", "AssignTimeConstraint"].contains(tag);
            let required = self.random.chance(if usually_hard { 0.7 } else { 0.3 })
                && (!self.tiny || self.random.chance(0.45));
            let weight = self.random.pick(&[0, 1, 1, 2, 7, 1000]).unwrap();
            let (function, _) = self.random.pick(&CostFunction::KEYWORDS).unwrap();
            let (points, children) = self.rule(tag.trim_end_matches("Constraint"));
            write!(
                xml,
                "<{tag} Id='c{id}'><Required>{required}</Required><Weight>{weight}</Weight>\
                 <CostFunction>{function}</CostFunction><AppliesTo>{points}</AppliesTo>{children}</{tag}>"
            )
            .unwrap();
        }
        xml
    }

    /// The limits cross now and then.
    fn bounds(&mut self, min: &str, max: &str) -> String {
        let least = self.random.below(3);
        let most =
            (least + self.random.below(4)).saturating_sub(usize::from(self.random.chance(0.1)));
        format!("<{min}>{least}</{min}><{max}>{most}</{max}>")
    }

    fn rule(&mut self, kind: &str) -> (String, String) {
        let events = list(
            "Event",
            "e",
            self.some(self.events, if kind.starts_with("Assign") { 0.8 } else { 0.3 }),
        );
        let groups = list("EventGroup", "g", self.some(GROUPS, 0.4));
        let mut chosen = self.some(self.resources, if kind == "AvoidClashes" { 0.8 } else { 0.5 });
        chosen.retain(|&id| id != 5);
        chosen.extend((chosen.contains(&2) && !self.tiny).then_some(5));
        let resources = list("Resource", "r", chosen);
        let role = format!("<Role>{}</Role>", self.random.pick(&["A", "B"]).unwrap());
        let limits = self.bounds("Minimum", "Maximum");
        let length = format!("<Duration>{}</Duration>", 1 + self.random.below(3));
        let days = self.some(self.days() + 1, 0.7);
        match kind {
            "AssignResource" => (events, role),
            "AssignTime" => (events, String::new()),
            "SplitEvents" => (
                events,
                self.bounds("MinimumDuration", "MaximumDuration")
                    + &self.bounds("MinimumAmount", "MaximumAmount"),
            ),
            "DistributeSplitEvents" => (events, length + &limits),
            "PreferResources" => (events, resources + &role),
            "PreferTimes" => (
                events,
                list("Time", "t", self.some(self.times, 0.7))
                    + if self.random.chance(0.5) { &length } else { "" },
            ),
            "AvoidSplitAssignments" => (groups, "<Role>A</Role>".into()),
            "SpreadEvents" => {
                let entry = |day| {
                    format!(
                        "<TimeGroup Reference='d{day}'>{}</TimeGroup>",
                        self.bounds("Minimum", "Maximum")
                    )
                };
                (
                    groups,
                    format!(
                        "<TimeGroups>{}</TimeGroups>",
                        days.into_iter().map(entry).collect::<String>()
                    ),
                )
            }
            "LinkEvents" => (groups, String::new()),
            "OrderEvents" => {
                let [first, second] = [(); 2].map(|()| self.random.below(self.events));
                let separation = self.bounds("MinSeparation", "MaxSeparation");
                let pair = format!(
                    "<FirstEvent Reference='e{first}'/><SecondEvent Reference='e{second}'/>{separation}"
                );
                (format!("<EventPairs><EventPair>{pair}</EventPair></EventPairs>"), String::new())
            }
            "AvoidClashes" => (resources, String::new()),
            "AvoidUnavailableTimes" => (resources, list("Time", "t", self.some(self.times, 0.15))),
            "LimitWorkload" => (resources, limits),
            _ => (resources, list("TimeGroup", "d", days) + &limits),
        }
    }
}
