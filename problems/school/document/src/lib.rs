//! A school, its rules and their plain evaluator.
//!
//! Internal to slotwright: anything here may change in any release.
#![allow(missing_docs)]

pub mod brute_force;
mod cost_function;
mod evaluate;
pub mod generate;
pub mod ids;
pub mod limits;
mod model;
mod present;
pub mod read;
mod replan;
pub mod rules;
mod timetable;

use slotwright_common::Nouns;

pub use self::cost_function::{Bounds, CostFunction};
pub use self::evaluate::{Point, View};
pub use self::model::*;
pub use self::present::{Breach, Outline, Witness, length_name};
pub use self::replan::Replanning;
pub use self::timetable::{Piece, Timetable};

/// What messages call a school and its parts.
pub const NOUNS: Nouns = Nouns { instance: "school", entry: "lesson", seat: "teacher or room" };
