//! A row of Rules whose people and lessons have no names yet.

use school_document::{Bounds, EventId, ResourceId};

use crate::workbook::week::Times;

#[derive(Clone, Default)]
pub struct Request {
    /// The place of the constraint that it comes from.
    pub constraint: usize,
    pub rule: &'static str,
    /// What is under For: people or lessons.
    pub people: Vec<ResourceId>,
    pub lessons: Vec<EventId>,
    /// Whether the rule is on all the lessons together, and not on each.
    pub is_on_set: bool,
    /// A further column, with the lessons under it.
    pub other: Option<(&'static str, Vec<EventId>)>,
    pub rooms: Vec<ResourceId>,
    pub when: Option<Times>,
    pub limits: [Option<i64>; 2],
    /// Whether the rule tells apart the rows of Lessons, so that joining some would change its meaning.
    pub minds_rows: bool,
}

impl Request {
    pub fn for_each(rule: &'static str, lessons: &[EventId]) -> Self {
        Self { rule, lessons: lessons.into(), ..Self::default() }
    }

    pub fn for_set(rule: &'static str, lessons: &[EventId]) -> Self {
        Self { is_on_set: true, ..Self::for_each(rule, lessons) }
    }

    pub fn between_rows(self) -> Self {
        Self { minds_rows: true, ..self }
    }

    pub fn within(self, times: Times) -> Self {
        Self { when: Some(times), ..self }
    }

    /// A maximum that nothing in the week can pass is left out.
    pub fn limited(self, Bounds { min, max }: Bounds, unlimited: usize) -> Self {
        Self {
            limits: [Some(min).filter(|&it| it > 0), Some(max).filter(|&it| it < unlimited as i64)],
            ..self
        }
    }

    pub fn at_most(self, most: impl Into<i64>) -> Self {
        Self { limits: [None, Some(most.into())], ..self }
    }

    pub fn at_least(self, least: impl Into<i64>) -> Self {
        Self { limits: [Some(least.into()), None], ..self }
    }
}
