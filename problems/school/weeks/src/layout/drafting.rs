//! Makes a week from its outline: the placements of its lessons and visits, and the counters of its rules.

use std::collections::BTreeSet;
use std::sync::Arc;

use school_document::{Bounds, ResourceId};
use slotwright_bound::NEVER;

use super::duties::Duties;
use super::hosts::Outline;
use super::rows::Plan;
use crate::automaton::Automaton;
use crate::lessons::{Lesson, LessonId, Shape, Vacancy};
use crate::rations::Ration;
use crate::week::{Draft, Placement, Seat, Week};

impl Plan<'_> {
    pub fn week(&self, week: usize, automaton: Arc<Automaton>) -> Week {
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
