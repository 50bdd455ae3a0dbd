//! The joint between one engine and one problem.
//!
//! An [`Engine`] describes itself, but knows no problem. An adapter adds the functions that take a task to
//! that engine for one type of instance. All that the program knows of a problem's engines comes from its
//! [list of adapters](crate::Search::ENGINES): the names that are accepted, the stages of a campaign, the
//! formats of `export`, and the help.

use slotwright_common::{
    Engine, ExportFormat, InputError, Monitor, Outcome, Setting, Source, Strategy, Task,
};

use crate::rules::Rules;

/// Runs a task on an instance. The solution is the task's start, checked, or the blank one if the task has none.
pub type Run<R> =
    fn(&R, <R as Rules>::Solution, &Task, &mut dyn Monitor) -> Result<Outcome, String>;

/// Writes an instance for another solver. The other arguments are the member and the start of the
/// [`Export`](slotwright_common::Export), which most formats ignore.
pub type Write<R> = fn(&R, Option<&str>, Option<<R as Rules>::Solution>) -> Result<String, String>;

/// An engine, as it works on instances of the type `R`.
pub struct Adapter<R: Rules> {
    /// The engine's description of itself.
    pub engine: &'static dyn Engine,
    /// Runs one of its tasks.
    pub run: Run<R>,
    /// Refuses a member that cannot work on an instance at all. The campaign then does not start.
    pub admit: fn(&R, &Strategy) -> Result<(), String>,
    /// Says why the engine has no chance on an instance in so many seconds, if it has none. It is then left
    /// out in favour of the other engines, if there are any.
    pub objection: fn(&R, f64) -> Option<String>,
    /// The tunable numbers that this problem adds to the engine's own.
    pub settings: fn() -> Vec<Setting>,
    /// The file in which other solvers take the engine's model of an instance.
    pub format: Option<Format<R>>,
}

impl<R: Rules> Adapter<R> {
    /// An adapter that takes every instance, and has no format.
    pub const fn new(engine: &'static dyn Engine, run: Run<R>) -> Self {
        Self {
            engine,
            run,
            admit: |_, _| Ok(()),
            objection: |_, _| None,
            settings: Vec::new,
            format: None,
        }
    }

    /// The tunable numbers of the engine's tasks: the problem's, and then the engine's own.
    pub fn all_settings(&self) -> Vec<Setting> {
        [(self.settings)(), self.engine.settings()].concat()
    }
}

/// A format in which another solver takes an instance.
pub struct Format<R: Rules> {
    /// What the user is told of it.
    pub name: ExportFormat,
    /// Writes the file.
    pub export: Write<R>,
    /// Reads the other solver's answer, if that can be turned into a solution.
    pub import: Option<Import<R>>,
}

/// The reader of another solver's answers.
pub struct Import<R: Rules> {
    /// Whether a text looks like such an answer. Of the formats that say so, the last in the list reads it.
    pub recognises: fn(&str) -> bool,
    /// Reads an answer, given its file and the text of that file.
    pub read: fn(&R, &Source, &str) -> Result<R::Solution, InputError>,
}
