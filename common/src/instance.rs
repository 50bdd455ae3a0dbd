//! One case of a problem, as the rest of the program sees it: a set of capabilities.
//!
//! | Capability | For | Who has it |
//! | --- | --- | --- |
//! | [`Scoring`] | everyone | every instance |
//! | [`Combining`] | the coordinator's pool | every instance |
//! | [`Writing`] | files, pages and the store | every instance |
//! | [`Solving`] | the coordinator's plan, and workers | every instance |
//! | [`Exchanging`] | `export` and `import` | every instance, if perhaps with no format |
//! | [`Certifying`] | the coordinator's bound, and `--proof` | some |
//! | [`Diagnosing`] | `explain` | some |
//! | [`Replanning`] | `--pin` and `--stay` | some |
//!
//! Solutions cross these traits packed, and may come from anywhere. So no method panics on one that is
//! damaged, or that belongs to another instance.

use std::sync::Arc;

use crate::abilities::Ability;
use crate::agenda::Agenda;
use crate::book::Conversion;
use crate::cancellation::Cancellation;
use crate::certificate::{Certificate, Refutation};
use crate::cost::Cost;
use crate::diagnosis::Diagnosis;
use crate::limit::Limit;
use crate::plan::{Plan, Share};
use crate::replan::Replan;
use crate::score::Score;
use crate::settings::Overrides;
use crate::solution::{InvalidSolution, Solution};
use crate::source::{InputError, Source};
use crate::strategy::Strategy;
use crate::task::{Budget, Monitor, Outcome, Task};

/// One case of a problem, such as one school's year.
pub trait Instance: Scoring + Combining + Writing + Send + Sync {
    /// Its Id, for people and files. No search may depend on it.
    fn id(&self) -> &str;

    /// Things in it that are allowed, but look like slips.
    fn warnings(&self) -> &[String] {
        &[]
    }

    /// The request that it was made for, if it was made by [`Replanning::replan`].
    fn replanned(&self) -> Option<&Replan> {
        None
    }

    /// Its search.
    fn solving(&self) -> &dyn Solving;

    /// Its files for other solvers.
    fn exchanging(&self) -> &dyn Exchanging;

    /// Its checker of certificates, if its problem has any.
    fn certifying(&self) -> Option<&dyn Certifying> {
        None
    }

    /// Its explanation of why no solution is valid, if its problem can give one.
    fn diagnosing(&self) -> Option<&dyn Diagnosing> {
        None
    }

    /// Its way of keeping close to an earlier solution, if its problem has one.
    fn replanning(&self) -> Option<&dyn Replanning> {
        None
    }
}

/// Tells what solutions cost.
pub trait Scoring {
    /// The solution that assigns nothing.
    fn blank(&self) -> Solution;

    /// Scores a solution with the plain evaluator, which is the truth.
    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution>;
}

/// Compares solutions, and carries changes from one to another.
pub trait Combining {
    /// The share of their decisions, from 0 to 1, in which two solutions differ.
    fn distance(&self, a: &Solution, b: &Solution) -> f64;

    /// Applies to `onto` the changes that led from `base` to `changed`. This saves the gain of a task that
    /// began at `base`, if another task has found a better solution meanwhile.
    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution>;
}

/// Puts the instance and its solutions into the forms that leave the program.
pub trait Writing {
    /// The file in the problem's own format that holds a solution or, given none, the instance alone.
    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution>;

    /// The extension of what [`Writing::write`] writes, if it is not the usual one of its problem.
    fn own_format(&self) -> Option<&'static str> {
        None
    }

    /// Why other programs would refuse what [`Writing::write`] writes, if they would.
    fn objection(&self) -> Option<String> {
        None
    }

    /// The file from which its problem reads the same instance again, with its Id and all its names.
    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        self.write(None)
    }

    /// What a worker needs in order to read the packed instance, if not every worker can.
    fn needed_to_unpack(&self) -> Option<Ability> {
        None
    }

    /// The instance as a workbook to edit, or why it cannot be one.
    fn workbook(&self) -> Result<Conversion, String> {
        Err("only a school can be converted to a workbook".into())
    }

    /// A solution as people see it.
    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution>;
}

/// Plans a campaign, and runs its tasks.
pub trait Solving {
    /// Refuses, before any search begins, a member that cannot work on this instance.
    fn admit(&self, _member: &Strategy) -> Result<(), String> {
        Ok(())
    }

    /// Lays out a portfolio, which is not empty, for lanes of about so many seconds each.
    fn plan(&self, portfolio: &[Share], overrides: &Overrides, seconds: f64) -> Plan;

    /// Runs a task whose strategy is from [`Solving::plan`].
    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String>;
}

/// Writes the instance for other solvers, and reads their answers.
pub trait Exchanging {
    /// The file for another solver.
    fn export(&self, export: Export<'_>) -> Result<Vec<u8>, String>;

    /// The solution in another solver's answer to an exported file.
    fn import(&self, answer: &Source) -> Result<Solution, InputError>;
}

/// What is to be exported.
#[derive(Clone, Copy, Debug)]
pub struct Export<'a> {
    /// The extension that names the format, in lower case and without the dot.
    pub extension: &'a str,
    /// In a format that holds the model of one member of a portfolio: that member, if not the default one.
    pub member: Option<&'a str>,
    /// In a format whose model begins at a solution: that solution, if not one of the engine's own making.
    pub start: Option<&'a Solution>,
}

impl<'a> Export<'a> {
    /// The instance in this format, with all defaults.
    pub fn to(extension: &'a str) -> Self {
        Self { extension, member: None, start: None }
    }
}

/// Checks the certificates of bounds, and writes proofs for other programs to check.
pub trait Certifying {
    /// The bound that a certificate's text proves, or the reason why it does not hold. The text may come from anywhere.
    fn verify(&self, text: &str) -> Result<Cost, String>;

    /// The certificate of the bound 0, for a search that has found no other.
    fn trivial(&self) -> Certificate;

    /// Writes a formula whose models would contradict a claim, and its refutation. Returns whether that was found
    /// within the limit.
    fn refute(&self, request: Refutation<'_>, limit: &mut Limit) -> Result<bool, String>;
}

/// Finds out whether the hard rules can all hold.
pub trait Diagnosing {
    /// Looks for a solution that keeps the hard rules, from `start` if there is one, and for a proof
    /// that there is none.
    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis;
}

/// Plans again, close to an earlier solution.
pub trait Replanning {
    /// The instance with added rules that keep its solutions close to an earlier one. The two instances
    /// have the same solutions. A solution's file and its agenda leave the added rules out.
    fn replan(&self, earlier: &Solution, replan: &Replan) -> Result<Arc<dyn Instance>, String>;
}
