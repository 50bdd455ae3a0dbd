//! Chooses the resources that get a week, and the week that pays for each lesson.

use index_vec::{IndexVec, index_vec};
use school_document::{ResourceId, ResourceTypeId};
use school_exact::Domains;

use super::duties::Duties;
use crate::lessons::{Lesson, LessonId, Lessons};

/// A week before its placements are made.
pub struct Outline {
    pub resource: Option<ResourceId>,
    /// The lessons that it has piece by piece, ascending.
    pub lessons: Vec<LessonId>,
}

/// The weeks, and the host of each lesson. A host is of a type with rules on its busy times if possible, and
/// then of the type whose members have the most freedom.
pub fn outlines(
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
