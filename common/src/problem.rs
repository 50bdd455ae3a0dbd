//! What a problem tells the rest of the program.

use std::ops::RangeInclusive;
use std::sync::Arc;

use crate::{
    InputError, InvalidSolution, Monitor, Outcome, Plan, Score, Share, Solution, Source, Strategy,
    Task,
};

/// A kind of timetabling, with its file format.
pub trait Problem: Sync {
    /// Its name on the command line and in JSON.
    fn name(&self) -> &'static str;

    /// The extension of its files, without the dot.
    fn extension(&self) -> &'static str;

    /// The engines that can search it.
    fn engines(&self) -> &'static [&'static str];

    /// The default portfolio.
    fn portfolio(&self) -> Vec<Share>;

    /// What a name in a portfolio stands for.
    fn member(&self, name: &str) -> Result<Strategy, String>;

    /// The members that are worth ranking against each other.
    fn candidates(&self) -> &'static [&'static str];

    /// Whether the file looks like one of this problem's.
    fn recognises(&self, source: &Source) -> bool;

    /// Parses a file. Instances and solutions are checked when they are asked for.
    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError>;

    /// The sizes that [`Problem::example`] can make.
    fn example_sizes(&self) -> RangeInclusive<usize>;

    /// A file with a made-up instance, of a typical size if none is given.
    fn example(&self, size: Option<usize>, seed: u64) -> Vec<u8>;
}

/// An opened file: any number of instances and solutions.
pub trait Archive {
    /// What the reader had to assume, for the user to see.
    fn warnings(&self) -> &[String];

    /// The Ids of its instances, in file order.
    fn instance_ids(&self) -> Vec<String>;

    /// Reads the instance with this Id.
    fn instance(&self, id: &str) -> Result<Arc<dyn Instance>, InputError>;

    /// Reads the solutions stored in it to its own instances, or to the one named.
    fn solutions(&self, only: Option<&str>) -> Result<Vec<Stored>, InputError>;

    /// As [`Archive::solutions`], for solutions that are stored in another file.
    fn solutions_in(&self, other: &Source, only: Option<&str>) -> Result<Vec<Stored>, InputError>;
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
}

/// One case of a problem.
pub trait Instance: Send + Sync {
    /// Its Id, for people and files. No search may depend on it.
    fn id(&self) -> &str;

    /// What is allowed in it, but looks like a slip.
    fn warnings(&self) -> &[String] {
        &[]
    }

    /// A solution that assigns nothing.
    fn blank(&self) -> Solution;

    /// Scores a solution with the plain evaluator, which is the truth.
    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution>;

    /// The share of their decisions, from 0 to 1, in which two solutions differ.
    fn distance(&self, a: &Solution, b: &Solution) -> f64;

    /// The file that holds a solution, or the instance alone.
    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution>;

    /// `onto`, with what was changed to get from `base` to `changed`.
    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution>;

    /// The file for another solver, in the format that the extension names.
    fn export(&self, extension: &str) -> Result<Vec<u8>, String>;

    /// Another solver's answer to an exported file.
    fn import(&self, answer: &Source) -> Result<Solution, InputError>;

    /// Lays out a portfolio, which is not empty, for lanes of about so many seconds each.
    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan;

    /// Runs a task whose strategy is from [`Instance::plan`].
    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String>;
}
