//! The rows that tie the weeks together: those of copies, visits, pools and tallies.

use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use school_document::{ResourceId, TimeId};
use school_exact::Domains;
use slotwright_bound::Row;

use super::duties::{Duties, duties};
use super::hosts::{Outline, outlines};
use crate::lessons::{LessonId, Lessons};

/// A count of pieces that several weeks contribute to. It is a block whose columns are its values.
pub struct Tally {
    pub row: u32,
    /// The cost of each count.
    pub costs: Vec<i64>,
}

/// The outlines of the weeks, and the rows between them.
pub struct Plan<'a> {
    pub domains: &'a Domains<'a>,
    pub lessons: &'a Lessons,
    pub duties: IndexVec<ResourceId, Duties>,
    pub outlines: Vec<Outline>,
    /// For each lesson, the week that pays for it.
    pub hosts: IndexVec<LessonId, usize>,
    pub rows: Vec<Row>,
    pub tallies: Vec<Tally>,
    /// For each resource that needs them, the first of its rows, which are one for each time.
    pub lines: IndexVec<ResourceId, Option<u32>>,
    /// For each lesson, the weeks that have a copy of it, each with the first of its rows for the shapes.
    pub copies: IndexVec<LessonId, Vec<(usize, u32)>>,
    /// For each lesson, the rows of the tallies that count it, each with the times at which a start counts.
    pub counted: IndexVec<LessonId, Vec<(u32, &'a [usize])>>,
    /// For each spread, its lessons with repeats, and the week that pays for it if one has them all.
    pub spreads: Vec<(Vec<LessonId>, Option<usize>)>,
}

impl<'a> Plan<'a> {
    pub fn new(domains: &'a Domains<'a>, lessons: &'a Lessons) -> Self {
        let duties = duties(domains, lessons);
        let (outlines, hosts) = outlines(domains, lessons, &duties);
        let mut plan = Plan {
            lines: index_vec![None; duties.len()],
            copies: index_vec![Vec::new(); hosts.len()],
            counted: index_vec![Vec::new(); hosts.len()],
            spreads: Vec::new(),
            rows: Vec::new(),
            tallies: Vec::new(),
            domains,
            lessons,
            duties,
            outlines,
            hosts,
        };
        plan.tie_weeks();
        plan.pool_the_others();
        plan.place_spreads();
        plan
    }

    pub fn times(&self) -> std::ops::Range<usize> {
        0..self.domains.school.times.len()
    }

    pub fn is_available(&self, resource: ResourceId, time: usize) -> bool {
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
    fn place_spreads(&mut self) {
        let Lessons { lessons, spreads, .. } = self.lessons;
        self.spreads = vec![(Vec::new(), None); spreads.len()];
        for (id, lesson) in lessons.iter_enumerated() {
            lesson.traits.spreads.iter().for_each(|&spread| self.spreads[spread].0.push(id));
        }
        for (number, spread) in spreads.iter().enumerate() {
            let members = self.spreads[number].0.clone();
            let Some(&first) = members.first() else { continue };
            let mut weeks =
                [self.hosts[first]].into_iter().chain(self.copies[first].iter().map(|it| it.0));
            self.spreads[number].1 =
                weeks.find(|&week| members.iter().all(|&it| self.has(week, it)));
            let is_shared = self.spreads[number].1.is_none();
            for (times, bounds) in spread.limits.iter().filter(|_| is_shared) {
                let costs = spread.tariff.table(*bounds, self.most_starts(&members, times));
                if costs.iter().any(|&cost| cost > 0) {
                    let row = self.add_rows([0], true);
                    members.iter().for_each(|&lesson| self.counted[lesson].push((row, times)));
                    self.tallies.push(Tally { row, costs });
                }
            }
        }
    }

    pub fn has(&self, week: usize, lesson: LessonId) -> bool {
        self.outlines[week].lessons.binary_search(&lesson).is_ok()
    }

    /// The most pieces of these lessons that can start at these times.
    pub fn most_starts(&self, lessons: &[LessonId], times: &[usize]) -> usize {
        lessons.iter().map(|&it| self.lessons.lessons[it].most_pieces(None).min(times.len())).sum()
    }
}
