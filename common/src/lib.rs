//! The vocabulary that problems, engines, the coordinator and the workers share.
//!
//! Internal to slotwright: anything here may change in any release.

mod cancellation;
mod cost;
mod kinds;
mod output;
mod plan;
mod problem;
mod program;
mod random;
mod score;
mod solution;
mod source;
mod task;

pub use cancellation::Cancellation;
pub use cost::{Cost, ParseCostError};
pub use kinds::{KindStatistics, Kinds};
pub use output::{check_writable, would_overwrite, write_atomically};
pub use plan::{Member, Plan, Share, Span, Stage, Start, Strategy};
pub use problem::{Archive, Instance, Problem, Stored};
pub use program::Program;
pub use random::Random;
pub use score::{ConstraintCost, Score};
pub use solution::{InvalidSolution, Solution};
pub use source::{InputError, MAX_FILE_BYTES, Source};
pub use task::{Budget, Found, Message, Monitor, Outcome, Task, TaskId, Work};
