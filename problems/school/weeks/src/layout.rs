//! Which resources get a week, and the rows that tie the weeks together.
//!
//! Each lesson belongs to the week of one of its resources, its *host*, which pays for it. A lesson without a
//! resource has a week of its own. Every other resource of the lesson learns of it in one of three ways:
//!
//! - A resource of the type that hosts most, usually a teacher, has a *copy* of the lesson in its week. A row
//!   for each piece makes the two weeks agree.
//! - Any other resource with a week, such as a class with rules on its idle times, only has *visits* there. A
//!   row for each time makes it busy exactly when a lesson of another week needs it.
//! - A resource without a week has a row for each time, which allows one lesson. Rooms that no rule tells apart
//!   share such rows as a *pool*.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;
use school_document::primitives::Measure;
use school_document::{Bounds, Primitive, ResourceId, ResourceTypeId, TimeId};
use school_exact::Domains;
use slotwright_bound::{NEVER, Row};

use crate::automaton::{Automaton, BusyRule};
use crate::lessons::{Lesson, LessonId, Lessons, Shape, Vacancy};
use crate::rations::Ration;
use crate::tariff::Tariff;
use crate::week::{Draft, Placement, Seat, Week};

/// A count of pieces that several weeks contribute to. It is a block whose columns are its values.
pub struct Tally {
    pub row: u32,
    /// The cost of each count.
    pub costs: Vec<i64>,
}

/// The blocks and rows of a school.
pub struct Layout {
    pub rows: Vec<Row>,
    pub weeks: Vec<Week>,
    pub tallies: Vec<Tally>,
    /// The resource of each week that has one.
    pub resources: Vec<Option<ResourceId>>,
}

/// What is asked of one resource.
#[derive(Clone, Default)]
struct Duties {
    lessons: Vec<LessonId>,
    rules: Vec<BusyRule>,
    /// The vacancies that it may fill, each by its number and with its cost.
    vacancies: Vec<(usize, i64)>,
    /// Whether it may attend an event that is in no lesson.
    has_unknown_events: bool,
}

/// A week before its placements are made.
struct Outline {
    resource: Option<ResourceId>,
    /// The lessons that it has piece by piece, ascending.
    lessons: Vec<LessonId>,
}

struct Planner<'a> {
    domains: &'a Domains<'a>,
    lessons: &'a Lessons,
    duties: IndexVec<ResourceId, Duties>,
    outlines: Vec<Outline>,
    /// For each lesson, the week that pays for it.
    hosts: IndexVec<LessonId, usize>,
    rows: Vec<Row>,
    /// For each resource that needs them, the first of its rows, which are one for each time.
    lines: IndexVec<ResourceId, Option<u32>>,
    /// For each lesson, the weeks that have a copy of it, each with the first of its rows for the shapes.
    copies: IndexVec<LessonId, Vec<(usize, u32)>>,
    /// For each lesson, the rows of the tallies that count it, each with the times at which a start counts.
    counted: IndexVec<LessonId, Vec<(u32, &'a [usize])>>,
    /// For each spread, its lessons with repeats, and the week that pays for it if one has them all.
    spreads: Vec<(Vec<LessonId>, Option<usize>)>,
}

impl Layout {
    pub fn new(domains: &Domains<'_>, lessons: &Lessons) -> Self {
        let duties = duties(domains, lessons);
        let (outlines, hosts) = outlines(domains, lessons, &duties);
        let mut planner = Planner {
            lines: index_vec![None; duties.len()],
            copies: index_vec![Vec::new(); hosts.len()],
            counted: index_vec![Vec::new(); hosts.len()],
            spreads: Vec::new(),
            rows: Vec::new(),
            domains,
            lessons,
            duties,
            outlines,
            hosts,
        };
        planner.tie_weeks();
        planner.pool_the_others();
        let tallies = planner.place_spreads();
        let mut automata = FxHashMap::default();
        let week = |(index, outline): (usize, &Outline)| {
            let rules = outline.resource.map_or(&[][..], |it| &planner.duties[it].rules);
            let new = || Arc::new(Automaton::new(rules.to_vec(), domains.school.times.len()));
            planner.week(index, automata.entry(rules).or_insert_with(new).clone())
        };
        let weeks = planner.outlines.iter().enumerate().map(week).collect();
        let resources = planner.outlines.iter().map(|outline| outline.resource).collect();
        Self { rows: planner.rows, weeks, tallies, resources }
    }
}

fn duties(domains: &Domains<'_>, lessons: &Lessons) -> IndexVec<ResourceId, Duties> {
    let school = domains.school;
    let mut duties = index_vec![Duties::default(); school.resources.len()];
    let mut vacancies: BTreeMap<&Vacancy, usize> = BTreeMap::new();
    for (id, Lesson { traits, .. }) in lessons.lessons.iter_enumerated() {
        traits.resources.iter().for_each(|&resource| duties[resource].lessons.push(id));
        for vacancy in &traits.vacancies {
            let number = vacancies.len();
            if *vacancies.entry(vacancy).or_insert(number) == number {
                vacancy
                    .holders
                    .iter()
                    .for_each(|&(it, cost)| duties[it].vacancies.push((number, cost)));
            }
        }
    }
    for &id in &lessons.left_out {
        let event = &school.events[id];
        let holders = (0..event.open.len()).flat_map(|slot| domains.domain(id, slot));
        let resources = event.preassigned.iter().map(|slot| slot.resource).chain(holders);
        resources.for_each(|resource| duties[resource].has_unknown_events = true);
    }
    for (constraint, primitive) in school.weighted() {
        let Primitive::Pattern { resources, pattern } = primitive else { continue };
        let (tariff, measure, bounds) = (Tariff::of(constraint), pattern.measure, pattern.bounds);
        let groups =
            pattern.groups.iter().map(|times| times.iter().map(|time| time.index()).collect());
        let rule = BusyRule { tariff, measure, groups: groups.collect(), bounds };
        let has_entries = measure == Measure::BusyTimesInEach;
        if !has_entries || tariff.adds_deviations(rule.groups.len()) {
            let exclusive = resources.iter().filter(|&&resource| domains.exclusive[resource]);
            exclusive.for_each(|&resource| duties[resource].rules.push(rule.clone()));
        }
    }
    for duties in duties.iter_mut().filter(|duties| !duties.rules.is_empty()) {
        duties.rules.extend(least_days(&duties.lessons, lessons, school.times.len()));
    }
    duties
}

/// The most days that a required spread makes a resource with these lessons come in on, if that is more than one.
fn least_days(
    own: &[LessonId],
    Lessons { lessons, spreads, .. }: &Lessons,
    times: usize,
) -> Option<BusyRule> {
    let mut members: BTreeMap<usize, Vec<&Lesson>> = BTreeMap::new();
    for lesson in own.iter().map(|&id| &lessons[id]) {
        lesson
            .traits
            .spreads
            .iter()
            .for_each(|&spread| members.entry(spread).or_default().push(lesson));
    }
    let rule = |(spread, members): (usize, Vec<&Lesson>)| {
        let pieces = members.iter().map(|lesson| lesson.fewest_pieces()).sum();
        Some(Ration::new(&spreads[spread], &members, times)?.least_days(pieces))
    };
    members
        .into_iter()
        .filter_map(rule)
        .max_by_key(|rule| rule.bounds.min)
        .filter(|rule| rule.bounds.min > 1)
}

/// The weeks, and the host of each lesson. A host is of a type with rules on its busy times if possible, and
/// then of the type whose members have the most freedom.
fn outlines(
    domains: &Domains<'_>,
    Lessons { lessons, .. }: &Lessons,
    duties: &IndexVec<ResourceId, Duties>,
) -> (Vec<Outline>, IndexVec<LessonId, usize>) {
    let school = domains.school;
    let load = |it: ResourceId| -> usize {
        duties[it].lessons.iter().map(|&id| lessons[id].duration).sum()
    };
    let rank = |members: &[ResourceId]| {
        let loads = members.iter().map(|&resource| load(resource)).filter(|&load| load > 0);
        let has_rules = members.iter().any(|&resource| !duties[resource].rules.is_empty());
        (!has_rules, loads.clone().sum::<usize>() / loads.count().max(1))
    };
    let ranks: IndexVec<ResourceTypeId, _> =
        school.resource_types.iter().map(|it| rank(&it.members)).collect();
    let kind = |resource: ResourceId| school.resources[resource].kind;
    let host = |lesson: &Lesson| {
        lesson.traits.resources.iter().copied().min_by_key(|&it| (ranks[kind(it)], load(it)))
    };
    let hosts: IndexVec<LessonId, Option<ResourceId>> = lessons.iter().map(host).collect();
    let hosted =
        |it: ResourceTypeId| hosts.iter().flatten().filter(|&&host| kind(host) == it).count();
    let copying = school.resource_types.indices().max_by_key(|&it| hosted(it));
    let (mut outlines, mut weeks) = (Vec::new(), index_vec![0; lessons.len()]);
    for (resource, duties) in duties.iter_enumerated() {
        let (mut own, others): (Vec<LessonId>, Vec<LessonId>) =
            duties.lessons.iter().partition(|&&lesson| hosts[lesson] == Some(resource));
        if !own.is_empty() || !duties.rules.is_empty() {
            own.iter().for_each(|&lesson| weeks[lesson] = outlines.len());
            if Some(kind(resource)) == copying {
                own.extend(others);
                own.sort_unstable();
            }
            outlines.push(Outline { resource: Some(resource), lessons: own });
        }
    }
    for lesson in lessons.indices().filter(|&lesson| hosts[lesson].is_none()) {
        weeks[lesson] = outlines.len();
        outlines.push(Outline { resource: None, lessons: vec![lesson] });
    }
    (outlines, weeks)
}

impl<'a> Planner<'a> {
    fn times(&self) -> std::ops::Range<usize> {
        0..self.domains.school.times.len()
    }

    fn is_available(&self, resource: ResourceId, time: usize) -> bool {
        self.domains.is_free(resource, Some(TimeId::new(time)), 1)
    }

    /// Adds rows, and returns the number of the first.
    fn add_rows(&mut self, limits: impl IntoIterator<Item = usize>, is_equation: bool) -> u32 {
        let first = self.rows.len() as u32;
        self.rows.extend(limits.into_iter().map(|limit| Row { limit: limit as i64, is_equation }));
        first
    }

    /// Adds the rows of the copies and of the visits.
    fn tie_weeks(&mut self) {
        for week in 0..self.outlines.len() {
            for lesson in self.outlines[week].lessons.clone() {
                if self.hosts[lesson] != week {
                    let shapes = self.lessons.lessons[lesson].traits.shapes.len();
                    let first = self.add_rows(vec![0; shapes], true);
                    self.copies[lesson].push((week, first));
                }
            }
            let Outline { resource: Some(resource), ref lessons } = self.outlines[week] else {
                continue;
            };
            let duties = &self.duties[resource];
            if lessons.len() < duties.lessons.len() || !duties.vacancies.is_empty() {
                self.lines[resource] = Some(self.add_rows(self.times().map(|_| 0), true));
            }
        }
    }

    /// Adds the rows of the resources without a week.
    fn pool_the_others(&mut self) {
        let mut has_week: IndexVec<ResourceId, bool> = index_vec![false; self.duties.len()];
        self.outlines
            .iter()
            .filter_map(|it| it.resource)
            .for_each(|resource| has_week[resource] = true);
        let mut pools: BTreeMap<_, Vec<ResourceId>> = BTreeMap::new();
        for (resource, Duties { lessons, vacancies, .. }) in self.duties.iter_enumerated() {
            let is_shared = lessons.iter().any(|&it| self.hosts[it] != self.hosts[lessons[0]]);
            if self.domains.exclusive[resource]
                && !has_week[resource]
                && (is_shared || !vacancies.is_empty())
            {
                // A resource with lessons of its own can stand in for no other.
                let owner = (!lessons.is_empty() && !vacancies.is_empty()).then_some(resource);
                pools
                    .entry((lessons.clone(), vacancies.clone(), owner))
                    .or_default()
                    .push(resource);
            }
        }
        for ((_, vacancies, _), mut members) in pools {
            // Of resources that only attend the same lessons, one speaks for all.
            members.truncate(if vacancies.is_empty() { 1 } else { members.len() });
            let available =
                |time| members.iter().filter(|&&it| self.is_available(it, time)).count();
            let limits: Vec<usize> = self.times().map(available).collect();
            let first = self.add_rows(limits, false);
            members.into_iter().for_each(|resource| self.lines[resource] = Some(first));
        }
    }

    /// Gives each spread to a week that has all its lessons, or else makes its limits tallies.
    fn place_spreads(&mut self) -> Vec<Tally> {
        let Lessons { lessons, spreads, .. } = self.lessons;
        self.spreads = vec![(Vec::new(), None); spreads.len()];
        for (id, lesson) in lessons.iter_enumerated() {
            lesson.traits.spreads.iter().for_each(|&spread| self.spreads[spread].0.push(id));
        }
        let mut tallies = Vec::new();
        for (number, spread) in spreads.iter().enumerate() {
            let members = self.spreads[number].0.clone();
            let Some(&first) = members.first() else { continue };
            let mut weeks =
                [self.hosts[first]].into_iter().chain(self.copies[first].iter().map(|it| it.0));
            self.spreads[number].1 =
                weeks.find(|&week| members.iter().all(|&it| self.has(week, it)));
            for (times, bounds) in spread.limits.iter().filter(|_| self.spreads[number].1.is_none())
            {
                let costs = spread.tariff.table(*bounds, self.most_starts(&members, times));
                if costs.iter().any(|&cost| cost > 0) {
                    let row = self.rows.len() as u32;
                    self.rows.push(Row { limit: 0, is_equation: true });
                    members.iter().for_each(|&lesson| self.counted[lesson].push((row, times)));
                    tallies.push(Tally { row, costs });
                }
            }
        }
        tallies
    }

    fn has(&self, week: usize, lesson: LessonId) -> bool {
        self.outlines[week].lessons.binary_search(&lesson).is_ok()
    }

    /// The most pieces of these lessons that can start at these times.
    fn most_starts(&self, lessons: &[LessonId], times: &[usize]) -> usize {
        lessons.iter().map(|&it| self.lessons.lessons[it].most_pieces(None).min(times.len())).sum()
    }

    fn week(&self, week: usize, automaton: Arc<Automaton>) -> Week {
        let (Outline { resource, lessons }, all) = (&self.outlines[week], &self.lessons.lessons);
        let mut draft = Draft::default();
        lessons.iter().for_each(|&lesson| self.place(lesson, week, &mut draft));
        let attended = resource.map_or(lessons, |resource| &self.duties[resource].lessons);
        let least: usize = attended.iter().map(|&lesson| all[lesson].duration).sum();
        let may_have_more =
            resource.is_some_and(|resource| self.place_visits(resource, &mut draft));
        let has_rivals = lessons.len() > 1 || attended.len() > 1 || may_have_more;
        for &id in lessons.iter().filter(|_| has_rivals) {
            let lesson = &all[id];
            let spreads = lesson.traits.spreads.iter().map(|&spread| &self.lessons.spreads[spread]);
            let rations =
                spreads.filter_map(|spread| Ration::new(spread, &[lesson], self.times().end));
            let deadlines: Vec<_> =
                rations.flat_map(|it| it.deadlines(lesson.duration, lesson.longest())).collect();
            draft.demand(lesson.duration, &deadlines, |it| {
                if it.lesson == Some(id) { it.length } else { 0 }
            });
        }
        self.count_spreads(week, &mut draft);
        for &id in lessons {
            // Three periods hold only one double, though the outlook could otherwise mix one with two.
            let lengths: BTreeSet<usize> =
                all[id].traits.shapes.iter().map(|shape| shape.length).collect();
            for length in lengths.into_iter().filter(|&length| all[id].duration % length > 0) {
                draft.limit(all[id].most_pieces(Some(length)), |it| {
                    (it.lesson == Some(id) && it.length == length).into()
                });
            }
            for cut in
                all[id].traits.cuts.iter().filter(|it| it.tariff.required || self.hosts[id] == week)
            {
                let counts = |it: &Placement| {
                    it.lesson == Some(id) && cut.length.is_none_or(|l| l == it.length)
                };
                draft.count(cut.tariff.table(cut.bounds, all[id].most_pieces(cut.length)), |it| {
                    counts(it).into()
                });
            }
        }
        draft.finish(
            automaton,
            least..=if may_have_more { self.times().end.max(least) } else { least },
        )
    }

    /// Adds the placements of a lesson, or of its copy.
    fn place(&self, id: LessonId, week: usize, draft: &mut Draft) {
        let traits = &self.lessons.lessons[id].traits;
        let copy = self.copies[id].iter().find(|copy| copy.0 == week);
        let first_seating = draft.seatings.len();
        draft
            .seatings
            .extend(traits.vacancies.iter().filter(|_| copy.is_none()).map(|it| self.seats(it)));
        let holders: Vec<usize> = self.copies[id].iter().map(|copy| copy.0).chain([week]).collect();
        let is_told =
            |resource| holders.iter().any(|&it| self.outlines[it].resource == Some(resource));
        let lines: Vec<u32> = traits
            .resources
            .iter()
            .filter(|&&it| !is_told(it))
            .filter_map(|&it| self.lines[it])
            .collect();
        for (index, &Shape { start, length, cost }) in (0..).zip(&traits.shapes) {
            let (cost, entries) = match copy {
                Some((_, first)) => (0, vec![(first + index, -1)]),
                None => {
                    let times = start as u32..(start + length) as u32;
                    let busy =
                        lines.iter().flat_map(|first| times.clone().map(move |time| first + time));
                    let copies = self.copies[id].iter().map(|(_, first)| first + index);
                    let tallies =
                        self.counted[id].iter().filter(|it| it.1.contains(&start)).map(|it| it.0);
                    (cost, busy.chain(copies).chain(tallies).map(|row| (row, 1)).collect())
                }
            };
            let (lesson, seatings) = (Some(id), first_seating..draft.seatings.len());
            draft.placements.push(Placement {
                lesson,
                start,
                length,
                cost,
                entries,
                seatings,
                raises: Vec::new(),
            });
        }
    }

    fn seats(&self, vacancy: &Vacancy) -> Vec<Seat> {
        let held =
            vacancy.holders.iter().map(|&(holder, cost)| Seat { rows: self.lines[holder], cost });
        let mut seats: Vec<Seat> = held.chain([Seat { rows: None, cost: vacancy.empty }]).collect();
        seats.retain(|seat| seat.cost < NEVER);
        seats.sort_unstable();
        seats.dedup_by_key(|seat| seat.rows);
        seats
    }

    /// Adds the visits of a resource, and returns whether it may be busy at more times than its lessons last.
    fn place_visits(&self, resource: ResourceId, draft: &mut Draft) -> bool {
        let Duties { vacancies, has_unknown_events, .. } = &self.duties[resource];
        for start in self.times().filter(|&time| self.is_available(resource, time)) {
            let visit = self.lines[resource].map(|first| vec![(first + start as u32, -1)]);
            for entries in visit.into_iter().chain(has_unknown_events.then(Vec::new)) {
                let (lesson, raises) = (None, Vec::new());
                draft.placements.push(Placement {
                    lesson,
                    start,
                    length: 1,
                    cost: 0,
                    entries,
                    seatings: 0..0,
                    raises,
                });
            }
        }
        *has_unknown_events || !vacancies.is_empty()
    }

    /// Adds the counters of the spreads that a week pays for, and of the upper limits that bind it in any case.
    fn count_spreads(&self, week: usize, draft: &mut Draft) {
        let lessons =
            self.outlines[week].lessons.iter().map(|&lesson| &self.lessons.lessons[lesson]);
        let mut numbers: Vec<usize> =
            lessons.flat_map(|it| it.traits.spreads.iter().copied()).collect();
        numbers.sort_unstable();
        numbers.dedup();
        for number in numbers {
            let (spread, (members, payer)) = (&self.lessons.spreads[number], &self.spreads[number]);
            let own: Vec<LessonId> =
                members.iter().copied().filter(|&it| self.has(week, it)).collect();
            let lessons: Vec<&Lesson> = own.iter().map(|&it| &self.lessons.lessons[it]).collect();
            let pieces = lessons.iter().map(|lesson| lesson.fewest_pieces()).sum();
            let count =
                |it: &Placement| own.iter().filter(|&&lesson| it.lesson == Some(lesson)).count();
            if own.len() > 1
                && self.most_starts(&own, &self.times().collect::<Vec<_>>()) == pieces
                && let Some(ration) = Ration::new(spread, &lessons, self.times().end)
            {
                draft.demand(pieces, &ration.deadlines(pieces, 1), count);
            }
            for (times, bounds) in
                spread.limits.iter().filter(|_| spread.tariff.required || *payer == Some(week))
            {
                let bounds =
                    if own.len() == members.len() { *bounds } else { Bounds { min: 0, ..*bounds } };
                let amount = |it: &Placement| if times.contains(&it.start) { count(it) } else { 0 };
                draft.count(spread.tariff.table(bounds, self.most_starts(&own, times)), amount);
            }
        }
    }
}
