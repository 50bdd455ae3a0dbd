//! An opened file, with its instances and solutions.
//!
//! Opening only parses the file. An instance or a solution is checked when it is asked for, so that a fault
//! in one does not keep the user from the others.

use std::path::Path;
use std::sync::Arc;

use crate::instance::Instance;
use crate::replan::Earlier;
use crate::solution::Solution;
use crate::source::{InputError, Source};

/// An opened file: any number of instances and solutions.
pub trait Archive {
    /// What the reader had to assume, for the user to see.
    fn warnings(&self) -> &[String];

    /// Whether it is a workbook, whose users want their solutions as one too.
    fn is_workbook(&self) -> bool {
        false
    }

    /// The Ids of its instances, in file order.
    fn instance_ids(&self) -> Vec<String>;

    /// Reads the instance with this Id.
    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError>;

    /// Reads the solutions stored in it to its own instances, or to the one named.
    fn solutions(&self, only: Option<&str>) -> Result<Vec<Stored>, InputError>;

    /// As [`Archive::solutions`], for solutions that are stored in another file.
    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError>;

    /// The best solution in another file, which may have been made for an older form of the instance.
    fn earlier_in(&self, other: &Source, instance: &str) -> Result<Earlier, InputError> {
        let Stored { instance, solution, warnings, .. } = self.best_in(other, instance)?;
        let agenda = instance.agenda(&solution).map_err(|it| InputError::new(&other.path, it.0))?;
        Ok(Earlier { solution, misfits: Vec::new(), warnings, bookings: agenda.bookings() })
    }

    /// The instance with this Id or, given none, the only one. `path` is the file's.
    fn pick(&self, id: Option<&str>, path: &Path) -> Result<Arc<dyn Instance>, InputError> {
        let ids = self.instance_ids();
        let cause = match (id, ids.as_slice()) {
            (Some(id), _) => return self.instance(id),
            (None, [only]) => return self.instance(only),
            (None, []) => "holds no instance".into(),
            (None, _) => format!("holds several instances, {ids:?}: pick one with --instance"),
        };
        Err(InputError::new(path, cause))
    }

    /// The best solution that another file stores to one of its instances.
    fn best_in(&self, other: &Source, instance: &str) -> Result<Stored, InputError> {
        let fault = |cause: String| InputError::new(&other.path, cause);
        let mut scored = Vec::new();
        for stored in self.solutions_in(other, Some(instance))? {
            let score = stored.instance.score(&stored.solution).map_err(|cause| fault(cause.0))?;
            scored.push((score.cost, stored));
        }
        let best = scored.into_iter().min_by_key(|&(cost, _)| cost).map(|(_, stored)| stored);
        best.ok_or_else(|| fault(format!("holds no solution to the instance {instance:?}")))
    }
}

/// A solution that was read from a file.
pub struct Stored {
    /// The instance that it solves.
    pub instance: Arc<dyn Instance>,
    /// What the file calls it.
    pub label: String,
    /// Its place among all the file's solutions, from 1.
    pub position: usize,
    /// The solution.
    pub solution: Solution,
    /// What its reader had to assume, or did not read.
    pub warnings: Vec<String>,
}
