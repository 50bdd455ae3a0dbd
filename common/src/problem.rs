//! What a problem tells the rest of the program.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::{
    Agenda, Budget, Cancellation, Diagnosis, Earlier, Example, InputError, InvalidSolution,
    Monitor, Outcome, Plan, Replan, Score, Share, Solution, Source, Strategy, Task,
};

/// A kind of timetabling, with its file format.
pub trait Problem: Sync {
    /// Its name on the command line and in JSON.
    fn name(&self) -> &'static str;

    /// What people call its things.
    fn nouns(&self) -> Nouns {
        Nouns { instance: "instance", entry: "entry", seat: "place" }
    }

    /// The extension of its files with solutions, without the dot.
    fn extension(&self) -> &'static str;

    /// That of its files with an instance alone.
    fn instance_extension(&self) -> &'static str {
        self.extension()
    }

    /// Whether it reads [`Source::periods`].
    fn takes_periods(&self) -> bool {
        false
    }

    /// Where the file would be that belongs with this one, in a format that has two.
    fn companion(&self, _source: &Source) -> Option<PathBuf> {
        None
    }

    /// The engines that can search it.
    fn engines(&self) -> &'static [&'static str];

    /// The default portfolio. A line with the share 0 runs only if its engine is asked for.
    fn portfolio(&self) -> Vec<Share>;

    /// What a name in a portfolio stands for.
    fn member(&self, name: &str) -> Result<Strategy, String>;

    /// The members that are worth ranking against each other.
    fn candidates(&self) -> &'static [&'static str];

    /// Whether the file looks like one of this problem's.
    fn recognises(&self, source: &Source) -> bool;

    /// Parses a file. Instances and solutions are checked when they are asked for.
    fn open(&self, source: &Source) -> Result<Box<dyn Archive>, InputError>;

    /// What it can make up. The first has the problem's own name.
    fn examples(&self) -> Vec<Example>;
}

/// A problem's words in messages.
#[derive(Clone, Copy, Debug)]
pub struct Nouns {
    /// For one case of it: `school`.
    pub instance: &'static str,
    /// For what is given a time: `lesson`.
    pub entry: &'static str,
    /// For what else that is given: `teacher or room`.
    pub seat: &'static str,
}

/// The problems that the program knows. Never empty.
#[derive(Clone, Copy)]
pub struct Problems(pub &'static [&'static dyn Problem]);

impl Problems {
    /// Their names.
    pub fn names(self) -> impl Iterator<Item = &'static str> {
        self.0.iter().map(|problem| problem.name())
    }

    /// The one with this name.
    pub fn named(self, name: &str) -> Result<&'static dyn Problem, String> {
        self.0.iter().copied().find(|problem| problem.name() == name).ok_or_else(|| {
            let known = self.names().collect::<Vec<_>>().join(", ");
            format!("there is no problem {name:?}: choose from {known}")
        })
    }

    /// A file that none recognises goes to the first, whose reader says what is wrong with it.
    pub fn recognise(self, source: &Source) -> &'static dyn Problem {
        self.0.iter().copied().find(|problem| problem.recognises(source)).unwrap_or(self.0[0])
    }
}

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

/// One case of a problem.
pub trait Instance: Send + Sync {
    /// Its Id, for people and files. No search may depend on it.
    fn id(&self) -> &str;

    /// What is allowed in it, but looks like a slip.
    fn warnings(&self) -> &[String] {
        &[]
    }

    /// If it was made by [`Instance::replan`]: how its costs and proofs differ from the original's.
    fn caveat(&self) -> Option<&'static str> {
        None
    }

    /// A solution that assigns nothing.
    fn blank(&self) -> Solution;

    /// Scores a solution with the plain evaluator, which is the truth.
    fn score(&self, solution: &Solution) -> Result<Score, InvalidSolution>;

    /// The share of their decisions, from 0 to 1, in which two solutions differ.
    fn distance(&self, a: &Solution, b: &Solution) -> f64;

    /// The file that holds a solution, or the instance alone.
    fn write(&self, solution: Option<&Solution>) -> Result<Vec<u8>, InvalidSolution>;

    /// A file from which its problem reads it again, with its Id and all its names.
    fn pack(&self) -> Result<Vec<u8>, InvalidSolution> {
        self.write(None)
    }

    /// A solution as people see it.
    fn agenda(&self, solution: &Solution) -> Result<Agenda, InvalidSolution>;

    /// The instance with rules added that keep its solutions close to an earlier one. The two have the
    /// same solutions. The file of a solution, and its agenda, leave those rules out.
    fn replan(&self, earlier: &Solution, replan: &Replan) -> Result<Arc<dyn Instance>, String>;

    /// Looks for a solution that keeps the hard rules, from `start` if there is one, and for a proof
    /// that there is none.
    fn diagnose(&self, start: Option<&Solution>, budget: Budget, stop: &Cancellation) -> Diagnosis;

    /// `onto`, with what was changed to get from `base` to `changed`.
    fn replay(&self, base: &Solution, changed: &Solution, onto: &Solution) -> Option<Solution>;

    /// The file for another solver, in the format that the extension names.
    fn export(&self, extension: &str) -> Result<Vec<u8>, String>;

    /// A member's quantum circuit as OpenQASM, from a solution or from one of its own making.
    fn circuit(&self, _member: Option<&str>, _start: Option<&Solution>) -> Result<String, String> {
        Err("only schools have circuits".into())
    }

    /// Another solver's answer to an exported file.
    fn import(&self, answer: &Source) -> Result<Solution, InputError>;

    /// Why a member is refused before any search begins, if it is.
    fn admit(&self, _member: &Strategy) -> Result<(), String> {
        Ok(())
    }

    /// Lays out a portfolio, which is not empty, for lanes of about so many seconds each.
    fn plan(&self, portfolio: &[Share], seconds: f64) -> Plan;

    /// Runs a task whose strategy is from [`Instance::plan`].
    fn run(&self, task: &Task, monitor: &mut dyn Monitor) -> Result<Outcome, String>;
}
