//! A timetabling solver: read an instance, solve it, check and write the solution.
//!
//! ```
//! use std::ops::ControlFlow;
//!
//! # fn main() -> Result<(), Box<dyn std::error::Error>> {
//! # let folder = tempfile::tempdir()?;
//! # let output = folder.path().join("timetable.xml");
//! let school = slotwright::read("examples/school.xml")?;
//!
//! let options = slotwright::Options::default().effort(20.0).seed(1);
//! let report = slotwright::solve(&school, &options, |progress| {
//!     // Any valid timetable will do here.
//!     if progress.best.cost().is_feasible() {
//!         ControlFlow::Break(())
//!     } else {
//!         ControlFlow::Continue(())
//!     }
//! })?;
//! assert_eq!(report.solution.cost().hard, 0);
//!
//! for constraint in report.solution.check()?.constraints {
//!     println!("{}: {}", constraint.name, constraint.cost);
//! }
//! report.solution.write(&output)?;
//!
//! let stored = slotwright::Archive::open(&output)?.solutions(None)?;
//! assert_eq!(stored[0].solution.cost(), report.solution.cost());
//! # Ok(())
//! # }
//! ```
//!
//! This crate is the whole public interface. The `slotwright-*` crates behind it are internal.

mod archive;
mod cluster;
mod convert;
mod earlier;
mod error;
mod example;
mod exchange;
mod explain;
mod fault;
mod instance;
#[doc(hidden)]
pub mod internal;
mod options;
mod portfolio;
mod presentation;
mod problems;
mod proof;
mod report;
mod solution;
mod solve;
mod standard_input;

pub use archive::{Archive, Reading, StoredSolution, read};
pub use cluster::Cluster;
pub use convert::Conversion;
pub use earlier::Earlier;
pub use error::Error;
pub use example::{example, example_sheets, example_workbook};
pub use explain::diagnose;
pub use fault::Fault;
pub use instance::Instance;
pub use options::Options;
pub use portfolio::Portfolio;
pub use presentation::Presentation;
pub use problems::{problems, settings};
pub use proof::Certificate;
pub use report::{
    EngineReport, Measurement, MemberReport, NeighbourhoodReport, Progress, Report, Status,
};
pub use slotwright_common::{
    Booking, Change, Conflict, ConstraintCost, Cost, Demand, Diagnosis, Figure, InputError, Loss,
    ParseCostError, Score, Setting,
};
pub use solution::Solution;
pub use solve::solve;
