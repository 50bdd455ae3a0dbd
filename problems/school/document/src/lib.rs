//! A school as a document: what it has, what it asks, and what a timetable of it costs.
//!
//! ```text
//! formats ─▶ School ─┬─▶ plain evaluator, sentences
//!                    └─▶ primitives ─▶ annealer, weeks, maxSAT, bitvectors, diagnosis
//! ```
//!
//! Every format reads into a [`School`], which is a [`Catalogue`] and a list of [`Constraint`]s. Each
//! kind of rule is one file in [`rules`]. The engines see only the [`primitives`] that rules lower to.
//!
//! Internal to slotwright: anything here may change in any release.

mod appearance;
pub mod brute_force;
mod catalogue;
mod constraint;
mod cost_function;
mod dice;
mod fits;
pub mod generate;
mod integrity;

pub mod limits;
mod origins;
mod point;
pub mod primitives;
mod school;
mod view;

mod replan;
pub mod rules;
mod timetable;
mod words;

use slotwright_common::Nouns;

pub use self::appearance::Appearance;
pub use self::catalogue::*;
pub use self::constraint::{Constraint, Purpose};
pub use self::cost_function::{Bounds, CostFunction};
pub use self::origins::{Origin, Origins};
pub use self::point::{Pair, Point};
pub use self::primitives::{Lowered, LoweredConstraint, Primitive};
pub use self::replan::Replanning;
pub use self::rules::Breach;
pub use self::school::School;
pub use self::timetable::{Piece, Timetable, check_total};
pub use self::view::View;
pub use self::words::{Outline, length_name};

/// What messages call a school and its parts.
pub const NOUNS: Nouns = Nouns { instance: "school", entry: "lesson", seat: "teacher or room" };
