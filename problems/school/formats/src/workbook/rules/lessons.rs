//! The constraints of the rules for lessons.

use school_document::Point;
use slotwright_common::{fold, some_of};
use slotwright_input::sheets::{Findings, Row};

use super::draft::{Body, Draft};
use super::lesson::{Lesson, Limits};
use super::people::ResourceKind;
use super::rule_kinds::LessonRule;
use super::rules::{Asked, Rules, Terms};
use super::seats::nested_rooms;

impl Rules<'_> {
    pub(super) fn for_lessons(
        &self,
        rule: LessonRule,
        (row, terms): (&Row<'_>, &Terms),
        draft: &mut Draft,
        findings: &mut Findings,
    ) -> Asked {
        let (week, lessons) = (self.week, self.targets.lessons(&row.cell("For"), findings));
        let those = |test: &dyn Fn(&Lesson<'_>) -> bool| -> Vec<Point> {
            lessons.iter().filter(|lesson| test(lesson)).map(|lesson| lesson.point()).collect()
        };
        let courses = |test: &dyn Fn(&Lesson<'_>) -> bool| -> Vec<Point> {
            lessons.iter().filter(|it| test(it)).map(|it| Point::EventGroup(it.course())).collect()
        };
        let within = |times: &[usize]| {
            let of_length = |length| {
                (
                    Body::PreferTimes(length, week.starts(times, length)),
                    those(&|it| it.longest() >= length),
                )
            };
            (1..=3).map(of_length).collect()
        };
        match rule {
            LessonRule::Spread => vec![(
                Body::SpreadEvents(week.by_day(&terms.times), terms.limits()),
                courses(&|_| true),
            )],
            LessonRule::Preferred => within(&terms.times),
            LessonRule::Avoided => within(&week.except(&terms.times)),
            LessonRule::Doubles => {
                vec![(Body::DistributeSplitEvents(2, terms.limits()), those(&|_| true))]
            }
            LessonRule::SameRoom => {
                vec![(
                    Body::AvoidSplitAssignments(ResourceKind::Room),
                    courses(&|it| it.rooms.len() > 1),
                )]
            }
            LessonRule::FittingRoom => {
                lessons.iter().flat_map(|it| self.fitting_room(it)).collect()
            }
            LessonRule::SamePeriod => {
                lessons.iter().filter_map(|it| self.same_period(it, draft)).collect()
            }
            LessonRule::Apart => apart(lessons, draft),
            LessonRule::Before => {
                let pairs = self.targets.pairs(&lessons, row, findings);
                let firsts = pairs.iter().map(|[first, _]| first.point()).collect();
                let names = pairs.iter().map(|[a, b]| (a.name.clone(), b.name.clone())).collect();
                vec![(Body::OrderEvents(names), firsts)]
            }
        }
    }

    fn fitting_room(&self, lesson: &Lesson<'_>) -> Asked {
        let asked =
            |rooms| (Body::PreferResources(ResourceKind::Room, rooms), vec![lesson.point()]);
        nested_rooms(lesson, self.people).into_iter().map(asked).collect()
    }

    fn same_period(&self, lesson: &Lesson<'_>, draft: &mut Draft) -> Option<(Body, Vec<Point>)> {
        let (week, most) = (self.week, lesson.longest() as u32);
        (lesson.periods > most).then(|| {
            let periods =
                (0..week.periods.len()).map(|period| week.times(|it| it.period == period));
            let marker = draft.mark(lesson.name.clone(), [lesson].into_iter());
            (Body::ClusterBusyTimes(periods.collect(), Limits::up_to(most)), vec![marker])
        })
    }
}

/// Lessons that run together count as one.
fn apart(mut lessons: Vec<&Lesson<'_>>, draft: &mut Draft) -> Asked {
    let mut blocks = Vec::new();
    lessons.retain(|lesson| {
        let (cell, known) = (lesson.row.cell("Together"), blocks.len());
        blocks.extend(Some(fold(cell.text)).filter(|block| !blocks.contains(block)));
        cell.is_empty() || blocks.len() > known
    });
    let name =
        format!("The set of {}", some_of(&lessons.iter().map(|it| &it.name).collect::<Vec<_>>()));
    let marker = (lessons.len() > 1).then(|| draft.mark(name, lessons.into_iter()));
    vec![(Body::AvoidClashes, Vec::from_iter(marker))]
}
