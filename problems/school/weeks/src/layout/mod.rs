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

mod drafting;
mod duties;
mod hosts;
mod rows;

use std::sync::Arc;

use rustc_hash::FxHashMap;
use school_document::ResourceId;
use school_exact::Domains;
use slotwright_bound::Row;

use self::hosts::Outline;
use self::rows::Plan;
pub use self::rows::Tally;
use crate::automaton::Automaton;
use crate::lessons::Lessons;
use crate::week::Week;

/// The blocks and rows of a school.
pub struct Layout {
    pub rows: Vec<Row>,
    pub weeks: Vec<Week>,
    pub tallies: Vec<Tally>,
    /// The resource of each week that has one.
    pub resources: Vec<Option<ResourceId>>,
}

impl Layout {
    pub fn new(domains: &Domains<'_>, lessons: &Lessons) -> Self {
        let plan = Plan::new(domains, lessons);
        let mut automata = FxHashMap::default();
        let week = |(index, outline): (usize, &Outline)| {
            let rules = outline.resource.map_or(&[][..], |it| &plan.duties[it].rules);
            let new = || Arc::new(Automaton::new(rules.to_vec(), domains.school.times.len()));
            plan.week(index, automata.entry(rules).or_insert_with(new).clone())
        };
        let weeks = plan.outlines.iter().enumerate().map(week).collect();
        let resources = plan.outlines.iter().map(|outline| outline.resource).collect();
        Self { rows: plan.rows, weeks, tallies: plan.tallies, resources }
    }
}
