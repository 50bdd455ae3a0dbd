//! Puts a timetable together from one column for each week.

use index_vec::{IndexVec, index_vec};
use school_document::{Piece, School, Timetable};
use slotwright_bound::{Column, Rounder};
use slotwright_common::{Cost, Found, Limit, Monitor, Solution};

use crate::lessons::LessonId;
use crate::relaxation::Relaxation;
use crate::week::Placement;

/// Makes a timetable with a few clashes into a good one near it, and counts the effort.
pub type Mend<'a> = &'a dyn Fn(Timetable, &mut Limit) -> Timetable;

/// Keeps the best timetable that the rounding has led to.
pub struct Assembler<'a> {
    relaxation: &'a Relaxation,
    school: &'a School,
    mend: Mend<'a>,
    /// The best timetable so far, with its cost.
    pub best: (Timetable, Cost),
}

impl<'a> Assembler<'a> {
    /// An assembler that has to beat `start`. Returns `None` unless the weeks say all about a timetable, which they
    /// do not if an event has an open slot or is in no lesson.
    pub fn new(
        relaxation: &'a Relaxation,
        school: &'a School,
        start: (Timetable, Cost),
        mend: Mend<'a>,
    ) -> Option<Self> {
        let known: usize =
            relaxation.lessons.lessons.iter().map(|lesson| lesson.events().count()).sum();
        let is_complete =
            known == school.events.len() && school.events.iter().all(|it| it.open.is_empty());
        is_complete.then_some(Self { relaxation, school, mend, best: start })
    }

    /// Each lesson has the pieces that the first week with that lesson gives it.
    fn timetable(&self, columns: &[&Column]) -> Timetable {
        let lessons = &self.relaxation.lessons.lessons;
        let mut pieces: IndexVec<LessonId, Vec<Piece>> = index_vec![Vec::new(); lessons.len()];
        let mut missing: IndexVec<LessonId, usize> =
            lessons.iter().map(|lesson| lesson.duration).collect();
        for (week, column) in self.relaxation.layout.weeks.iter().zip(columns) {
            for &Placement { lesson, start, length, .. } in
                column.parts.iter().map(|&part| &week.placements[part as usize])
            {
                let Some(lesson) = lesson.filter(|&lesson| missing[lesson] >= length) else {
                    continue;
                };
                missing[lesson] -= length;
                pieces[lesson].push(Piece {
                    start: Some(start.into()),
                    duration: length as u32,
                    resources: Vec::new(),
                });
            }
        }
        let mut timetable = Timetable::blank(self.school);
        for (lesson, pieces) in lessons.iter().zip(pieces) {
            // A lesson of several bundles has one piece for each.
            let own = pieces.chunks((pieces.len() / lesson.bundles.len()).max(1));
            for (bundle, pieces) in lesson.bundles.iter().zip(own) {
                bundle.iter().for_each(|&event| timetable.events[event] = pieces.into());
            }
        }
        timetable
    }
}

impl Rounder for Assembler<'_> {
    fn parts(&self, block: usize) -> usize {
        self.relaxation.layout.weeks.get(block).map_or(0, |week| week.placements.len())
    }

    /// At each of its times, a piece is drawn by its own share, and by how busy the week is then. So the busy
    /// times settle before the lessons in them.
    fn attraction(&self, block: usize, shares: &[f64]) -> Vec<f64> {
        let Some(week) = self.relaxation.layout.weeks.get(block) else { return Vec::new() };
        let (mut busy, placements) =
            (vec![0.0; week.times()], || week.placements.iter().zip(shares));
        placements()
            .for_each(|(it, share)| busy[it.times()].iter_mut().for_each(|busy| *busy += share));
        placements()
            .map(|(it, share)| busy[it.times()].iter().map(|busy| busy + share).sum())
            .collect()
    }

    fn offer(
        &mut self,
        columns: &[&Column],
        limit: &mut Limit,
        monitor: &mut dyn Monitor,
    ) -> Option<i64> {
        let timetable = (self.mend)(self.timetable(columns), limit);
        if let Some(claimed) =
            self.school.score(&timetable).ok().map(|it| it.cost).filter(|&it| it < self.best.1)
        {
            monitor.improved(Found { solution: Solution::pack(&timetable), claimed });
            self.best = (timetable, claimed);
        }
        self.best.1.is_feasible().then_some(self.best.1.soft)
    }
}
